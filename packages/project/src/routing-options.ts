/** The `routing` section of the config. */

import { BOOLEAN, checkOptions, isRecord, LIST, NAME, oneOf, type Rule } from '@ftlkit/core/node';

export type PrefixMode = 'always' | 'as-needed' | 'never';

export interface Cookie {
  name: string;
  /** In seconds. */
  maxAge: number;
  domain?: string;
}

/** From a route as it stands in `app`, such as `/users/[id]`, to its path in each locale. */
export type Pathnames = Record<string, Record<string, string>>;

export interface RoutingOptions {
  /** Default: `always`, or `never` in an app with no `[locale]` segment. */
  prefix?: PrefixMode;
  /** Whether the cookie and `Accept-Language` choose the locale. Default: `true`. */
  detection?: boolean;
  /** Its name, its settings, or `false`. Default: `NEXT_LOCALE`, for a year. */
  cookie?: string | false | Partial<Cookie>;
  /** Give `locales`, `defaultLocale` or both. The default is the first of `locales`. */
  domains?: ReadonlyArray<{ domain: string; locales?: readonly string[]; defaultLocale?: string }>;
  /** As in `{ '/users/[id]': { de: '/nutzer/[id]' } }`. */
  pathnames?: Pathnames;
}

const isToken = (value: unknown): boolean => typeof value === 'string' && /^[\w.-]+$/.test(value);
const isPath = (value: unknown): boolean => typeof value === 'string' && value.startsWith('/');

const ROUTING_RULES: Record<keyof RoutingOptions, Rule> = {
  prefix: oneOf('always', 'as-needed', 'never'),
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
};

const DOMAIN_RULES: Record<string, Rule> = {
  domain: ['a host name, without https://', (value) => /^[\w.-]+(:\d+)?$/.test(String(value))],
  locales: LIST,
  defaultLocale: NAME,
};

export function checkRouting(routing: RoutingOptions): void {
  checkOptions(routing, ROUTING_RULES, 'routing.');
  if (isRecord(routing.cookie)) checkOptions(routing.cookie, COOKIE_RULES, 'routing.cookie.');
  for (const domain of routing.domains ?? [])
    checkOptions(domain, DOMAIN_RULES, 'routing.domains[].');
}
