/** Locale prefixes. No path here holds the `basePath`. */

import { findLocale } from '@ftlkit/core';
import { toInternalPath, toLocalizedPath } from './pathnames.js';
import type { Domain, Routing } from './routing.js';

export function splitLocalePrefix(
  path: string,
  routing: Routing,
): { locale?: string; rest: string } {
  const [, first = ''] = path.split('/', 2);
  const locale = findLocale(first, routing.locales);
  return locale ? { locale, rest: path.slice(first.length + 1) || '/' } : { rest: path };
}

export function withLocalePrefix(path: string, locale: string, routing: Routing): string {
  return `/${locale}${path === '/' && !routing.trailingSlash ? '' : path}`;
}

export const domainOf = (locale: string, routing: Routing): Domain | undefined =>
  routing.domains.find(({ defaultLocale }) => defaultLocale === locale) ??
  routing.domains.find(({ locales }) => locales.includes(locale));

/** Whether the canonical URL of a localized path starts with the locale. */
export function hasPrefix(
  path: string,
  locale: string,
  routing: Routing,
  domain?: Domain,
): boolean {
  // Without its prefix, /en/de would be the German home page.
  if (splitLocalePrefix(path, routing).locale) return true;
  if (routing.prefix === 'never' || locale === domain?.defaultLocale) return false;
  return routing.prefix === 'always' || locale !== (domain ?? routing).defaultLocale;
}

/** The route that a path in the address bar stands for. */
export function routePath(path: string, locale: string, routing: Routing): string {
  const prefixed = splitLocalePrefix(path, routing);
  return toInternalPath(prefixed.rest, prefixed.locale ?? locale, routing.pathnames);
}

export const isInternal = (href: string): boolean => /^\/(?![/\\])/.test(href);

/**
 * The href of a route in a locale. What is external, relative, or only a query or hash stays.
 * A link that switches the locale has to name it, so that the proxy sees the choice.
 */
export function localizeHref(
  href: string,
  locale: string,
  routing: Routing,
  { namesLocale = false } = {},
): string {
  if (!isInternal(href)) return href;
  const [, route = '/', suffix = ''] = /^([^?#]*)(.*)$/s.exec(href) ?? [];
  const path = toLocalizedPath(route, locale, routing.pathnames);
  const isPrefixed = namesLocale || hasPrefix(path, locale, routing, domainOf(locale, routing));
  return (isPrefixed ? withLocalePrefix(path, locale, routing) : path) + suffix;
}

/** Whether a locale's URLs are its own, so that the router can switch without the proxy's help. */
export const switchesInPlace = (routing: Routing): boolean =>
  routing.prefix === 'always' && !routing.domains.length && !routing.hasLayoutAbove;
