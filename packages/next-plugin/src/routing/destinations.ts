/** Where the app's rewrites lead. */

import { fits, splitHref, splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';
import {
  afterFirstSegment,
  type Alias,
  fitsBeside,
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

function follow(rewrite: NextRewrite, path: string): URL | undefined {
  const values = rewrite.source.exec(path)?.slice(1);
  return values && destinationOf(rewrite, values, String);
}

/**
 * Next tries dynamic routes before `fallback` rewrites, so it would give `/old/login` to
 * `/[locale]/login`. This is where such a path was meant to lead.
 */
export function lostFallback(
  path: string,
  site: Site,
): { origin?: string; target: URL } | undefined {
  const first = site.rewrites?.find(({ source }) => source.test(path));
  if (!first || !isPlainFallback(first) || fits(path, site.served)) return undefined;
  const pages = fits(path, site.usualFiles) ? site.namedPages : site.pages;
  if (!fits(afterFirstSegment(path), pages)) return undefined;
  return { origin: first.origin, target: follow(first, path)! };
}

/**
 * A condition, or a parameter in the host, is for Next to work out. And Next shows the client where
 * a proxy rewrites to, so a query or a password, which may be secret, is left to Next too.
 */
const isPlainFallback = ({ stage, hasCondition, origin, destination }: NextRewrite): boolean =>
  stage === 'fallback' &&
  !hasCondition &&
  (!origin || (!/@|:[a-z_]/i.test(origin) && !destination.includes('?')));

/** The paths in the app that Next may rewrite one to: if no rule's condition holds, and if one does. */
export function endsOf(path: string, site: Site): { usual?: string; possible: string[] } {
  const { rewrites = [] } = site;
  if (!rewrites.some(({ source }) => source.test(path)) || fitsBeside(path, site.served))
    return { possible: [] };
  const endWith = (met?: NextRewrite): string | undefined => {
    const rules = rewrites.filter((rule) => !rule.hasCondition || rule === met);
    const end = endOf(path, rules, site);
    return end === path ? undefined : end;
  };
  const usual = endWith();
  const others = rewrites.filter(({ hasCondition }) => hasCondition).map(endWith);
  return { usual, possible: [usual, ...others].filter((end) => end !== undefined) };
}

/** Takes Next's steps, up to the first file or route. Nothing, if they lead to another server. */
function endOf(start: string, rules: NextRewrite[], site: Site): string | undefined {
  let path = start;
  let triesRoutes = false;
  for (const rule of rules) {
    if (rule.stage !== 'beforeFiles' && fitsBeside(path, site.served)) break;
    triesRoutes ||= rule.stage === 'fallback';
    if (triesRoutes && fits(afterFirstSegment(path), site.pages)) break;
    const target = follow(rule, path);
    if (!target) continue;
    if (rule.origin) return undefined;
    path = target.pathname;
    triesRoutes = rule.stage !== 'beforeFiles';
  }
  return path;
}

/**
 * Whether Next would take the first segment for the locale and run a Route Handler, as it does
 * `/[locale]/export` for `/api/export`. Unlike a page, that does not refuse what is no locale.
 */
export function runsHandler(path: string, site: Site, routing: Routing): boolean {
  if (splitLocalePrefix(path, routing).locale || fitsBeside(path, site.served)) return false;
  const rest = afterFirstSegment(path);
  return fits(rest, site.handlers) && fits(rest, site.namedPages);
}

/** The route at a path in `app`, if that starts with a locale. */
export function routeAt(
  path: string,
  routing: Routing,
): { locale: string; route: string } | undefined {
  const { locale, rest } = splitLocalePrefix(respell(path), routing);
  return locale ? { locale, route: withoutSlash(rest) } : undefined;
}

/** With the slash before it, and with a pattern after it, which a destination may repeat. */
const PARAMETER = /(\/?):(\w+)(?:\((?:[^()]|\([^()]*\))*\))?[*+]?/g;

function destinationOf(
  { names, destination }: Rewrite,
  found: Array<string | undefined>,
  encode: (value: string) => string,
): URL {
  const values = new Map(names.map((name, at) => [name, found[at] ?? '']));
  const filled = destination.replace(PARAMETER, (parameter, slash: string, name: string) => {
    const value = values.get(name);
    return value === undefined ? parameter : value && slash + encode(value);
  });
  const { path, suffix } = splitHref(filled);
  const url = new URL(path.replace(/[/\\]+/g, '/') + suffix, 'http://localhost');
  // As in Next, named parameters go into the query unless the destination uses any.
  if (filled === destination)
    for (const [name, value] of values) if (!/^\d/.test(name)) url.searchParams.set(name, value);
  return url;
}

const encodeValue = (value: string): string =>
  value.split('/').map(encodeURIComponent).join('/').replaceAll('%252F', '%2F');
