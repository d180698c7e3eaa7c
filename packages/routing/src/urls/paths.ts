/** The one rule for URLs, which the proxy, links and metadata all ask. No path holds the `basePath`. */

import { createCache, findLocale } from '@ftlkit/core';
import { toInternalPath, toLocalizedPath } from './pathnames.js';
import type { Domain, Routing } from '../routing.js';
import { decodePath, respell, withSlashRule } from './spelling.js';

export interface Prefixed {
  locale?: string;
  rest: string;
}

/**
 * A locale's name counts as its prefix too, in any spelling. The longest prefix wins. Locales on
 * different domains may share a prefix, and then one of `preferred` wins.
 */
export function splitLocalePrefix(
  path: string,
  { locales, prefixes = {} }: Routing,
  preferred: string[] = [],
): Prefixed {
  const [, first = ''] = path.split('/', 2);
  const named = findLocale(first, locales);
  let locale = named;
  let length = locale ? first.length + 1 : 0;
  for (const [name, prefix] of Object.entries(prefixes)) {
    const fits = `${path}/`.toLowerCase().startsWith(`${prefix.toLowerCase()}/`);
    const winsTie = preferred.includes(name) || (locale === named && !preferred.includes(locale!));
    const wins = prefix.length > length || (prefix.length === length && winsTie);
    if (fits && wins) [locale, length] = [name, prefix.length];
  }
  return locale ? { locale, rest: path.slice(length) || '/' } : { rest: path };
}

export const prefixOf = (locale: string, { prefixes }: Routing): string =>
  prefixes?.[locale] ?? `/${locale}`;

/** Whether a locale on another domain has the same prefix. */
export const sharesPrefix = (locale: string, routing: Routing): boolean =>
  !!routing.prefixes &&
  routing.locales.some(
    (other) => other !== locale && prefixOf(other, routing) === prefixOf(locale, routing),
  );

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
  const start = isPrefixed ? prefixOf(locale, routing) : '';
  return withSlashRule(joinPaths(start, path), routing.trailingSlash);
}

/** The route that a path in the address bar stands for. */
export function routePath(path: string, locale: string, routing: Routing): string {
  const prefixed = splitLocalePrefix(respell(path), routing, [locale]);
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
  const forcePrefix = namesLocale && !routing.isExport;
  // A shared prefix would keep the reader on this domain. The name leads to the locale's own.
  const byName = forcePrefix && sharesPrefix(locale, routing);
  const own = byName ? { ...routing, prefixes: undefined } : routing;
  return publicPath(respell(path), locale, own, { forcePrefix }) + suffix;
}

/** Whether a locale's URLs are its own, so that the router can switch without the proxy's help. */
export const switchesInPlace = (routing: Routing): boolean =>
  routing.prefix === 'always' && !routing.domains.length && !routing.hasLayoutAbove;

/** With no cookie, only the prefix keeps detection from undoing the reader's choice. */
export const isForgetful = (routing: Routing, domain?: Domain): boolean =>
  !routing.cookie &&
  !routing.isGuardedByUrl &&
  routing.detection &&
  (domain ?? routing).prefix === 'as-needed' &&
  (domain ?? routing).locales.length > 1;
