/** The one rule for URLs, which the proxy, links and metadata all ask. No path holds the `basePath`. */

import { createCache, findLocale } from '@ftlkit/core';
import { toInternalPath, toLocalizedPath } from './pathnames.js';
import type { Domain, Routing } from './routing.js';
import { decodePath, respell, withSlashRule } from './spelling.js';

export interface Prefixed {
  locale?: string;
  rest: string;
}

/** A locale's name counts as its prefix too, in any spelling. The longest prefix wins. */
export function splitLocalePrefix(path: string, { locales, prefixes = {} }: Routing): Prefixed {
  const [, first = ''] = path.split('/', 2);
  let locale = findLocale(first, locales);
  let length = first.length + 1;
  for (const [name, prefix] of Object.entries(prefixes)) {
    const fits = `${path}/`.toLowerCase().startsWith(`${prefix.toLowerCase()}/`);
    if (fits && prefix.length >= length) [locale, length] = [name, prefix.length];
  }
  return locale ? { locale, rest: path.slice(length) || '/' } : { rest: path };
}

export const joinPaths = (prefix: string, path: string): string =>
  prefix && path === '/' ? prefix : prefix + path;

export const withBasePath = (path: string, { basePath, trailingSlash }: Routing): string =>
  path === '/' ? withSlashRule(basePath || path, trailingSlash) : basePath + path;

export const domainOf = (locale: string, routing: Routing): Domain | undefined =>
  routing.domains.find(({ defaultLocale }) => defaultLocale === locale) ??
  routing.domains.find(({ locales }) => locales.includes(locale));

const patterns = createCache<RegExp>();

/** `source` is one of the build's regular expressions over decoded paths. */
export const fits = (path: string, source: string | undefined): boolean =>
  !!source && patterns(source, () => RegExp(source)).test(decodePath(path.replace(/\/$/, '')));

export interface PathOptions {
  /** Default: the locale's own. `null` is a host that is none of the domains. */
  domain?: Domain | null;
  forcePrefix?: boolean;
}

/** The path in the address bar for a route that belongs to the locales. */
export function publicPath(
  route: string,
  locale: string,
  routing: Routing,
  { domain = domainOf(locale, routing), forcePrefix }: PathOptions = {},
): string {
  const path = toLocalizedPath(route, locale, routing.pathnames);
  const { prefix, defaultLocale } = domain ?? routing;
  // Without its prefix, /en/de would be the German home page, and /en/x.pdf perhaps a file.
  const isAmbiguous = !!splitLocalePrefix(path, routing).locale || fits(path, routing.outside);
  const isPrefixed =
    forcePrefix ||
    prefix === 'always' ||
    (prefix === 'as-needed' && (locale !== defaultLocale || isAmbiguous));
  const start = isPrefixed ? (routing.prefixes?.[locale] ?? `/${locale}`) : '';
  return withSlashRule(joinPaths(start, path), routing.trailingSlash);
}

/** The route that a path in the address bar stands for. */
export function routePath(path: string, locale: string, routing: Routing): string {
  const prefixed = splitLocalePrefix(respell(path), routing);
  return toInternalPath(prefixed.rest, prefixed.locale ?? locale, routing.pathnames);
}

export const isInternal = (href: string): boolean => /^\/(?![/\\])/.test(href);

export function splitHref(href: string): { path: string; suffix: string } {
  const end = href.search(/[?#]|$/);
  return { path: href.slice(0, end), suffix: href.slice(end) };
}

/** Whether an href leads to the locales. One that is external, relative, a file or the like does not. */
export const isLocalized = (href: string, routing: Routing): boolean =>
  isInternal(href) && !fits(splitHref(href).path, routing.outside);

/**
 * The href of a route in a locale. A link that switches the locale has to name it, so that the
 * proxy sees the choice.
 */
export function localizeHref(
  href: string,
  locale: string,
  routing: Routing,
  { namesLocale = false } = {},
): string {
  if (!isLocalized(href, routing)) return href;
  const { path, suffix } = splitHref(href);
  return (
    publicPath(respell(path), locale, routing, { forcePrefix: namesLocale && !routing.isExport }) +
    suffix
  );
}

/** Whether a locale's URLs are its own, so that the router can switch without the proxy's help. */
export const switchesInPlace = (routing: Routing): boolean =>
  routing.prefix === 'always' && !routing.domains.length && !routing.hasLayoutAbove;

/** With no cookie, only the prefix keeps detection from undoing the reader's choice. */
export const isForgetful = (routing: Routing, domain?: Domain): boolean =>
  !routing.cookie &&
  routing.detection &&
  (domain ?? routing).prefix === 'as-needed' &&
  (domain ?? routing).locales.length > 1;
