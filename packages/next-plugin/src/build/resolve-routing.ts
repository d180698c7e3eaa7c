import { describeLocale, findLocale } from '@ftlkit/core';
import type { Domain, Routing } from '../routing/routing.js';
import type { LocaleSegment } from './app-folder.js';
import type { Pathnames, RoutingOptions } from '@ftlkit/project';
import type { NextProject } from './next-project.js';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** Completes the routing options, and holds them against the locales that were found. */
export function resolveRouting(
  project: Pick<NextProject, 'routing' | 'assemblies' | 'basePath' | 'trailingSlash'>,
  found: { locales: string[]; defaultLocale: string },
  segment: Pick<LocaleSegment, 'name' | 'hasLayoutAbove'> | undefined,
): Routing {
  const { prefix = segment ? 'always' : 'never', detection = true, cookie = {} } = project.routing;
  const { defaultLocale } = found;
  const named = [defaultLocale, ...(project.assemblies['default']?.locales ?? [])];
  const locales = found.locales.filter((name) => describeLocale(name) || findLocale(name, named));
  const known = (name: string, option: string): string => {
    const locale = findLocale(name, locales);
    if (locale) return locale;
    throw new Error(
      `ftlkit's option "${option}" names the locale "${name}", but there are only ${locales.join(', ')}.`,
    );
  };

  return {
    locales,
    defaultLocale,
    prefix,
    detection,
    cookie: cookie !== false && {
      name: 'NEXT_LOCALE',
      maxAge: YEAR_IN_SECONDS,
      ...(typeof cookie === 'string' ? { name: cookie } : cookie),
    },
    domains: resolveDomains(project.routing, (name) => known(name, 'routing.domains')),
    pathnames: resolvePathnames(project.routing, (name) => known(name, 'routing.pathnames')),
    basePath: project.basePath,
    trailingSlash: project.trailingSlash,
    segment: segment?.name,
    hasLayoutAbove: segment?.hasLayoutAbove,
  };
}

type Known = (locale: string) => string;

function resolveDomains({ domains = [] }: RoutingOptions, known: Known): Domain[] {
  return domains.map(({ domain, locales = [], defaultLocale = locales[0]! }) => ({
    domain: domain.toLowerCase(),
    defaultLocale: known(defaultLocale),
    locales: [...new Set([defaultLocale, ...locales].map(known))],
  }));
}

const parametersOf = (path: string): string => (path.match(/\[[^/]+\]/g) ?? []).toSorted().join();

function resolvePathnames({ pathnames = {} }: RoutingOptions, known: Known): Pathnames {
  const resolved: Pathnames = {};
  for (const [route, paths] of Object.entries(pathnames)) {
    resolved[route] = {};
    for (const [locale, path] of Object.entries(paths)) {
      if (parametersOf(path) !== parametersOf(route)) {
        throw new Error(
          `In ftlkit's option "routing.pathnames", ${path} must have the same parameters as ${route}.`,
        );
      }
      resolved[route][known(locale)] = path;
    }
  }
  return resolved;
}
