/** What the proxy knows of the app beyond `Routing`, and no browser needs. */

import { fits, type Prefixed, splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';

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
  /** All the rewrites, in the order in which Next tries them. */
  rewrites?: NextRewrite[];
  /** What Next serves with no rule's help: its own files, `public` and routes beside the locales. */
  served?: string;
  /** The files that it may serve besides, such as a sitemap that is written after the build. */
  usualFiles?: string;
}

export interface Rewrite {
  /** Those of the groups in its source. */
  names: string[];
  /** As in `/users/:name?tab=all`. */
  destination: string;
}

export interface Alias extends Rewrite {
  source: string;
  /** Whether it is written with locales, so that Next can apply it to the path in `app`. */
  hasLocale: boolean;
}

export interface NextRewrite extends Rewrite {
  /** As in Next, for a path that has not been decoded. */
  source: RegExp;
  stage: 'beforeFiles' | 'afterFiles' | 'fallback';
  hasCondition: boolean;
  /** That of the destination, if it is another server's. */
  origin?: string;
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
  if (!segment || fitsBeside(path, site.known)) return false;
  const rest = afterFirstSegment(path);
  if (!fits(rest, /\.[^/]+$/.test(path) ? site.namedPages : site.pages)) return false;
  // A rewrite may have a condition. Where that fails, a page refuses what is no locale by itself.
  return !fits(path, site.rewritten) || fits(rest, site.handlers);
}

/** With an escape in its first segment, a path fits only `[locale]`. */
export const fitsBeside = (path: string, source: string | undefined): boolean =>
  !/%[2-7]/.test(path.split('/')[1]!) && fits(path, source);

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

export const afterFirstSegment = (path: string): string => path.replace(/^\/[^/]*/, '');
