/** Passes a request on to Next in such a way that it ends where it was meant to, and nowhere else. */

import { LOCALE_HEADER } from './routing.js';
import type { Mark } from './table/added-rules.js';
import { isSamePath, resolve, type Target } from './table/resolve.js';
import { conditionsOf, type Place, type Rule } from './table/rules.js';
import type { RouteTable } from './table/table.js';
import { joinPaths, withBasePath } from './urls/paths.js';
import { isSameSpelling, respell, withSlashRule } from './urls/spelling.js';
import type { RouteDecision, Visit } from './visit.js';

/** The URL that Next gets, whether the request is marked, and what Next will make of it. */
export interface HandOver {
  place: Place;
  mark?: Mark;
  target: Target;
}

/** Next's rules also see the header in which the proxy passes on the locale. */
export const resolveIn = (table: RouteTable, place: Place, { request, locale }: Visit): Target =>
  resolve(place, (name) => (name === LOCALE_HEADER ? locale : request.header?.(name)), table);

export function handOver(place: Place, visit: Visit, mark?: Mark): HandOver {
  const table = mark ? visit.table.marked[mark] : visit.table;
  return { place, mark, target: resolveIn(table, place, visit) };
}

/** The URL under which Next knows a route in the visit's locale. */
export function placeInLocale(route: string, { request, routing, locale, asked }: Visit): Place {
  const path = routing.segment ? joinPaths(`/${locale}`, route) : route;
  if (isSameSpelling(path, request.pathname) && !request.isOutsideBasePath) return asked;
  return { ...asked, path: withBasePath(withSlashRule(path, routing.trailingSlash), routing) };
}

export const lacksLocale = (target: Target): boolean =>
  target.kind === 'route' && target.route.isLocalized && !target.locale;

export const isNothing = (target: Target): boolean =>
  target.kind === 'route' ? target.route.kind === 'not-found' : target.kind === 'none';

/**
 * True where no request may end: at a route under `[locale]` that would get something other than
 * a locale, at an intercepting route by its own path, or at a place that the proxy cannot tell.
 */
export function isForbidden(target: Target, { routing }: Visit): boolean {
  if (target.kind !== 'route') return target.kind === 'unknown';
  return target.route.kind === 'intercepting' || (!!routing.segment && lacksLocale(target));
}

export const isServed = (target: Target, visit: Visit): boolean =>
  !isNothing(target) && !isForbidden(target, visit);

/** Leads a request to a target that Next would not reach from `place` by itself. */
export function steer(place: Place, wanted: Target, visit: Visit): HandOver {
  const arrives = ({ target }: HandOver): boolean =>
    target.kind === wanted.kind && isSamePath(target, wanted);
  const marked = handOver(place, visit, 'early');
  if (arrives(marked) && marked.target.place.search === wanted.place.search) return marked;

  const { origin, path, search } = wanted.place;
  // Next shows the client where a proxy rewrites to, and a password or a rule's query may be a key.
  const mayHoldKey = origin?.includes('@') || search !== place.search;
  if (origin && !mayHoldKey) return { place: wanted.place, target: wanted };
  // Next parses the proxy's URL, and then applies its rules to that URL too.
  const parsed = Object.assign(new URL('http://localhost'), { pathname: path }).pathname;
  const direct = handOver({ path: parsed, search }, visit);
  if (!origin && arrives(direct)) return direct;
  return { place, target: { kind: 'unknown', place, rule: direct.target.rule ?? wanted.rule } };
}

/** The decision for a hand-over. Every request that reaches the app passes through here. */
export function conclude(way: HandOver, visit: Visit): RouteDecision {
  const { target } = way;
  if (isForbidden(target, visit)) return refuse(target.rule, visit);
  const { request, routing, table, asked, locale } = visit;
  if (target.kind === 'route' && target.locale && target.locale !== locale) {
    // A rule has led to another locale. That changes a header, which another rule may test.
    const moved = { ...visit, locale: target.locale };
    const again = handOver(way.place, moved, way.mark);
    return isSamePath(again.target, target) ? conclude(again, moved) : refuse(target.rule, visit);
  }

  const final = way.place === asked ? withoutSurprises(way, visit) : way;
  const { place } = final;
  const { origin, search } = place;
  const pathname = 'pathname' in target ? respell(target.pathname) : undefined;
  const isLocalized = target.kind === 'route' && target.route.isLocalized;
  const isAsAsked = !isLocalized && pathname === request.pathname.replace(/\/$/, '');
  const route = isAsAsked ? undefined : pathname;
  const mark = final.mark && table.marked[final.mark].value;
  if (place === asked) return { kind: 'pass', locale, path: request.pathname, mark, route };
  const path = origin ? place.path : place.path.slice(routing.basePath.length) || '/';
  return {
    kind: way.place === asked ? 'pass' : 'serve',
    locale,
    path,
    search,
    origin,
    mark,
    route,
  };
}

/**
 * Next tidies a URL for the proxy, and then routes by the untidy one. So `/status` may really be
 * `/status.rsc`, and `?a=1` may be `?nxtPa=1`. Where that could lead elsewhere, the request is
 * marked, or rewritten to the URL that the proxy saw.
 */
function withoutSurprises(way: HandOver, visit: Visit): HandOver {
  const { place, target } = way;
  const { table, request } = visit;
  if (request.isOutsideBasePath) return way;
  const rewritten = { ...way, place: { ...place } };
  const testsQuery = (rule: Rule): boolean =>
    conditionsOf(rule).some(({ type }) => type === 'query');
  if (place.search && table.rules.some(testsQuery)) return rewritten;

  const suffixed = { ...place, path: `${place.path}.rsc` };
  // Where no rule applies, the suffix only changes the end of the path that a guard has seen.
  const isPlainPage = target.kind === 'route' && target.route.isLocalized && !target.rule;
  if (isPlainPage && target.pathname !== '/' && !table.anySource.test(suffixed.path)) return way;

  const isHarmless = (mark?: Mark): boolean => {
    const other = handOver(suffixed, visit, mark).target;
    if (other.kind !== 'route' || isNothing(other)) return true;
    if (target.kind !== 'route' || other.rule?.index !== target.rule?.index) return false;
    // Between two localized pages, the suffix only changes a parameter of the path that a guard saw.
    const isNeighbour = !other.rule && target.route.isLocalized && other.route.isLocalized;
    return (other.route === target.route || isNeighbour) && !isForbidden(other, visit);
  };
  if (isHarmless(way.mark)) return way;
  const marked = handOver(place, visit, 'file');
  const keepsTarget =
    !way.mark && marked.target.kind === target.kind && isSamePath(marked.target, target);
  return keepsTarget && isHarmless('file') ? marked : rewritten;
}

/** Shows the locale's own 404 page, if a URL reaches that and nothing else. */
function refuse(obstacle: Rule | undefined, visit: Visit): RouteDecision {
  const way = handOver(placeInLocale('/404', visit), visit);
  return !way.target.rule && isNothing(way.target) && !isForbidden(way.target, visit)
    ? { ...conclude(way, visit), route: '/404', obstacle }
    : { kind: 'refuse', locale: visit.locale, path: visit.request.pathname, obstacle };
}
