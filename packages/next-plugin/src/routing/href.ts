import { findLocale, type LocaleName } from '@ftlkit/core';
import { domainOf, fillTemplate, isForgetful, localizeHref } from '@ftlkit/routing';
import { routing } from '../generated/ftlkit-routing.js';
import type { Href, Params } from './href-types.js';

export interface LocaleOptions {
  /** Default: the current one. Another switches the language, and the choice is remembered. */
  locale?: LocaleName;
  /** Names the locale in the URL, also where it could do without. */
  forcePrefix?: boolean;
}

export function hrefToString(href: Href): string {
  if (typeof href === 'string') return href;
  const { pathname = '', params, hash } = href;
  const query = { ...href.query };
  const fill = (name: string, parameter: string): string => {
    const given = params?.[name] ?? query[name];
    if (params?.[name] === undefined) delete query[name];
    return encodeParameter(given, parameter, pathname, !!params);
  };
  const path = pathname && fillTemplate(pathname, fill);
  const pairs = Object.entries(query).flatMap(([name, values = []]) =>
    [values].flat().map((value) => [name, String(value)]),
  );
  const search = pairs.length ? `?${new URLSearchParams(pairs)}` : '';
  return path + search + (hash ? hash.replace(/^#?/, '#') : '');
}

/** With no `params`, brackets that no value fills may be part of the path. */
function encodeParameter(
  given: Params[string],
  parameter: string,
  pathname: string,
  isRequired: boolean,
): string {
  const values = [given ?? []].flat().map(encodeURIComponent);
  if (values.join('')) return (parameter.startsWith('/') ? '/' : '') + values.join('/');
  if (parameter.endsWith(']]')) return '';
  if (!isRequired) return parameter;
  throw new TypeError(`The href ${pathname} needs a value for ${parameter} in its params.`);
}

/** As the routing spells it. */
export const known = (locale: string): string => findLocale(locale, routing.locales) ?? locale;

/** The href for going from the current locale to another, or for staying in it. */
export function hrefFrom(current: string, href: Href, options: LocaleOptions = {}): string {
  const locale = known(options.locale ?? current);
  const namesLocale =
    options.forcePrefix ||
    locale !== known(current) ||
    isForgetful(routing, domainOf(locale, routing));
  return localizeHref(hrefToString(href), locale, routing, { namesLocale });
}

/** The canonical path of a route in a locale, without the `basePath`. */
export function getPathname<Path extends string>({
  href,
  locale,
  forcePrefix,
}: LocaleOptions & { href: Href<Path>; locale: LocaleName }): string {
  return localizeHref(hrefToString(href), known(locale), routing, { namesLocale: forcePrefix });
}
