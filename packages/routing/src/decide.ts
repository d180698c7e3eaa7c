/** Decides whether a URL belongs to a locale or to Next, and which URL Next gets for it. */

import { detectLocale, findDomain } from './detect.js';
import {
  conclude,
  type HandOver,
  handOver,
  isForbidden,
  isNothing,
  isServed,
  lacksLocale,
  placeInLocale,
  resolveIn,
  steer,
} from './hand-over.js';
import { impliedLocale, localize, serve } from './localize.js';
import type { Routing } from './routing.js';
import type { Target } from './table/resolve.js';
import { type Rule, startsWithParameter } from './table/rules.js';
import { type AppTable, isPage, startsWithName } from './table/table.js';
import { toInternalPath } from './urls/pathnames.js';
import { fits, type Prefixed, splitLocalePrefix, withBasePath } from './urls/paths.js';
import { decodePath, decodeWhole, respell, withoutSlash, withSlashRule } from './urls/spelling.js';
import type { RequestFacts, RouteDecision, Visit } from './visit.js';

/** The types of file that people open by URL. Any other ending may be a name, as in `jane.doe`. */
const DOCUMENT =
  /\.(xml|xsl|rss|atom|json|webmanifest|txt|md|csv|html?|pdf|zip|gz|[cm]?js|css|map|wasm|png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|woff2?|[ot]tf|\w*[\d_]\w*)$/i;
const EXTENSION = /\.[^/]+$/;

/** What to do with a request. Pure, so every routing rule is a row in a table test. */
export function decideRoute(
  request: RequestFacts,
  routing: Routing,
  table: AppTable,
): RouteDecision {
  const { pathname, search = '', isOutsideBasePath } = request;
  const here = findDomain(request.host, routing);
  const detected = detectLocale(request, routing, here);
  const asked = { path: isOutsideBasePath ? pathname : withBasePath(pathname, routing), search };
  const anyLocale: Visit = { request, routing, table, here, detected, locale: detected, asked };

  // Two slashes at the start of a redirect would lead to another host.
  const path = respell(pathname.replace(/[/\\]+/g, '/'));
  // Next's rules ignore the case of the `basePath`, and its routes do not.
  if (
    isOutsideBasePath &&
    `${path}/`.toLowerCase().startsWith(`${routing.basePath}/`.toLowerCase())
  )
    return { kind: 'redirect', locale: detected, path: path.slice(routing.basePath.length) || '/' };
  if (isOutsideBasePath || decodeWhole(path) === undefined) return leaveAlone(anyLocale);

  const isOutside = fits(path, routing.outside);
  const prefixed = isOutside ? { rest: path } : readPrefix(path, anyLocale);
  const locale = prefixed.locale ?? impliedLocale(anyLocale) ?? detected;
  const visit = { ...anyLocale, locale };
  const route = isOutside ? path : toInternalPath(prefixed.rest, locale, routing.pathnames);
  const isBare = route === path;
  const start = isBare ? asked : { path: withBasePath(route, routing), search };
  const meant = resolveIn(table.unprefixed, start, visit);
  const belongsToNext = hasNoLocale(route, meant, routing);
  if (isBare && belongsToNext) return leaveAlone(anyLocale);

  const way = inLocale(route, belongsToNext ? undefined : meant, visit);
  if (way.target.kind === 'route' && isPage(way.target.route))
    return localize(prefixed, route, way, visit);

  // No page has this path. Next may have something at the URL as it came, or in the locale.
  const plain = handOver(asked, visit);
  const hasRuleInLocale = !!way.target.rule && isServed(way.target, visit);
  const isSameRule = way.target.rule === plain.target.rule;
  if (isServed(plain.target, visit) && (prefixed.locale || isSameRule || !hasRuleInLocale))
    return conclude(plain, visit);
  if (hasRuleInLocale) return localize(prefixed, route, way, visit);

  const isDocument = isNothing(meant) && DOCUMENT.test(route);
  if (prefixed.locale && (isDocument || belongsToNext)) {
    const bare = withSlashRule(route, routing.trailingSlash);
    return { kind: 'redirect', locale, path: bare, isPersonal: true };
  }
  // It may be a file that came after the build, or be meant for a rule whose condition failed.
  const looksLikeFile = (request.wantsData ? EXTENSION : DOCUMENT).test(path);
  const isForNext = looksLikeFile || table.unprefixed.anySource.test(asked.path);
  if (isBare && isForNext && isNothing(meant)) return leaveAlone(anyLocale);
  return localize(prefixed, route, way, visit);
}

