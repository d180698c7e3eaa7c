/**
 * The route table holds an app's routes, files and rewrites. It has several views, which `resolve`
 * walks in the same way:
 *
 * - The table itself is what Next sees. There `[locale]` takes any first segment, also `api`.
 * - `unprefixed` is the app as its links and most of its rewrites name it, with `/about` for
 *   `/[locale]/about`. It says what a URL was meant to reach.
 * - `marked` is what Next sees for a request that the proxy has marked: see `added-rules.ts`.
 */

import type { Routing } from '../routing.js';
import { decodePath, decodeWhole } from '../urls/spelling.js';
import { rankOf } from '../urls/templates.js';
import { type Mark, markValueOf } from './added-rules.js';
import { indexRoutes } from './route-index.js';
import { compileRule, type Rewrites, type Rule, STAGES } from './rules.js';

export interface Route {
  /** The route's path without the locale's segment, as in `/users/[id]`. */
  path: string;
  /** `not-found` is a catch-all page that is only there to answer 404. */
  kind: 'page' | 'handler' | 'image' | 'not-found' | 'intercepting';
  /** Whether it is under `[locale]`. In an app with no such segment, every page is localized. */
  isLocalized: boolean;
}

/** What the build has found in the app's folders. It is JSON. */
export interface Site {
  routes: Route[];
  /** What is in `public`. */
  files: string[];
  /** A regular expression for the paths that Next or its host answers before any route. */
  ownPaths: string;
}

/** What stands at a path. `pathname` has neither the `basePath` nor the locale. */
export type Found =
  | { kind: 'file'; pathname: string }
  | { kind: 'route'; pathname: string; route: Route; locale?: string };

export interface RouteTable {
  basePath: string;
  rules: Rule[];
  /** Fits a path if the source of any rule does. Most paths fit none, and then no rule is tried. */
  anySource: RegExp;
  /** Whether the proxy sees all of a request, as it does with `skipProxyUrlNormalize`. */
  seesHidden?: boolean;
  /** Finds a file, or a route with no parameters. */
  findStatic(path: string, isRewritten: boolean): Found | undefined;
  findDynamic(path: string, isRewritten: boolean): Found | undefined;
}

export interface AppTable extends RouteTable {
  unprefixed: RouteTable;
  /** `value` is that of the header which marks a request. It is missing if no such rule was added. */
  marked: Record<Mark, RouteTable & { value?: string }>;
  /** Finds the localized route for a path with no prefix. */
  findPage(path: string): Route | undefined;
}

/** What the proxy knows of Next's config. Sources and destinations have the `basePath`. */
export interface NextSettings {
  rewrites?: Rewrites;
  isCaseSensitive?: boolean;
  seesHidden?: boolean;
}

