/** Serves a localized route at its one right URL for this reader, or redirects to that URL. */

import { detectLocale, readsCookie } from './detect.js';
import { conclude, type HandOver } from './hand-over.js';
import {
  domainOf,
  isForgetful,
  type Prefixed,
  publicPath,
  sharesPrefix,
  splitLocalePrefix,
} from './urls/paths.js';
import { isSameSpelling, withoutSlash } from './urls/spelling.js';
import type { RouteDecision, Visit } from './visit.js';

export function localize(
  prefixed: Prefixed,
  route: string,
  way: HandOver,
  visit: Visit,
): RouteDecision {
  const { request, routing, here, locale } = visit;
  const served = serve(route, way, visit);
  const kind = way.target.kind === 'route' ? way.target.route.kind : 'page';
  // Next links to a metadata image by its path in `app`.
  if (kind === 'image' && prefixed.locale && !routing.isGuardedByUrl) return served;

  const home = here && !here.locales.includes(locale) ? (domainOf(locale, routing) ?? here) : here;
  const hasPrefixes = (home ?? routing).prefix !== 'never';
  // With no prefixes a page has one URL, which is all that the app's guards know of.
  const hasOneUrl = !hasPrefixes || routing.isGuardedByUrl;
  const setsCookie = home === here && isChoice(visit, kind === 'handler');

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
    const isDetected = !prefixed.locale || (!here && sharesPrefix(locale, routing));
    const isPersonal = setsCookie || (isDetected && dependsOnReader(visit, prefixed));
    return {
      ...served,
      shownRoute: kind === 'handler' ? undefined : route,
      setsCookie,
      isPersonal,
    };
  }
  // The router's fetch could be a prefetch, so only a page load may set the cookie.
  const losesChoice = !hasPrefixes && home === here && locale !== visit.detected;
  return {
    kind: losesChoice && request.kind === 'router' ? 'reload' : 'redirect',
    locale,
    path,
    route: served.route,
    host: home === here ? undefined : home!.domain,
    setsCookie,
    isPersonal: true,
  };
}

/** A guard hears of the route even where the table has nothing at its path. */
export function serve(route: string, way: HandOver, visit: Visit): RouteDecision {
  const decision = conclude(way, visit);
  const kind = decision.kind === 'pass' ? 'serve' : decision.kind;
  return { ...decision, kind, route: decision.route ?? withoutSlash(route) };
}

/** Whether loading this URL is a reader's choice of a language that detection would not give. */
function isChoice(
  { request, routing, here, detected, locale }: Visit,
  isHandler: boolean,
): boolean {
  if (locale === detected || !readsCookie(routing, here)) return false;
  const { kind, cookie, supplied, acceptLanguage } = request;
  if ((here ?? routing).prefix === 'never') return kind === 'document' || kind === 'frame';
  // A crawler has no language to overrule, and its answer should stay cacheable.
  const hasPreference = !!(cookie || supplied || (acceptLanguage && acceptLanguage !== '*'));
  return kind === 'document' && hasPreference && !isHandler;
}

/** The locale of the page that a request without a prefix comes from, where that outweighs detection. */
export function impliedLocale({ request, routing, here }: Visit): string | undefined {
  const { prefix, defaultLocale } = here ?? routing;
  if (prefix !== 'as-needed' || request.kind === 'document') return undefined;
  // A form is sent from a page that is already shown, whatever the cookie has become since.
  if (request.kind === 'submit') return defaultLocale;
  // That page kept its prefix because the choice could not be remembered.
  const { locale } = splitLocalePrefix(request.referrer ?? '', routing, here?.locales);
  return locale === defaultLocale && !request.cookie ? locale : undefined;
}

function dependsOnReader({ request, routing, here }: Visit, prefixed: Prefixed): boolean {
  const { prefix, locales } = here ?? routing;
  // There the page itself is always in the default locale. Other readers get a redirect.
  if (routing.sharedCache && prefix === 'as-needed' && !prefixed.locale) return false;
  const isDetected =
    routing.detection || readsCookie(routing, here) || request.supplied !== undefined;
  return isDetected && locales.length > 1;
}
