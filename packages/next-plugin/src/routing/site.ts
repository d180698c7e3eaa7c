/** What the proxy knows of the app beyond `Routing`, and no browser needs. */

import { fits, type Prefixed, splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';
import { decodePath } from './spelling.js';

/** Each string is a regular expression for `fits`. */
export interface Site {
  /** The routes that belong to the locales, less a catch-all that only answers 404. */
  pages?: string;
  /** Those of them that start with a name and not with a parameter. */
  namedPages?: string;
  /** Those of them that are Route Handlers. */
  handlers?: string;
  /** Those of them that are metadata images. Next links to these by their path in `app`. */
  images?: string;
  /** What Next is known to serve beside the locales. */
  known?: string;
  /** The app's rewrites to its own pages, in their order. */
  aliases: Alias[];
  /** The sources of all the rewrites, less those that start with a locale. */
  rewritten?: string;
  /** Whether one of them starts with a parameter, and so may be meant for prefixed URLs too. */
  rewritesAll?: boolean;
  /** The `fallback` rewrites that the proxy can apply in Next's place, in their order. */
  fallbacks?: Fallback[];
  /** What beats them: files, routes beside the locales and every other rewrite. */
  beforeFallbacks?: string;
}

export interface Rewrite {
  /** With a group for each of `names`. */
  source: string;
  names: string[];
  /** As in `/users/:name?tab=all`. */
  destination: string;
}

export interface Fallback extends Rewrite {
  /** That of the destination, if it is another server's. */
  origin?: string;
}

export interface Alias extends Rewrite {
  /** Whether it is written with locales, so that Next can apply it to the path in `app`. */
  hasLocale: boolean;
}

/** The types of file that people open by URL. Any other ending may be a name, as in `jane.doe`. */
const DOCUMENT =
  /\.(xml|xsl|rss|atom|json|webmanifest|txt|md|csv|html?|pdf|zip|gz|[cm]?js|css|map|wasm|png|jpe?g|gif|svg|webp|avif|ico|mp[34]|webm|woff2?|[ot]tf|\w*[\d_]\w*)$/i;

/** Whether a path, as it would be with no prefix, is Next's to answer and belongs to no locale. */
export function isLeftAlone(
  path: string,
  wantsPage: boolean,
  site: Site,
  routing: Routing,
): boolean {
  if (fits(path, routing.outside)) return true;
  if (splitLocalePrefix(path, routing).locale || fits(path, site.pages)) return false;
  // No page has it, so it can only be a rewrite, or a file that came after the build.
  const isFile = wantsPage ? DOCUMENT.test(path) : /\.[^/]+$/.test(path);
  return isFile || fits(path, site.rewritten);
}

/**
 * Whether Next, left alone, would take the first segment for the locale and run one of our routes:
 * `/api/account` fits `/[locale]/account`. What may be a file still passes, unless the route has a name.
 */
export function fallsIntoLocale(path: string, site: Site, { segment }: Routing): boolean {
  if (!segment || (!/%[2-7]/.test(path.split('/')[1]!) && fits(path, site.known))) return false;
  const rest = afterFirstSegment(path);
  // A rewrite may have a condition. Where that fails, a page refuses what is no locale by itself.
  if (fits(path, site.rewritten)) return fits(rest, site.handlers);
  return fits(rest, /\.[^/]+$/.test(path) ? site.namedPages : site.pages);
}

/** With no prefixes in use, a page such as `/it/helpdesk` is not taken for Italian. */
export function readPrefix(
  path: string,
  hasPrefixes: boolean,
  site: Site,
  routing: Routing,
): Prefixed {
  const prefixed = splitLocalePrefix(path, routing);
  if (hasPrefixes || !prefixed.locale) return prefixed;
  const isPage =
    fits(path, site.namedPages) || (fits(path, site.pages) && !fits(prefixed.rest, site.pages));
  if (isPage) return { rest: path };
  // Each further prefix would cost a redirect of its own.
  return { ...readPrefix(prefixed.rest, false, site, routing), locale: prefixed.locale };
}

/** Where the first rewrite that fits leads, with its query. */
export function followAlias(path: string, aliases: Alias[]): URL | undefined {
  const alias = aliases.find(({ source }) => fits(path, source));
  if (!alias) return undefined;
  const [, ...values] = RegExp(alias.source).exec(decodePath(path.replace(/\/$/, '')))!;
  return destinationOf(alias, values, encodeValue);
}

/**
 * Next tries dynamic routes before `fallback` rewrites, so it would give `/old/login` to
 * `/[locale]/login`. This is where such a path was meant to lead. As in Next, it is not decoded.
 */
export function followFallback(
  path: string,
  { fallbacks = [], beforeFallbacks, pages }: Site,
): { origin?: string; target: URL } | undefined {
  const fallback = fallbacks.find(({ source }) => RegExp(source).test(path));
  if (!fallback || fits(path, beforeFallbacks) || !fits(afterFirstSegment(path), pages))
    return undefined;
  const [, ...values] = RegExp(fallback.source).exec(path)!;
  return { origin: fallback.origin, target: destinationOf(fallback, values, String) };
}

const afterFirstSegment = (path: string): string => path.replace(/^\/[^/]*/, '');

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
