import { type Cache, createCache, findLocale, negotiate } from '@ftlkit/core';
import { domainOf } from './urls/paths.js';
import type { Domain, Routing } from './routing.js';

export interface Preferences {
  /** What the app's own `locale` callback gave. */
  supplied?: string | null;
  cookie?: string;
  acceptLanguage?: string | null;
}

/** The locale of a URL that names none. A domain narrows the choice to its own. */
export function detectLocale(preferences: Preferences, routing: Routing, domain?: Domain): string {
  const { locales, defaultLocale } = domain ?? routing;
  const { supplied, cookie, acceptLanguage } = preferences;
  return (
    (supplied && negotiate([supplied], locales, '')) ||
    (readsCookie(routing, domain) && cookie && findLocale(cookie, choicesOn(routing, domain))) ||
    (routing.detection ? byLanguage(acceptLanguage ?? '', domain ?? routing) : defaultLocale)
  );
}

type Choices = Pick<Routing, 'locales' | 'defaultLocale'>;

/** Browsers send few different headers, and none that is longer than this. */
const MAX_CACHED_LENGTH = 200;
const negotiated = new WeakMap<string[], Cache<string>>();

function byLanguage(header: string, { locales, defaultLocale }: Choices): string {
  const pick = (): string => negotiate(header, locales, defaultLocale);
  if (header.length > MAX_CACHED_LENGTH) return pick();
  if (!negotiated.has(locales)) negotiated.set(locales, createCache());
  return negotiated.get(locales)!(header, pick);
}

/** A locale that no domain has is reached by its prefix, or where there are none, by the cookie. */
function choicesOn(routing: Routing, domain?: Domain): string[] {
  if (domain?.prefix !== 'never') return (domain ?? routing).locales;
  return routing.locales.filter(
    (name) => domain.locales.includes(name) || !domainOf(name, routing),
  );
}

/**
 * Where links name no locale, the cookie is the only place for a choice, so it counts even without
 * detection: with no prefixes, and on a host that is none of the domains.
 */
export const readsCookie = (
  { cookie, detection, prefix, domains }: Routing,
  here?: Domain,
): boolean =>
  !!cookie && (detection || (here?.prefix ?? prefix) === 'never' || (domains.length > 0 && !here));

/** The host that the reader asked for, also behind a reverse proxy. */
export const hostOf = (headers: Pick<Headers, 'get'>): string =>
  (headers.get('x-forwarded-host')?.split(',')[0] ?? headers.get('host') ?? '').trim();

export function findDomain(host: string, { domains }: Routing): Domain | undefined {
  const name = host.toLowerCase();
  const withoutPort = name.replace(/:\d+$/, '');
  return domains.find((d) => d.domain === name) ?? domains.find((d) => d.domain === withoutPort);
}
