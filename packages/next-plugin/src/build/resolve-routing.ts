import { describeLocale, findLocale } from '@ftlkit/core';
import type { Pathnames, RoutingOptions } from '@ftlkit/project';
import type { Domain, Routing } from '../routing/routing.js';
import type { Site } from '../routing/site.js';
import { respell, withoutSlash } from '../routing/spelling.js';
import { overlaps, shapeOf } from '../routing/templates.js';
import type { LocaleSegment } from './app-folder.js';
import type { AppRoutes } from './app-routes.js';
import type { ConfigRules } from './config-rules.js';
import type { NextProject } from './next-project.js';
import { describeSite } from './site.js';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** What was found in the app's folder. */
export interface FoundApp {
  locales: string[];
  defaultLocale: string;
  segment?: Pick<LocaleSegment, 'name' | 'hasLayoutAbove'>;
  routes: AppRoutes;
  rules: ConfigRules;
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
    prefixes: options.prefixes && resolvePrefixes(options.prefixes, locales, knownIn('prefixes')),
    // In an export nothing detects, so a link needs no prefix to hold a choice.
    detection: detection && !project.isExport,
    cookie: cookie !== false && {
      name: 'NEXT_LOCALE',
      maxAge: project.hasSessionCookie ? undefined : YEAR_IN_SECONDS,
      ...(typeof cookie === 'string' ? { name: cookie } : cookie),
    },
    domains: resolveDomains({ ...options, prefix }, knownIn('domains')),
    pathnames: withRivals(resolvePathnames(options, knownIn('pathnames')), routes),
    basePath: project.basePath,
    trailingSlash: project.trailingSlash,
    alternateLinks: options.alternateLinks,
    isExport: project.isExport || undefined,
    segment: segment?.name,
    hasLayoutAbove: segment?.hasLayoutAbove,
  };
  const { outside, site } = describeSite(routes, app.rules, routing, project);
  return { routing: { ...routing, outside }, site };
}

type Known = (locale: string) => string;

function resolvePrefixes(
  given: Record<string, string>,
  locales: string[],
  known: Known,
): Record<string, string> {
  const prefixes = Object.fromEntries(
    Object.entries(given).map(([name, prefix]) => [known(name), prefix]),
  );
  const all = locales.map((locale) => (prefixes[locale] ?? `/${locale}`).toLowerCase());
  const shared = all.find((prefix, index) => all.indexOf(prefix) !== index);
  if (!shared) return prefixes;
  throw new Error(
    `In ftlkit's option "routing.prefixes", two locales have ${shared}. Give each its own.`,
  );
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
