import { describeLocale } from '@ftlkit/core';
import { domainOf, isLocalized, localizeHref, splitHref, withBasePath } from './paths.js';
import type { Routing } from '../routing.js';
import { respell } from './spelling.js';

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
    const { path, suffix } = splitHref(localizeHref(overrides[locale] ?? href, locale, routing));
    const base = domain ? `https://${domain}` : origin.replace(/\/$/, '');
    return base + respell(withBasePath(path, routing)) + suffix.replace(/#.*/s, '');
  };

  // With no prefix, a URL belongs to one locale only where that locale has a domain to itself.
  const hasOwnUrl = (locale: string): boolean =>
    (domainOf(locale, routing) ?? routing).prefix !== 'never' ||
    domainOf(locale, routing)?.defaultLocale === locale;
  const isLanguage = (locale: string): boolean =>
    !!describeLocale(locale) && !/-X[AB]$/.test(locale);
  const listed = routing.locales.filter(
    (locale) =>
      overrides[locale] !== null &&
      isLocalized(overrides[locale] ?? href, routing) &&
      hasOwnUrl(locale) &&
      isLanguage(locale),
  );
  const languages = Object.fromEntries(listed.map((locale) => [locale, urlOf(locale)]));
  const fallback = languages[routing.defaultLocale];
  if (fallback) languages['x-default'] = fallback;
  return { canonical: urlOf(current), languages };
}
