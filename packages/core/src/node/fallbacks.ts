/** What follows from a locale's name: its fallbacks, its direction, and what to ask `Intl` for. */

import type { Direction, IntlHints } from '../bundle.js';
import { describeLocale, findLocale } from '../locale-name.js';
import type { AssemblyOptions } from './options.js';

/** The locale, its configured fallbacks, its shorter names in the same script, and the default. */
export function fallbackChain(
  locale: string,
  locales: readonly string[],
  defaultLocale: string,
  fallbacks: AssemblyOptions['fallbacks'] = {},
): string[] {
  const chain = new Set<string>();
  const visit = (name: string | undefined): void => {
    if (!name || chain.has(name)) return;
    chain.add(name);
    const key = findLocale(name, Object.keys(fallbacks));
    const next = [...(key ? fallbacks[key]! : []), ...shorterNames(name, locales)];
    for (const fallback of next) visit(findLocale(fallback, locales));
  };
  visit(locale);
  visit(defaultLocale);
  return [...chain];
}

function shorterNames(locale: string, locales: readonly string[]): string[] {
  const subtags = locale.split('-');
  const facts = subtags.length > 1 && describeLocale(locale);
  if (!facts) return [];
  const names = subtags.slice(1).map((_, dropped) => subtags.slice(0, -1 - dropped).join('-'));
  // zh-TW leaves its script unsaid, and still falls back to zh-Hant.
  names.splice(-1, 0, `${subtags[0]}-${facts.script}`);
  return names.filter(
    (name) => locales.includes(name) && describeLocale(name)?.script === facts.script,
  );
}

const RIGHT_TO_LEFT = /^(Arab|Aran|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr|Mend|Yezi|Gara)$/;

export const directionOf = (locale: string): Direction =>
  RIGHT_TO_LEFT.test(describeLocale(locale)?.script ?? '') ? 'rtl' : 'ltr';

/** Nothing, if the locale's own name followed by English would do as well. */
export function intlHints(locale: string, chain: readonly string[]): IntlHints | undefined {
  const locales = chain.filter((name) => describeLocale(name));
  const own = describeLocale(locale)?.language;
  const isImplied = (name: string): boolean =>
    name === 'en' || describeLocale(name)?.language === own;
  return locales[0] === locale && locales.every(isImplied) ? undefined : { locales };
}
