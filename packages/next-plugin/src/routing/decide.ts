import { endsOf, followAlias, lostFallback, routeAt, runsHandler } from './destinations.js';
import { detectLocale, findDomain, type Preferences, readsCookie } from './detect.js';
import { toInternalPath } from './pathnames.js';
import {
  domainOf,
  fits,
  isForgetful,
  joinPaths,
  type Prefixed,
  publicPath,
  splitLocalePrefix,
} from './paths.js';
import type { Domain, Routing } from './routing.js';
import { fallsIntoLocale, isLeftAlone, readPrefix, type Site } from './site.js';
import { respell, withoutSlash, withSlashRule } from './spelling.js';

export interface RequestFacts extends Preferences {
  /** Encoded as it came, without the `basePath`. */
  pathname: string;
  host: string;
  /**
   * `frame` is a page load in an iframe, where cookies may be refused. `router` is a navigation or
   * prefetch by Next's router, `fetch` any other read, and `submit` a form or Server Action.
   */
  kind: 'document' | 'frame' | 'router' | 'fetch' | 'submit';
  /** The path of the page of this app that the request came from. */
  referrer?: string;
  /** Whether its `Accept` header leaves out HTML. */
  wantsData?: boolean;
  /** Whether the app's guards know a page by one URL per locale, so that every other has to redirect. */
  isGuardedByUrl?: boolean;
}

export interface RouteDecision {
  /** `pass` leaves the URL alone, `serve` renders `path`, and `reload` asks for a page load. */
  kind: 'pass' | 'serve' | 'redirect' | 'reload';
  locale: string;
  path: string;
  /** What a rewrite of the app's adds to the query. */
  search?: string;
  /** The server that such a rewrite leads to, if not this one. `path` is then the whole of its path. */
  origin?: string;
  /** The route that is served, now or after the redirect. Nothing, if it belongs to no locale. */
  route?: string;
  /** The route as links name it, which differs from `route` behind a rewrite of the app's. */
  shownRoute?: string;
  /** The domain to redirect to, if not this one. */
  host?: string;
  setsCookie?: boolean;
  /** Whether another reader could get another answer for this URL. */
  isPersonal?: boolean;
}

/** A request, and what follows from it before any locale is chosen. */
interface Visit {
  request: RequestFacts;
  routing: Routing;
  site: Site;
  /** The domain that was asked, if it is one of the configured. */
  here: Domain | undefined;
  detected: string;
}

/** What to do with a request. Pure, so every routing rule is a row in a table test. */
export function decideRoute(request: RequestFacts, routing: Routing, site: Site): RouteDecision {
  const here = findDomain(request.host, routing);
  const visit = { request, routing, site, here, detected: detectLocale(request, routing, here) };
  return afterRewrites(visit, decide(visit));
}

function decide(visit: Visit): RouteDecision {
  const { request, routing, site, here } = visit;
  // Two slashes at the start of a redirect would lead to another host.
  const path = respell(request.pathname.replace(/[/\\]+/g, '/'));
  if (!isDecodable(path)) return { kind: 'pass', locale: visit.detected, path: request.pathname };

  const prefixed = readPrefix(path, (here ?? routing).prefix !== 'never', site, routing);
  const locale = prefixed.locale ?? impliedLocale(visit) ?? visit.detected;
  const route = toInternalPath(prefixed.rest, locale, routing.pathnames);
  const isOurs = !fits(path, routing.outside) && (route !== prefixed.rest || hasAlias(route, site));
  if (!isOurs && isLeftAlone(path, !request.wantsData, site, routing))
    return leaveAlone(visit, path);
  const isImage = fits(route, site.images);
  if (prefixed.locale && isImage && !request.isGuardedByUrl) return serve(visit, locale, route);
  if (prefixed.locale && !isOurs && !isImage && isStray(route, visit)) {
    const bare = withSlashRule(route, routing.trailingSlash);
    return { kind: 'redirect', locale, path: bare, isPersonal: true };
  }
  return localize(visit, prefixed, locale, route);
}

function leaveAlone(visit: Visit, path: string): RouteDecision {
  const { request, site, routing, detected } = visit;
  const fallback = lostFallback(request.pathname, site);
  if (fallback) {
    const { origin, target } = fallback;
    const served = { locale: detected, path: target.pathname, search: target.search };
    if (origin) return { kind: 'serve', ...served, origin };
    if (!runsHandler(served.path, site, routing))
      return { kind: 'serve', ...served, ...routeAt(served.path, routing) };
  }
  // As a route of its own it gets the locale's 404, and a guard hears of it.
  if (fallsIntoLocale(request.pathname, site, routing)) return serve(visit, detected, path);
  const route = rewrittenRoute(path, visit);
  return { kind: 'pass', locale: detected, path: request.pathname, route };
}

/** Next applies the app's rewrites after the proxy, and none may lead to a route behind a guard's back. */
function afterRewrites(visit: Visit, decision: RouteDecision): RouteDecision {
  const { site, routing } = visit;
  const { kind, locale, path, origin } = decision;
  if (kind === 'redirect' || kind === 'reload' || origin) return decision;
  const { usual, possible } = endsOf(path, site);
  if (possible.some((end) => runsHandler(end, site, routing))) return serve(visit, locale, '/404');
  const reached = usual && routeAt(usual, routing);
  return reached && fits(reached.route, site.pages) ? { ...decision, ...reached } : decision;
}

