/** next-intl's routing, as ftlkit's. */

import { normalizeLocale } from '@ftlkit/core';
import type { RoutingOptions } from '@ftlkit/project';
import type { Pathnames, PrefixMode } from '@ftlkit/routing';
import type { NodeOf, Source } from '../../edit/source.js';
import { isKnown, UNKNOWN } from '@ftlkit/project';
import { callsOf, localName } from '../imports.js';
import type { Migration } from '../migration.js';

type Prefix = PrefixMode | { mode?: PrefixMode; prefixes?: Record<string, string> };

export interface TheirRouting {
  locales?: string[];
  defaultLocale?: string;
  localePrefix?: Prefix;
  localeDetection?: boolean;
  localeCookie?: boolean | object;
  alternateLinks?: boolean;
  domains?: Array<{
    domain: string;
    defaultLocale: string;
    locales?: string[];
    localePrefix?: Prefix;
  }>;
  pathnames?: Record<string, string | Record<string, string>>;
}

interface RoutingCall {
  source: Source;
  call: NodeOf<'CallExpression'>;
  value: unknown;
}

const OURS: Record<string, string> = {
  localePrefix: 'routing.prefix',
  localeDetection: 'routing.detection',
  localeCookie: 'routing.cookie',
  alternateLinks: 'routing.alternateLinks',
  domains: 'routing.domains',
  pathnames: 'routing.pathnames',
};

/** From the first of these calls that the app has. Nothing, if it has no routing. */
export function readRouting(migration: Migration): TheirRouting | undefined {
  const sources = migration.appSourcesWith(/next-intl\/(middleware|routing|navigation)/);
  const callsTo = (path: string, name: string): RoutingCall[] =>
    sources.flatMap((source) =>
      callsOf(source, localName(source, RegExp(`^next-intl/${path}$`), name))
        .filter((call) => call.arguments.length)
        .map((call) => ({
          source,
          call,
          value: migration.constantOf(call.arguments[0], source),
        })),
    );
  const found = [...callsTo('middleware', 'default'), ...callsTo('routing', 'defineRouting')];
  // With a proxy of the app's own, only its links know the routing.
  if (!found.length)
    for (const kind of ['', 'SharedPathnames', 'LocalizedPathnames'])
      found.push(...callsTo('navigation', `create${kind}Navigation`));
  const isWhole = ({ value }: { value: unknown }): boolean =>
    typeof value === 'object' && !!value && !(UNKNOWN in value);
  const { source, call, value } =
    found.find(isWhole) ?? found.find((each) => each.value !== UNKNOWN) ?? found[0] ?? {};
  if (!source || !call) return undefined;
  const given = typeof value === 'object' ? { ...value } : { [UNKNOWN]: true };
  if (UNKNOWN in given)
    migration.leave(
      source,
      call,
      'this routing is not all constants: write the rest of it as "routing" in fluent.config',
    );
  const entries = Object.entries(given);
  for (const [name] of entries.filter(([, each]) => !isKnown(each)))
    migration.leave(
      source,
      call,
      name === 'locales'
        ? 'locales is no constant, so every catalog became a locale: remove the folders of those that you do not serve'
        : `${name} is no constant: see that "${OURS[name] ?? name}" in fluent.config says the same`,
    );
  return Object.fromEntries(entries.filter(([, each]) => isKnown(each)));
}

const modeOf = (prefix: Prefix | undefined): PrefixMode | undefined =>
  typeof prefix === 'object' ? prefix.mode : prefix;

export function toOurRouting(theirs: TheirRouting, locales: string[]): RoutingOptions {
  const { localePrefix, localeDetection, localeCookie, domains, pathnames } = theirs;
  const prefix = modeOf(localePrefix) ?? 'always';
  const options: RoutingOptions = {
    prefix,
    prefixes: typeof localePrefix === 'object' ? localePrefix.prefixes : undefined,
    detection: localeDetection,
    // next-intl's ends with the browser.
    cookie: localeCookie !== false && {
      maxAge: undefined,
      ...(typeof localeCookie === 'object' && localeCookie),
    },
    alternateLinks: (prefix !== 'never' && theirs.alternateLinks !== false) || undefined,
    // next-intl leaves Next's cache headers on every page.
    sharedCache:
      prefix === 'as-needed' ||
      domains?.some((d) => modeOf(d.localePrefix) === 'as-needed') ||
      undefined,
    domains: domains?.map(({ localePrefix: own, ...domain }) => ({
      locales,
      ...domain,
      prefix: modeOf(own) ?? prefix,
    })),
    pathnames: pathnames && translatedPaths(pathnames, locales),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function translatedPaths(
  pathnames: NonNullable<TheirRouting['pathnames']>,
  locales: string[],
): Pathnames | undefined {
  const entries = Object.entries(pathnames).flatMap(([route, paths]) => {
    const all = locales.map(
      (locale) => [locale, typeof paths === 'string' ? paths : (paths[locale] ?? route)] as const,
    );
    // Here de-AT would take the path of de, unless it has its own.
    const isInherited = (locale: string): boolean =>
      all.some(([other, path]) => path !== route && locale.startsWith(`${other}-`));
    const own = all.filter(([locale, path]) => path !== route || isInherited(locale));
    return own.length ? [[route, Object.fromEntries(own)] as const] : [];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

export const unusualSpellings = (locales: string[]): string[] =>
  locales.filter((name) => normalizeLocale(name) !== name);