/** With no prefixes in use, a page such as `/it/helpdesk` is not taken for Italian. */
function readPrefix(path: string, visit: Visit): Prefixed {
  const { routing, table, here, detected } = visit;
  const prefixed = splitLocalePrefix(path, routing, here?.locales ?? [detected]);
  if ((here ?? routing).prefix !== 'never' || !prefixed.locale) return prefixed;
  const [page, afterPrefix] = [path, prefixed.rest].map((each) =>
    table.findPage(decodePath(withoutSlash(each))),
  );
  if (startsWithName(page) || (page && !afterPrefix)) return { rest: path };
  // Each further prefix would cost a redirect of its own.
  return { ...readPrefix(prefixed.rest, visit), locale: prefixed.locale };
}

/** Whether a path with no prefix is Next's to answer, such as a file or a route under `/api`. */
function hasNoLocale(route: string, meant: Target, routing: Routing): boolean {
  if (meant.kind !== 'none' && !lacksLocale(meant)) return true;
  const { outside, basePath } = routing;
  const end = meant.place.path.slice(basePath.length);
  // A dynamic page may fit the name of a file that came after the build, but is not meant by it.
  const isFile = (path: string): boolean => EXTENSION.test(path) && fits(path, outside);
  if (isFile(end) || (isFile(route) && takesAny(meant.rule, routing))) return true;
  return fits(route, outside) && fits(end, outside);
}

/** A rule such as `/:slug` is not meant for a sitemap that was written after the build. */
const takesAny = (rule: Rule | undefined, { basePath }: Routing): boolean =>
  !!rule && startsWithParameter(rule.source.slice(basePath.length));

/** Next knows nothing of prefixes, so a rewrite from `/u/:name` to a page is ours to apply. */
function inLocale(route: string, meant: Target | undefined, visit: Visit): HandOver {
  const place = placeInLocale(route, visit);
  const direct = handOver(place, visit);
  if (!visit.routing.segment || !meant?.rule || meant.kind !== 'route') return direct;
  const { rule } = direct.target;
  if (rule && rule.index <= meant.rule.index && isServed(direct.target, visit)) return direct;
  const { path } = placeInLocale(respell(meant.pathname), visit);
  return steer(place, { ...meant, place: { path, search: meant.place.search } }, visit);
}

/** Lets Next serve a URL that belongs to no locale, and keeps `[locale]` from taking it. */
function leaveAlone(visit: Visit): RouteDecision {
  const { request, routing, table, asked } = visit;
  const plain = handOver(asked, visit);
  const { target } = plain;
  if (isServed(target, visit)) return conclude(plain, visit);
  const meant = resolveIn(table.unprefixed, asked, visit);
  if (isServed(meant, visit)) return conclude(steer(asked, meant, visit), visit);
  if (target.kind !== 'route' || !isForbidden(target, visit)) return conclude(plain, visit);

  // The table has nothing here, but a file may have come after the build.
  const isAtAsked = !meant.rule || (EXTENSION.test(asked.path) && takesAny(meant.rule, routing));
  const file = isAtAsked ? asked : meant.place;
  const mayBeFile = isNothing(target) || /\.[^/]+$|\/[._]/.test(file.path);
  if (mayBeFile && table.marked.file.value) {
    const byRule = handOver(asked, visit, 'file');
    const arrives = byRule.target.place.path === file.path;
    return conclude(arrives ? byRule : handOver(file, visit, 'file'), visit);
  }
  // If the config has dropped the added rules, Next's own scripts still have to load.
  if (mayBeFile && !startsWithName(target.route))
    return { kind: 'pass', locale: visit.locale, path: request.pathname };
  if (target.rule) return conclude(plain, visit);
  // As a route of its own it gets the locale's 404 page, and a guard hears of it.
  const route = respell(request.pathname);
  return serve(route, handOver(placeInLocale(route, visit), visit), visit);
}