/** A prefix before what no locale has, as on a link to a file that came after the build. */
const isStray = (route: string, { site, routing }: Visit): boolean =>
  !fits(route, site.pages) && !site.rewritesAll && isLeftAlone(route, true, site, routing);

function localize(visit: Visit, prefixed: Prefixed, locale: string, route: string): RouteDecision {
  const { request, routing, here } = visit;
  const home = here && !here.locales.includes(locale) ? (domainOf(locale, routing) ?? here) : here;
  const hasPrefixes = (home ?? routing).prefix !== 'never';
  // With no prefixes a page has one URL, which is all that the app's guards know of.
  const hasOneUrl = !hasPrefixes || request.isGuardedByUrl;
  const setsCookie = home === here && isChoice(visit, locale, route);

  // A prefix stays for as long as the URL without it would give another language.
  const cookie = setsCookie ? locale : request.cookie;
  const forcePrefix =
    home === here
      ? !hasOneUrl &&
        (detectLocale({ ...request, cookie }, routing, here) !== locale ||
          (!!prefixed.locale && isForgetful(routing, here)))
      : home!.locales.length > 1;
  const path = publicPath(route, locale, routing, { domain: home ?? null, forcePrefix });

  const isCanonical = home === here && isSameSpelling(path, request.pathname);
  if (isCanonical || (request.kind === 'submit' && !hasOneUrl)) {
    const isPersonal = setsCookie || (!prefixed.locale && dependsOnReader(visit));
    return { ...serve(visit, locale, route), shownRoute: route, setsCookie, isPersonal };
  }
  // The router's fetch could be a prefetch, so only a page load may set the cookie.
  const losesChoice = !hasPrefixes && home === here && locale !== visit.detected;
  return {
    kind: losesChoice && request.kind === 'router' ? 'reload' : 'redirect',
    locale,
    path,
    route: serve(visit, locale, route).route,
    host: home === here ? undefined : home!.domain,
    setsCookie,
    isPersonal: true,
  };
}

function serve(visit: Visit, locale: string, asked: string): RouteDecision {
  const { request, routing, site } = visit;
  const alias = followAlias(
    asked,
    site.aliases.filter(({ hasLocale }) => !hasLocale),
  );
  const route = alias?.pathname ?? asked;
  // With no segment for the locale, Next applies the app's rewrites by itself.
  const path = routing.segment ? joinPaths(`/${locale}`, route) : asked;
  return {
    kind: 'serve',
    locale,
    path: isSameSpelling(path, request.pathname)
      ? request.pathname
      : withSlashRule(path, routing.trailingSlash),
    search: routing.segment && alias?.search,
    route: rewrittenRoute(path, visit) ?? withoutSlash(route),
  };
}

const hasAlias = (route: string, { aliases }: Site): boolean =>
  aliases.some(({ source, hasLocale }) => !hasLocale && fits(route, source));

/** The route that one of the app's rewrites will lead Next to, from a path in `app`. */
function rewrittenRoute(path: string, { site, routing }: Visit): string | undefined {
  const target = followAlias(
    path,
    site.aliases.filter(({ hasLocale }) => hasLocale),
  );
  return target && withoutSlash(splitLocalePrefix(target.pathname, routing).rest);
}

/** Whether loading this URL is a reader's choice of a language that detection would not give. */
function isChoice(
  { request, routing, site, here, detected }: Visit,
  locale: string,
  route: string,
): boolean {
  if (locale === detected || !readsCookie(routing, here)) return false;
  const { kind, cookie, supplied, acceptLanguage } = request;
  if ((here ?? routing).prefix === 'never') return kind === 'document' || kind === 'frame';
  // A crawler has no language to overrule, and its answer should stay cacheable.
  const hasPreference = !!(cookie || supplied || (acceptLanguage && acceptLanguage !== '*'));
  return kind === 'document' && hasPreference && !fits(route, site.handlers);
}

/** The locale of the page that a request without a prefix comes from, where that outweighs detection. */
function impliedLocale({ request, routing, here }: Visit): string | undefined {
  const { prefix, defaultLocale } = here ?? routing;
  if (prefix !== 'as-needed' || request.kind === 'document') return undefined;
  // A form is sent from a page that is already shown, whatever the cookie has become since.
  if (request.kind === 'submit') return defaultLocale;
  // That page kept its prefix because the choice could not be remembered.
  const { locale } = splitLocalePrefix(request.referrer ?? '', routing);
  return locale === defaultLocale && !request.cookie ? locale : undefined;
}

function dependsOnReader({ request, routing, here }: Visit): boolean {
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

/** Clients differ in the case of escapes, and Next has dealt with the last slash. */
const isSameSpelling = (spelt: string, given: string): boolean =>
  withoutSlash(spelt) ===
  withoutSlash(given).replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
