import { detectLocale, type Preferences, readsCookie } from './detect.js';
import { toInternalPath, toLocalizedPath } from './pathnames.js';
import { domainOf, hasPrefix, splitLocalePrefix, withLocalePrefix } from './paths.js';
import type { Domain, Routing } from './routing.js';

export interface RequestFacts extends Preferences {
  /** Encoded as it came, without the `basePath`. */
  pathname: string;
  host: string;
  /** A page load; or a prefetch or client navigation; or a form or Server Action. */
  kind: 'document' | 'fetch' | 'submit';
}

export interface RouteDecision {
  /** `pass` leaves the URL alone, `serve` renders the route at `path`. */
  kind: 'pass' | 'serve' | 'redirect';
  locale: string;
  path: string;
  /** The domain to redirect to, if not this one. */
  host?: string;
  setsCookie?: boolean;
  /** Whether another reader could get another answer for this URL. */
  isPersonal?: boolean;
}

/** What to do with a request. Pure, so every routing rule is a row in a table test. */
export function decideRoute(
  request: RequestFacts,
  routing: Routing,
  isUnlocalized: (decodedPath: string) => boolean,
): RouteDecision {
  const here = findDomain(request.host, routing);
  const detected = detectLocale(request, routing, here);
  const staysAsItIs = (path: string): boolean =>
    !isDecodable(path) || isUnlocalized(decodeURI(path));
  if (staysAsItIs(request.pathname))
    return { kind: 'pass', locale: detected, path: request.pathname };

  // Two slashes at the start of a redirect would lead to another host.
  const prefixed = splitLocalePrefix(request.pathname.replace(/[/\\]+/g, '/'), routing);
  const locale = prefixed.locale ?? impliedLocale(request, routing, here) ?? detected;
  const route = toInternalPath(prefixed.rest, locale, routing.pathnames);
  const localized = toLocalizedPath(route, locale, routing.pathnames);
  const home = here && !here.locales.includes(locale) ? (domainOf(locale, routing) ?? here) : here;

  const setsCookie =
    request.kind === 'document' &&
    home === here &&
    locale !== detected &&
    readsCookie(routing, here);
  const cookie = setsCookie ? locale : request.cookie;
  // A prefix stays for as long as the URL without it would give another language.
  const needsPrefix =
    hasPrefix(localized, locale, routing, home) ||
    staysAsItIs(localized) ||
    (home === here
      ? detectLocale({ ...request, cookie }, routing, here) !== locale
      : home!.locales.length > 1);
  const canonical = needsPrefix ? withLocalePrefix(localized, locale, routing) : localized;

  const isCanonical = home === here && isSamePath(canonical, request.pathname);
  if (!isCanonical && request.kind !== 'submit') {
    const host = home === here ? undefined : home!.domain;
    return { kind: 'redirect', locale, path: canonical, host, setsCookie, isPersonal: true };
  }
  const path = routing.segment ? withLocalePrefix(route, locale, routing) : route;
  const isPersonal = setsCookie || (!prefixed.locale && dependsOnReader(request, routing, here));
  return { kind: 'serve', locale, path, setsCookie, isPersonal };
}

export function findDomain(host: string, { domains }: Routing): Domain | undefined {
  const name = host.toLowerCase();
  const withoutPort = name.replace(/:\d+$/, '');
  return domains.find((d) => d.domain === name) ?? domains.find((d) => d.domain === withoutPort);
}

/** A form is sent from a page that is already shown, whatever the cookie has become since. */
function impliedLocale(request: RequestFacts, routing: Routing, here?: Domain): string | undefined {
  const hasOneBareLocale = here ? routing.prefix !== 'never' : routing.prefix === 'as-needed';
  return request.kind === 'submit' && hasOneBareLocale
    ? (here ?? routing).defaultLocale
    : undefined;
}

function dependsOnReader(request: RequestFacts, routing: Routing, here?: Domain): boolean {
  const isDetected =
    routing.detection || readsCookie(routing, here) || request.supplied !== undefined;
  return isDetected && (here ?? routing).locales.length > 1;
}

function isDecodable(path: string): boolean {
  try {
    return decodeURIComponent(path) !== undefined;
  } catch {
    return false;
  }
}

const isSamePath = (a: string, b: string): boolean => a === b || decodeURI(a) === decodeURI(b);
