import { describeLocale } from '@ftlkit/core';
import { domainOf, localizeHref } from './paths.js';
import type { Routing } from './routing.js';

export interface AlternatesOptions {
  /** The locale of `canonical`. Default: the page's, or in a sitemap the default one. */
  locale?: string;
  /** Makes the URLs absolute, as a sitemap needs. A locale's own domain comes first. */
  origin?: string;
  /** A route of its own for some locales, for a translated slug; `null` where there is none. */
  overrides?: Readonly<Record<string, string | null>>;
}

export interface Alternates {
  canonical: string;
  /** By hreflang, with `x-default`. */
  languages: Record<string, string>;
}

export function alternatesOf(
  href: string,
  current: string,
  routing: Routing,
  { origin = '', overrides = {} }: AlternatesOptions,
): Alternates {
  const urlOf = (locale: string): string => {
    const domain = domainOf(locale, routing)?.domain;
    const localized = localizeHref(overrides[locale] ?? href, locale, routing);
    const [, path = '', query = ''] = /^([^?#]*)([^#]*)/.exec(localized) ?? [];
    const full = (routing.basePath + path).replace(/\/$/, '') + (routing.trailingSlash ? '/' : '');
    const base = domain ? `https://${domain}` : origin.replace(/\/$/, '');
    return base + encodeNonAscii(full || '/') + query;
  };

  // With no prefix, a URL belongs to one locale only where that locale has a domain to itself.
  const hasOwnUrl = (locale: string): boolean =>
    routing.prefix !== 'never' || domainOf(locale, routing)?.defaultLocale === locale;
  const isLanguage = (locale: string): boolean =>
    !!describeLocale(locale) && !/-X[AB]$/.test(locale);
  const listed = routing.locales.filter(
    (locale) => overrides[locale] !== null && hasOwnUrl(locale) && isLanguage(locale),
  );
  const languages = Object.fromEntries(listed.map((locale) => [locale, urlOf(locale)]));
  const fallback = languages[routing.defaultLocale];
  if (fallback) languages['x-default'] = fallback;
  return { canonical: urlOf(current), languages };
}

const encodeNonAscii = (path: string): string => path.replace(/[^!-~]+/g, encodeURI);
