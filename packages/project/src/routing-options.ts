/** The `routing` section of the config. */

import { BOOLEAN, checkOptions, isRecord, LIST, NAME, oneOf, type Rule } from '@ftlkit/core/node';
import type { Cookie, Pathnames, PrefixMode } from '@ftlkit/routing';

export interface DomainOptions {
  domain: string;
  /** Give `locales`, `defaultLocale` or both. */
  locales?: readonly string[];
  /** Default: the first of `locales`. */
  defaultLocale?: string;
  /** Default: `as-needed`, or `never` if `routing.prefix` is. */
  prefix?: PrefixMode;
}

export interface RoutingOptions {
  /** Default: `always`, or `never` in an app with no `[locale]` segment. */
  prefix?: PrefixMode;
  /** Whether the cookie and `Accept-Language` choose the locale. Default: `true`. */
  detection?: boolean;
  /** Its name, its settings, or `false`. Default: `NEXT_LOCALE`, for a year. */
  cookie?: string | false | Partial<Cookie>;
  domains?: readonly DomainOptions[];
  /** How URLs and `params` spell locales, where that is not the usual way: `['pt-br']`. */
  spellings?: readonly string[];
  /** Prefixes other than the locale's name, as in `{ 'en-US': '/us' }`. */
  prefixes?: Readonly<Record<string, string>>;
  /** Whether a page lists its languages in a `Link` response header. Default: `false`. */
  alternateLinks?: boolean;
  /**
   * With `as-needed`, lets a CDN keep the default locale's pages, which have no prefix. It then
   * serves them to readers whom the proxy would have redirected. Default: `false`.
   */
  sharedCache?: boolean;
  /** As in `{ '/users/[id]': { de: '/nutzer/[id]' } }`. */
  pathnames?: Pathnames;
}

const isToken = (value: unknown): boolean => typeof value === 'string' && /^[\w.-]+$/.test(value);
const isPath = (value: unknown): boolean => typeof value === 'string' && value.startsWith('/');

const isPlainPath = (value: unknown): boolean =>
  typeof value === 'string' && /^(\/[\w~-][\w.~-]*)+$/.test(value);
const PREFIX_MODE = oneOf('always', 'as-needed', 'never');

const ROUTING_RULES: Record<keyof RoutingOptions, Rule> = {
  prefix: PREFIX_MODE,
  prefixes: [
    "an object of ASCII paths such as { 'en-US': '/us' }",
    (value) => isRecord(value, isPlainPath),
  ],
  spellings: LIST,
  alternateLinks: BOOLEAN,
  sharedCache: BOOLEAN,
  detection: BOOLEAN,
  cookie: [
    'a name, an object or false',
    (value) => value === false || isToken(value) || isRecord(value),
  ],
  domains: [
    "an array such as [{ domain: 'example.de', locales: ['de'] }]",
    (value) =>
      Array.isArray(value) &&
      value.every((d) => d?.domain && (d.locales?.length || d.defaultLocale)),
  ],
  pathnames: [
    "an object such as { '/about': { de: '/über-uns' } }",
    (value) =>
      isRecord(value, (paths) => isRecord(paths, isPath)) &&
      Object.keys(value as object).every(isPath),
  ],
};

const COOKIE_RULES: Record<keyof Cookie, Rule> = {
  name: ['a cookie name', isToken],
  maxAge: ['a number of seconds', Number.isInteger],
  domain: ['a host name', isToken],
  path: ['a path such as /shop', (value) => value === '/' || isPlainPath(value)],
  sameSite: [
    "'lax', 'strict', 'none', true or false",
    (value) => ['lax', 'strict', 'none', true, false].includes(value as string),
  ],
  priority: oneOf('low', 'medium', 'high'),
  secure: BOOLEAN,
  partitioned: BOOLEAN,
};

const DOMAIN_RULES: Record<keyof DomainOptions, Rule> = {
  domain: ['a host name, without https://', (value) => /^[\w.-]+(:\d+)?$/.test(String(value))],
  locales: LIST,
  defaultLocale: NAME,
  prefix: PREFIX_MODE,
};

export function checkRouting(routing: RoutingOptions): void {
  checkOptions(routing, ROUTING_RULES, 'routing.');
  if (isRecord(routing.cookie)) checkOptions(routing.cookie, COOKIE_RULES, 'routing.cookie.');
  for (const domain of routing.domains ?? [])
    checkOptions(domain, DOMAIN_RULES, 'routing.domains[].');
}
