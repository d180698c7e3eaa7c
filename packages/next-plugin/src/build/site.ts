/** Works out which URLs belong to the locales, and which are Next's to serve as it always did. */

import { posix } from 'node:path';
import { fits, isInternal, splitHref } from '../routing/paths.js';
import {
  anyOf,
  compileRule,
  type ConfigRule,
  hasCondition,
  namesLocale,
  STAGES,
  startsWithParameter,
} from '../routing/rewrites.js';
import type { Routing } from '../routing/routing.js';
import type { Alias, Site } from '../routing/site.js';
import { escapeRegExp, overlaps, rankOf, sourceOf } from '../routing/templates.js';
import type { AppRoute, AppRoutes } from './app-routes.js';
import type { ConfigRules } from './config-rules.js';
import type { NextProject } from './next-project.js';

/** What Next and its hosts keep for themselves, and what tools look for at the root. */
const RESERVED = ['_next', '_vercel', 'api', '.well-known'].map((name) => `/${name}/[[...rest]]`);
const CONVENTIONAL = String.raw`/(?:__nextjs.*|favicon\.ico|manifest\.(?:json|webmanifest)|apple-touch-icon[\w-]*\.png)`;
/** What sitemap, feed, search and offline tools write after the build. Only a route of that very name beats it. */
const GENERATED = String.raw`/(?:robots\.txt|llms[\w-]*\.txt|sitemap/[^/]+\.xml|(?:sw|workbox-\w+)\.js|_?pagefind/.+|search[\w-]*\.json)|.*/[\w-]*(?:sitemap|rss|feed|atom)[\w-]*\.xml`;
const SERVED_BY_NEXT =
  '/_next/(?:static/.+|image|[\\w-]*hmr|mcp)|/_vercel/(?:image|(?:speed-)?insights/.+)';

/** In a folder with more files than this, links know them by their extensions and not by name. */
const MAX_NAMED_FILES = 20;

/** With no groups of its own, so that it can stand before a pattern whose groups count. */
const unless = (routes: string[]): string =>
  routes.length
    ? `(?!(?:${routes
        .map(sourceOf)
        .join('|')
        .replace(/(?<!\\)\((?!\?)/g, '(?:')})$)`
    : '';

