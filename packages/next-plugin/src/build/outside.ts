/**
 * Works out which hrefs a link leaves as they are written, because they belong to no locale. A
 * browser has no route table, so it gets this one regular expression.
 */

import { posix } from 'node:path';
import {
  decodePath,
  escapeRegExp,
  fits,
  isInternal,
  overlaps,
  prefixOf,
  rankOf,
  type Routing,
  sourceOf,
  splitHref,
} from '@ftlkit/routing';
import { conditionsOf, STAGES, startsWithParameter } from '@ftlkit/routing/table';
import { pathToRegexp } from 'path-to-regexp';
import type { AppRoutes } from './app-routes.js';
import { type ConfigRules, namesLocale, templateOf } from './config-rules.js';

/** What Next and its hosts keep for themselves, and what tools look for at the root. */
const RESERVED = ['_next', '_vercel', 'api', '.well-known'].map((name) => `/${name}/[[...rest]]`);
const CONVENTIONAL = String.raw`/(?:__nextjs.*|favicon\.ico|manifest\.(?:json|webmanifest)|apple-touch-icon[\w-]*\.png)`;
/** What sitemap, feed, search and offline tools write after the build. Only a route of that very name beats it. */
const GENERATED = String.raw`/(?:robots\.txt|llms[\w-]*\.txt|sitemap/[^/]+\.xml|(?:sw|workbox-\w+)\.js|_?pagefind/.+|search[\w-]*\.json)|.*/[\w-]*(?:sitemap|rss|feed|atom)[\w-]*\.xml`;

/** In a folder with more files than this, links know them by their extensions and not by name. */
const MAX_NAMED_FILES = 20;

const anyOf = (patterns: string[]): string => `^(?:${[...new Set(patterns)].join('|')})$`;
const unless = (routes: string[]): string =>
  routes.length ? `(?!(?:${routes.map(sourceOf).join('|')})$)` : '';

function unlessPrefixed(routing: Routing): string {
  const prefixes = routing.locales.flatMap((locale) => [`/${locale}`, prefixOf(locale, routing)]);
  return `(?!(?:${[...new Set(prefixes)].map(escapeRegExp).join('|')})(?:/|$))`;
}

export function outsideOf(
  { localized, beside, files }: AppRoutes,
  rules: ConfigRules,
  routing: Routing,
  assetPath: string,
): string {
  const pages = localized.filter(({ kind }) => kind !== 'not-found').map(({ path }) => path);
  /** A pattern that gives way to the pages which Next would prefer to it. */
  const belowPages = (template: string): string =>
    unless(pages.filter((page) => overlaps(page, template) && rankOf(page) < rankOf(template))) +
    sourceOf(template);
  const namedFiles = pages.filter(
    (page) =>
      !page.includes('[') &&
      fits(page, anyOf([GENERATED])) &&
      !beside.includes(page) &&
      !files.includes(page),
  );
  const isCoveredByApi = (route: string): boolean =>
    route.startsWith('/api/') &&
    !pages.some((page) => page.startsWith('/api/') && overlaps(page, route));
  // A route that starts with a parameter would swallow the localized pages.
  const named = beside.filter((route) => /^\/[^[]/.test(route) && !isCoveredByApi(route));
  const plain = [
    CONVENTIONAL,
    `${unless(namedFiles)}${unlessPrefixed(routing)}(?:${GENERATED})`,
    ...(assetPath ? [`${escapeRegExp(assetPath)}/_next/.+`] : []),
    ...[...RESERVED, ...named].map(belowPages),
    ...patternsForFiles(files),
  ];
  return anyOf([...plain, ...patternsForRules(rules, pages, anyOf(plain), routing)]);
}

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

/** The sources of the redirects, and of the rewrites that lead away from the localized pages. */
function patternsForRules(
  rules: ConfigRules,
  pages: string[],
  plain: string,
  routing: Routing,
): string[] {
  // Whether a rule with a condition applies depends on the request, so no link can go by it.
  const all = (['redirects', ...STAGES] as const)
    .flatMap((stage) => (rules[stage] ?? []).map((rule) => ({ ...rule, stage })))
    .filter((rule) => !conditionsOf(rule).length && rule.basePath !== false)
    .filter(({ source }) => !namesLocale(source, routing));
  const translated = Object.values(routing.pathnames).flatMap((paths) => Object.values(paths));
  const localized = [...pages, ...translated.map(decodePath)];

  // A rewrite to a page gives that page a further path, to which an earlier rewrite may lead.
  const leaving = all.toReversed().filter(({ source, destination, stage }) => {
    if (namesLocale(destination, routing)) return stage !== 'redirects';
    const target = splitHref(destination).path;
    const mayBePage = stage !== 'redirects' && isInternal(target) && !fits(target, plain);
    if (!mayBePage || !localized.some((page) => overlaps(page, templateOf(target)))) return true;
    if (stage !== 'fallback') localized.push(templateOf(decodePath(source)));
    return false;
  });
  // Rules that give way to the same pages share one list of them, which keeps the expression small.
  const byExceptions = new Map<string, string[]>();
  for (const { source, stage } of leaving) {
    const template = templateOf(decodePath(source));
    const beats = (page: string): boolean =>
      stage === 'fallback' ||
      rankOf(page) < rankOf(template) ||
      (rankOf(page) === rankOf(template) && stage === 'afterFiles');
    const decoded = source.replace(/(%[89a-f][\da-f]|%20)+/gi, decodePath).replace(/\/$/, '');
    const exceptions =
      (startsWithParameter(source) ? unlessPrefixed(routing) : '') +
      unless(localized.filter((page) => overlaps(page, template) && beats(page)));
    const pattern = pathToRegexp(decoded, [], { strict: true, delimiter: '/' }).source.slice(1, -1);
    byExceptions.set(exceptions, [...(byExceptions.get(exceptions) ?? []), pattern]);
  }
  return Array.from(
    byExceptions,
    ([exceptions, patterns]) => `(?=${anyOf(patterns)})${exceptions}.*`,
  );
}
