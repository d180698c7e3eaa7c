import { findLocale } from '@ftlkit/core';
import { routing } from '../generated/ftlkit-routing.js';
import { localizeHref } from './paths.js';

type QueryValue = string | number | boolean;

/** A route as it stands in `app`, without the locale: `/users/42?tab=likes`. */
export type Href =
  | string
  | {
      pathname?: string;
      query?: Readonly<Record<string, QueryValue | readonly QueryValue[] | undefined>>;
      hash?: string;
    };

export function hrefToString(href: Href): string {
  if (typeof href === 'string') return href;
  const { pathname = '', query = {}, hash } = href;
  const pairs = Object.entries(query).flatMap(([name, values = []]) =>
    [values].flat().map((value) => [name, String(value)]),
  );
  const search = pairs.length ? `?${new URLSearchParams(pairs)}` : '';
  return pathname + search + (hash ? hash.replace(/^#?/, '#') : '');
}

/** The href for going from the current locale to `wanted`, or for staying in it. */
export function hrefFrom(current: string, href: Href, wanted = current): string {
  const locale = findLocale(wanted, routing.locales) ?? wanted;
  // With no cookie, only the prefix keeps detection from undoing the reader's choice.
  const isForgetful = !routing.cookie && routing.detection && routing.prefix === 'as-needed';
  return localizeHref(hrefToString(href), locale, routing, {
    namesLocale: locale !== current || isForgetful,
  });
}

/** The canonical path of a route in a locale, without the `basePath`. */
export function getPathname({ href, locale }: { href: Href; locale: string }): string {
  return localizeHref(hrefToString(href), findLocale(locale, routing.locales) ?? locale, routing);
}
