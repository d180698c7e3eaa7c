/** Where the app's rewrites lead. */

import { fits, splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';
import {
  afterFirstSegment,
  type Alias,
  isKnown,
  type NextRewrite,
  type Rewrite,
  type Site,
} from './site.js';
import { decodePath, respell, withoutSlash } from './spelling.js';

/** Where the first rewrite that fits leads, with its query. */
export function followAlias(path: string, aliases: Alias[]): URL | undefined {
  const alias = aliases.find(({ source }) => fits(path, source));
  if (!alias) return undefined;
  const [, ...values] = RegExp(alias.source).exec(decodePath(path.replace(/\/$/, '')))!;
  return destinationOf(alias, values, encodeValue);
}

export interface Destination extends Pick<NextRewrite, 'origin' | 'isPlainFallback'> {
  target: URL;
}

/** Each place that Next may rewrite a path to, in its order. A rule with a condition may be passed over. */
export const destinationsOf = (path: string, { rewrites = [] }: Site): Destination[] =>
  rewrites.flatMap((rewrite) => {
    const { source, origin, isPlainFallback } = rewrite;
    const values = RegExp(source, 'i').exec(path)?.slice(1);
    return values
      ? { origin, isPlainFallback, target: destinationOf(rewrite, values, String) }
      : [];
  });

/**
 * Next tries dynamic routes before `fallback` rewrites, so it would give `/old/login` to
 * `/[locale]/login`. This is where such a path was meant to lead.
 */
export function lostFallback(path: string, site: Site): Destination | undefined {
  const [first] = destinationsOf(path, site);
  const isLost =
    first?.isPlainFallback && !fits(path, site.served) && fits(afterFirstSegment(path), site.pages);
  return isLost ? first : undefined;
}

/**
 * Whether Next would take the first segment for the locale and run a Route Handler, as it does
 * `/[locale]/export` for `/api/export`. Unlike a page, that does not refuse what is no locale.
 */
export function runsHandler(
  { origin, target }: Destination,
  site: Site,
  routing: Routing,
): boolean {
  const { pathname } = target;
  if (origin || splitLocalePrefix(pathname, routing).locale) return false;
  const rest = afterFirstSegment(pathname);
  return fits(rest, site.handlers) && fits(rest, site.namedPages) && !isKnown(pathname, site);
}

/** The route at a destination that names its locale. */
export function routeAt(
  { origin, target }: Destination,
  routing: Routing,
): { locale: string; route: string } | undefined {
  const { locale, rest } = splitLocalePrefix(respell(target.pathname), routing);
  return locale && !origin ? { locale, route: withoutSlash(rest) } : undefined;
}

function destinationOf(
  { names, destination }: Rewrite,
  found: Array<string | undefined>,
  encode: (value: string) => string,
): URL {
  const values = new Map(names.map((name, at) => [name, found[at] ?? '']));
  const filled = destination.replace(/(\/?):(\w+)[*+]?/g, (parameter, slash, name: string) => {
    const value = values.get(name);
    return value === undefined ? parameter : value && slash + encode(value);
  });
  const url = new URL(filled.replace(/\/+/g, '/'), 'http://localhost');
  // As in Next, parameters go into the query unless the destination uses any.
  if (filled === destination) for (const [name, value] of values) url.searchParams.set(name, value);
  return url;
}

const encodeValue = (value: string): string =>
  value.split('/').map(encodeURIComponent).join('/').replaceAll('%252F', '%2F');
