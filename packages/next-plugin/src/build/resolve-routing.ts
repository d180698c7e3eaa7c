import { describeLocale, findLocale } from '@ftlkit/core';
import type { RoutingOptions } from '@ftlkit/project';
import {
  type Cookie,
  type Domain,
  overlaps,
  type Pathnames,
  prefixOf,
  respell,
  type Routing,
  shapeOf,
  withoutSlash,
} from '@ftlkit/routing';
import type { Site } from '@ftlkit/routing/table';
import type { LocaleSegment } from './app-folder.js';
import type { AppRoutes } from './app-routes.js';
import type { ConfigRules } from './config-rules.js';
import type { NextProject } from './next-project.js';
import { outsideOf } from './outside.js';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** What was found in the app's folder. */
export interface FoundApp {
  locales: string[];
  defaultLocale: string;
  segment?: Pick<LocaleSegment, 'name' | 'hasLayoutAbove'>;
  routes: AppRoutes;
  rules: ConfigRules;
  isGuardedByUrl?: boolean;
}

/** Completes the routing options, and holds them against what was found. */
export function resolveRouting(
  project: NextProject,
  app: FoundApp,
): { routing: Routing; site: Site } {
  const { segment, routes } = app;
  const options = project.routing;
  const spelt = (name: string): string => findLocale(name, options.spellings ?? []) ?? name;
  const defaultLocale = spelt(app.defaultLocale);
  const { prefix = segment ? 'always' : 'never', detection = true, cookie = {} } = options;
  const named = [defaultLocale, ...(project.assemblies['default']?.locales ?? [])];
  const locales = app.locales
    .filter((name) => describeLocale(name) || findLocale(name, named))
    .map(spelt);
  const knownIn =
    (option: string): Known =>
    (name) => {
      const locale = findLocale(name, locales);
      if (locale) return locale;
      throw new Error(
        `ftlkit's option "routing.${option}" names the locale "${name}", but there are only ${locales.join(', ')}.`,
      );
    };

  const routing: Routing = {
    locales,
    defaultLocale,
    prefix,
    prefixes:
      options.prefixes &&
      Object.fromEntries(
        Object.entries(options.prefixes).map(([name, path]) => [knownIn('prefixes')(name), path]),
      ),
    // In an export nothing detects, so a link needs no prefix to hold a choice.
    detection: detection && !project.isExport,
    cookie:
      cookie !== false &&
      resolveCookie(typeof cookie === 'string' ? { name: cookie } : cookie, project),
    domains: resolveDomains({ ...options, prefix }, knownIn('domains')),
    pathnames: withRivals(resolvePathnames(options, knownIn('pathnames')), routes),
    basePath: project.basePath,
    trailingSlash: project.trailingSlash,
    alternateLinks: options.alternateLinks,
    sharedCache: options.sharedCache,
    isGuardedByUrl: app.isGuardedByUrl || undefined,
    isExport: project.isExport || undefined,
    segment: segment?.name,
    hasLayoutAbove: segment?.hasLayoutAbove,
  };
  checkPrefixes(routing);
  const outside = outsideOf(routes, app.rules, routing, project.assetPath);
  return { routing: { ...routing, outside }, site: siteOf(routes) };
}

function siteOf({ localized, beside, intercepting = [], files }: AppRoutes): Site {
  const routes: Site['routes'] = [
    ...localized.map((route) => ({ ...route, isLocalized: true })),
    ...intercepting.map((path) => ({ path, kind: 'intercepting' as const, isLocalized: true })),
    ...beside.map((path) => ({ path, kind: 'handler' as const, isLocalized: false })),
  ];
  // Anywhere but on Vercel, its paths are ordinary ones that `[locale]` would take.
  const hosted = process.env['VERCEL'] ? '|/_vercel/(?:image|(?:speed-)?insights/.+)' : '';
  return { routes, files, ownPaths: `^(?:/_next/image${hosted})$` };
}

type Known = (locale: string) => string;

function resolveCookie(
  given: Partial<Cookie>,
  { basePath, hasSessionCookie }: NextProject,
): Cookie {
  const { name = 'NEXT_LOCALE', sameSite = 'lax' } = given;
  const isHostOnly = /^__Host-/i.test(name);
  const { path = (!isHostOnly && basePath) || '/' } = given;
  const hasSecureName = /^__(Host|Secure)-/i.test(name);
  const { secure = hasSecureName || sameSite === 'none' || given.partitioned } = given;
  if ((hasSecureName && !secure) || (isHostOnly && (path !== '/' || given.domain))) {
    throw new Error(
      `Browsers drop a cookie named ${name} unless it is secure${isHostOnly ? ', has the path / and has no domain' : ''}. Change ftlkit's option "routing.cookie".`,
    );
  }
  const maxAge = hasSessionCookie ? undefined : YEAR_IN_SECONDS;
  return {
    maxAge,
    ...given,
    name,
    path,
    secure,
    sameSite: sameSite === true ? 'strict' : sameSite,
  };
}

/** A domain serves its own locales, and those that belong to no domain. */
function checkPrefixes(routing: Routing): void {
  const { locales, domains } = routing;
  const everywhere = locales.filter((locale) => !domains.some((d) => d.locales.includes(locale)));
  for (const own of [[], ...domains.map((domain) => domain.locales)]) {
    const all = [...own, ...everywhere].map((locale) => prefixOf(locale, routing).toLowerCase());
    const shared = all.find((prefix, index) => all.indexOf(prefix) !== index);
    if (!shared) continue;
    throw new Error(
      `In ftlkit's option "routing.prefixes", two locales have ${shared}. Give each its own, or its own domain.`,
    );
  }
}

function resolveDomains({ domains = [], prefix: general }: RoutingOptions, known: Known): Domain[] {
  return domains.map(({ domain, locales = [], defaultLocale = locales[0]!, prefix }) => ({
    domain: domain.toLowerCase(),
    defaultLocale: known(defaultLocale),
    locales: [...new Set([defaultLocale, ...locales].map(known))],
    prefix: prefix ?? (general === 'never' ? general : 'as-needed'),
  }));
}

const parametersOf = (path: string): string => (path.match(/\[[^\]]+\]+/g) ?? []).toSorted().join();
const spell = (template: string): string => withoutSlash(respell(template.normalize()));

function resolvePathnames({ pathnames = {} }: RoutingOptions, known: Known): Pathnames {
  const resolved: Pathnames = {};
  for (const [route, paths] of Object.entries(pathnames)) {
    const translated: Pathnames[string] = (resolved[spell(route)] = {});
    for (const [locale, path] of Object.entries(paths)) {
      if (parametersOf(path) !== parametersOf(route)) {
        throw new Error(
          `In ftlkit's option "routing.pathnames", ${path} must have the same parameters as ${route}.`,
        );
      }
      translated[known(locale)] = spell(path);
    }
  }
  return resolved;
}

/** Adds, untranslated, the pages that a translated path could be taken for, so that the closer fit wins. */
function withRivals(pathnames: Pathnames, { localized }: AppRoutes): Pathnames {
  const listed = new Set(Object.keys(pathnames).map(shapeOf));
  const rivals = localized
    .filter(({ kind }) => kind !== 'not-found')
    .map(({ path }) => spell(path))
    .filter((path) => !listed.has(shapeOf(path)))
    .filter((path) =>
      Object.values(pathnames).some((paths) =>
        Object.values(paths).some((each) => overlaps(each, path)),
      ),
    );
  return { ...pathnames, ...Object.fromEntries(rivals.map((path) => [path, {}])) };
}