export function describeSite(
  routes: AppRoutes,
  rules: ConfigRules,
  routing: Routing,
  { assetPath, isDevelopment }: Pick<NextProject, 'assetPath' | 'isDevelopment'>,
): { outside: string; site: Site } {
  const pathsOf = (...kinds: Array<AppRoute['kind']>): string[] =>
    routes.localized.filter(({ kind }) => kinds.includes(kind)).map(({ path }) => path);
  const pages = pathsOf('page', 'handler', 'image');
  /** A pattern that gives way to the pages which Next would prefer to it. */
  const belowPages = (template: string, pattern = sourceOf(template)): string =>
    unless(pages.filter((page) => overlaps(page, template) && rankOf(page) < rankOf(template))) +
    pattern;

  const assets = assetPath ? [`${escapeRegExp(assetPath)}/_next/.+`] : [];
  const namedFiles = pages.filter(
    (page) =>
      !page.includes('[') &&
      fits(page, anyOf([GENERATED])) &&
      !routes.beside.includes(page) &&
      !routes.files.includes(page),
  );
  const files = patternsForFiles(routes.files);
  const plain = [
    CONVENTIONAL,
    `${unless(namedFiles)}(?!/(?:${prefixesOf(routing)})/)(?:${GENERATED})`,
    ...assets,
    ...RESERVED.map((template) => belowPages(template)),
    ...routes.beside
      .filter(
        (route) =>
          !route.startsWith('/api/') ||
          pages.some((page) => page.startsWith('/api/') && overlaps(page, route)),
      )
      .map((route) => belowPages(route)),
    ...files,
  ];
  const { passed, fallbacks, aliases } = sortRules(rules, pages, {
    ...routing,
    outside: anyOf(plain),
  });
  const certain = [
    SERVED_BY_NEXT,
    ...(isDevelopment ? ['/__nextjs.*'] : []),
    ...assets,
    ...routes.beside.map(sourceOf),
  ];
  return {
    outside: anyOf([...plain, ...passed, ...fallbacks])!,
    site: {
      pages: anyOf(pages.map(sourceOf)),
      namedPages: anyOf(pages.filter((page) => /^\/[^[]/.test(page)).map(sourceOf)),
      handlers: anyOf(pathsOf('handler').map(sourceOf)),
      images: anyOf(pathsOf('image').map(sourceOf)),
      known: anyOf([
        ...certain,
        ...routes.files
          .filter(
            (file) =>
              !/\.[^/]+$/.test(file) ||
              pages.some((page) => /^\/[^[]/.test(page) && overlaps(`/[locale]${page}`, file)),
          )
          .map(escapeRegExp),
        ...passed,
      ]),
      aliases,
      served: anyOf([...certain, ...files]),
      usualFiles: anyOf([CONVENTIONAL, GENERATED]),
    },
  };
}

const prefixesOf = ({ locales, prefixes = {} }: Routing): string =>
  [...locales, ...Object.values(prefixes).map((prefix) => prefix.slice(1))]
    .map(escapeRegExp)
    .join('|');

/** Every page with a link downloads these, so a folder of a thousand images must not cost more than one. */
function patternsForFiles(files: string[]): string[] {
  const folders = new Map<string, string[]>();
  for (const file of files) {
    const folder = posix.extname(file) ? (/^\/[^/]+(?=\/)/.exec(file)?.[0] ?? '') : '';
    if (!folders.get(folder)?.push(file)) folders.set(folder, [file]);
  }
  return Array.from(folders, ([folder, inside]) => {
    const isNamed = !folder || inside.length <= MAX_NAMED_FILES;
    const endings = inside.map((file) =>
      isNamed ? file.slice(folder.length) : posix.extname(file),
    );
    return `${escapeRegExp(folder)}${isNamed ? '' : '/.+'}(?:${[...new Set(endings)].map(escapeRegExp).join('|')})`;
  });
}

/**
 * The patterns of the rules that Next has to see unchanged, and the rewrites that end at a page.
 * Those of `fallbacks` stand apart, since `[locale]` can beat them.
 */
function sortRules(
  rules: ConfigRules,
  pages: string[],
  routing: Routing,
): { passed: string[]; fallbacks: string[]; aliases: Alias[] } {
  const passed: string[] = [];
  const fallbacks: string[] = [];
  const aliases: Alias[] = [];
  for (const stage of ['redirects', ...STAGES] as const) {
    // Whether a rule with a condition applies depends on the request, so no link can go by it.
    for (const rule of (rules[stage] ?? []).filter(isUnconditional)) {
      const { source, destination = '' } = rule;
      const { pattern, names } = compileRule(rule);
      const isRewrite = stage !== 'redirects';
      const leadsToLocale = namesLocale(destination, routing);
      if (isRewrite && leadsToLocale && stage !== 'fallback') {
        aliases.push({ source: `^${pattern}$`, names, destination, hasLocale: true });
      }
      if (namesLocale(source, routing) || (leadsToLocale && !isRewrite)) continue;

      const template = templateOf(source);
      const beats = (page: string): boolean =>
        stage === 'fallback' ||
        rankOf(page) < rankOf(template) ||
        (rankOf(page) === rankOf(template) && stage === 'afterFiles');
      const guarded =
        (startsWithParameter(source) ? `(?!/(?:${prefixesOf(routing)})(?:/|$))` : '') +
        unless(pages.filter((page) => overlaps(page, template) && beats(page))) +
        pattern;
      const target = splitHref(destination).path;
      const endsAtPage =
        isInternal(target) &&
        !leadsToLocale &&
        !fits(target, routing.outside) &&
        pages.some((page) => overlaps(page, templateOf(target)));
      if (isRewrite && endsAtPage)
        aliases.push({ source: `^${guarded}$`, names, destination, hasLocale: false });
      else (stage === 'fallback' ? fallbacks : passed).push(guarded);
    }
  }
  return { passed, fallbacks, aliases };
}

const isUnconditional = (rule: ConfigRule): boolean =>
  !hasCondition(rule) && rule.basePath !== false;

/** Near enough to rank it: `/docs/:path*` is `/docs/[[...path]]`. */
export function templateOf(source: string): string {
  const [, fixed = '', open] = /^(.*?)(\/[^/]*(?:[({]|:\w+[*+?]).*)?$/.exec(source) ?? [];
  return fixed.replace(/:(\w+)/g, '[$1]') + (open ? '/[[...rest]]' : '');
}
