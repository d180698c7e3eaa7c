/** next-intl's routing, as ftlkit's. */

import { normalizeLocale } from '@ftlkit/core';
import { isKnown, positionIn, type RoutingOptions, UNKNOWN } from '@ftlkit/project';
import type { Pathnames, PrefixMode } from '@ftlkit/routing';
import { valueOf } from '../expression.js';
import type { Migration } from '../migration.js';
import { Code, codeOf, hasCode } from '../write-config.js';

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

const OURS: Record<string, string> = {
  locales: 'locales',
  defaultLocale: 'defaultLocale',
  localePrefix: 'routing.prefix',
  localeDetection: 'routing.detection',
  localeCookie: 'routing.cookie',
  alternateLinks: 'routing.alternateLinks',
  domains: 'routing.domains',
  pathnames: 'routing.pathnames',
};

const TAKES_CODE = /^(localePrefix|localeDetection|alternateLinks|domains)$/;

/** If an app has written its own proxy, the routing options stand only in the call that makes its links. */
const OF_LINKS = /^next-intl\/navigation create\w*Navigation$/;
export const TAKES_ROUTING = RegExp(
  `^next-intl/(middleware default|routing defineRouting)$|${OF_LINKS.source}`,
);

/** Returns `undefined` if the app has no routing. `prefix` is the user's answer for a prefix that is not known. */
export function readRouting(
  migration: Migration,
  prefix: string | undefined,
): TheirRouting | undefined {
  const sources = migration.appSourcesWith(/next-intl\/(middleware|routing|navigation)/);
  const found = sources.flatMap((source) =>
    migration
      .callsTo(source, TAKES_ROUTING)
      .filter((call) => call.arguments.length)
      .map((call) => {
        const value = valueOf(call.arguments[0]!, source.module, migration);
        const given: Record<string | symbol, unknown> =
          typeof value === 'object' ? { ...value } : { [UNKNOWN]: true };
        const isOfLinks = OF_LINKS.test(migration.exportOf(call.callee, source));
        return { source, call, given, doubt: 2 * Number(isOfLinks) + Number(UNKNOWN in given) };
      }),
  );
  // The proxy's call may add to the routing that it is given, so the one with most options counts.
  const [chosen] = found.toSorted(
    (a, b) => a.doubt - b.doubt || Object.keys(b.given).length - Object.keys(a.given).length,
  );
  if (!chosen) return undefined;
  const { source, call, given } = chosen;
  const theirPrefix =
    'localePrefix' in given ? given['localePrefix'] : UNKNOWN in given ? UNKNOWN : undefined;
  if (
    !prefix &&
    (theirPrefix === UNKNOWN || modeOf(theirPrefix as Prefix) === (UNKNOWN as never))
  ) {
    const { line } = positionIn(source.text, call.start);
    throw new Error(
      `Nothing was changed. Only running ${source.file}:${line} could tell its localePrefix, which decides every URL. Name it with --prefix.`,
    );
  }
  if (UNKNOWN in given)
    migration.leave(
      source,
      call,
      'this routing is not all constants: write the rest of it as "routing" in fluent.config',
    );

  const routing: Record<string, unknown> = {};
  for (const other of found)
    for (const [name, value] of Object.entries(other.given)) {
      const problem = problemWith(name, value, given[name]);
      migration.accounts.settle(
        { kind: 'option', file: other.source.file, name },
        problem ? 'listed' : 'carried',
      );
      if (problem) migration.leave(other.source, other.call, problem);
      else routing[name] = value;
    }
  if (prefix)
    routing['localePrefix'] = { prefixes: Object(routing['localePrefix']).prefixes, mode: prefix };
  return routing;
}

function problemWith(name: string, value: unknown, chosen: unknown): string | undefined {
  if (!Object.hasOwn(OURS, name))
    return `ftlkit has nothing like ${name}, so it is not carried over`;
  const isCarried =
    isKnown(value) &&
    (TAKES_CODE.test(name) ||
      (name === 'localeCookie' ? !(value instanceof Code) : !hasCode(value)));
  if (!isCarried && name === 'locales')
    return 'locales is no constant, so every catalog became a locale: remove the folders of those that you do not serve';
  if (!isCarried)
    return `${name} is no constant: see that "${OURS[name]}" in fluent.config says the same`;
  return codeOf(value) === codeOf(chosen)
    ? undefined
    : `this ${name} is not that of the app's other routing, and fluent.config has only one`;
}

const modeOf = (prefix: Prefix | undefined): PrefixMode | undefined =>
  typeof prefix === 'object' && !(prefix instanceof Code) ? prefix.mode : (prefix as PrefixMode);

export function toOurRouting(theirs: TheirRouting, locales: string[]): RoutingOptions {
  const { localePrefix, localeDetection, localeCookie, domains, pathnames } = theirs;
  const prefix = modeOf(localePrefix) ?? 'always';
  const options: RoutingOptions = {
    prefix,
    domains: domains?.map(({ localePrefix: own, ...domain }) => ({
      locales,
      ...domain,
      prefix: modeOf(own) ?? prefix,
    })),
    prefixes: typeof localePrefix === 'object' ? localePrefix.prefixes : undefined,
    detection: localeDetection,
    // next-intl's ends with the browser.
    cookie: localeCookie !== false && {
      maxAge: undefined,
      ...(typeof localeCookie === 'object' && localeCookie),
    },
    alternateLinks: alternateLinksOf(theirs.alternateLinks ?? true, prefix),
    // next-intl leaves Next's cache headers on every page.
    sharedCache:
      [prefix, ...(domains ?? []).map((each) => modeOf(each.localePrefix))].some(
        (mode) => mode === 'as-needed' || hasCode(mode),
      ) || undefined,
    pathnames: pathnames && translatedPaths(pathnames, locales),
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** Without prefixes, a page has no other URLs to list. */
function alternateLinksOf(wanted: unknown, prefix: unknown): boolean | undefined {
  if (!wanted || prefix === 'never') return undefined;
  const tests = [
    wanted instanceof Code && `${wanted.operand} !== false`,
    prefix instanceof Code && `${prefix.operand} !== 'never'`,
  ].filter(Boolean);
  return tests.length ? (new Code(tests.join(' && ')) as never) : true;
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