export function createTable(routing: Routing, site: Site, next: NextSettings = {}): AppTable {
  const { basePath, segment, locales } = routing;
  const all = STAGES.flatMap((stage) =>
    (next.rewrites?.[stage] ?? []).map((rule) => ({ ...rule, stage })),
  )
    // Next lists its intercepting routes as rewrites. Each stands for the route at its source.
    .filter(({ destination }) => !/\/\(\.{1,3}\)/.test(destination))
    .map((rule, index) => compileRule({ ...rule, index }, next.isCaseSensitive));
  const own = all.filter((rule) => !markValueOf(rule));
  const withRules = (rules: Rule[]) => {
    const anySource = RegExp(rules.map(({ pattern }) => pattern.source).join('|') || '(?!)', 'i');
    return { basePath, rules, anySource, seesHidden: next.seesHidden };
  };

  const isUnderSegment = (route: Route): boolean => !!segment && route.isLocalized;
  const findUnderSegment = indexRoutes(site.routes.filter(isUnderSegment));
  const findAtRoot = indexRoutes(site.routes.filter((route) => !isUnderSegment(route)));
  const findPage = indexRoutes(site.routes.filter(isPage));
  const findStatic = staticLookup(site, segment);

  function findDynamic(path: string): Found | undefined {
    const root = findAtRoot(path);
    const [, first = '', rest] = /^\/([^/]+)(.*)/s.exec(path) ?? [];
    // A name beats `[locale]`, and `[locale]` beats a catch-all.
    const route = first && !startsWithName(root) && findUnderSegment(rest || '/');
    if (!route) return root && { kind: 'route', pathname: path, route: root };
    const locale = locales.find((name) => name === decodePath(first));
    return { kind: 'route', pathname: rest || '/', route, locale };
  }
  const table = { ...withRules(own), findStatic, findDynamic };

  function findUnprefixed(path: string, isRewritten: boolean): Found | undefined {
    if (isRewritten && locales.includes(path.split('/')[1]!)) return findDynamic(path);
    const [page, root] = [findPage(decodePath(path)), findAtRoot(path)];
    const isRootBetter = startsWithName(root) && !(page && rankOf(page.path) < rankOf(root.path));
    const route = isRootBetter ? root : page;
    return route && { kind: 'route', pathname: path, route };
  }
  function findUnprefixedStatic(path: string, isRewritten: boolean): Found | undefined {
    const found = path === '/' ? undefined : findStatic(path);
    const page = found ? undefined : findUnprefixed(path, isRewritten);
    const isStatic = page?.kind === 'route' && !page.locale && !page.route.path.includes('[');
    return isStatic ? page : found;
  }
  const unprefixed = {
    ...withRules(own.map((rule) => forRealLocales(rule, routing, next))),
    findStatic: findUnprefixedStatic,
    findDynamic: findUnprefixed,
  };
  function markedAs(mark: Mark): AppTable['marked'][Mark] {
    const added = all.filter((rule) => markValueOf(rule)?.startsWith(mark));
    const met = added.map((rule) => ({
      ...rule,
      has: rule.has!.slice(1),
      isDeadEnd: mark === 'file',
    }));
    const rules = [...own, ...met].toSorted((one, other) => one.index - other.index);
    return { ...table, ...withRules(rules), value: added[0] && markValueOf(added[0]) };
  }
  return {
    ...table,
    unprefixed: segment ? unprefixed : table,
    marked: { file: markedAs('file'), early: markedAs('early') },
    findPage,
  };
}

/** True for a localized route that has something to show. */
export const isPage = ({ isLocalized, kind }: Route): boolean =>
  isLocalized && kind !== 'not-found' && kind !== 'intercepting';

export const startsWithName = (route: Route | undefined): route is Route =>
  !!route && /^\/[^[]/.test(route.path);

/** Next tries a path as it came, decoded and encoded. It also finds a route by its very template. */
function staticLookup(
  site: Site,
  segment: string | undefined,
): (path: string) => Found | undefined {
  const encode = (path: string): string => path.split('/').map(encodeURIComponent).join('/');
  const entries = new Map<string, Found>();
  for (const route of site.routes) {
    const start = segment && route.isLocalized ? `/[${segment}]` : '';
    const template = start && route.path === '/' ? start : start + route.path;
    entries.set(template, { kind: 'route', pathname: route.path, route });
  }
  for (const pathname of site.files) entries.set(encode(pathname), { kind: 'file', pathname });
  const ownPaths = RegExp(site.ownPaths);
  return (path) => {
    if (ownPaths.test(path)) return { kind: 'file', pathname: path };
    if (!/[^\w/.-]/.test(path)) return entries.get(path);
    const encoded = encode(path.replace(/\p{Cs}/gu, ''));
    return entries.get(path) ?? entries.get(decodeWhole(path) ?? path) ?? entries.get(encoded);
  };
}

/** `/:locale/old` is meant for `/de/old`, and not for the page `/users/old`. */
function forRealLocales(rule: Rule, { basePath, locales }: Routing, next: NextSettings): Rule {
  const [start] = /^\/:(locale|lang)(?=\/|$)/.exec(rule.source.slice(basePath.length)) ?? [];
  if (!start) return rule;
  const source = rule.source.replace(start, `${start}(${locales.join('|')})`);
  return compileRule({ ...rule, source }, next.isCaseSensitive);
}
