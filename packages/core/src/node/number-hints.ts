/**
 * Browsers ship number data for fewer locales than Node does. So a bundle that may reach one names
 * a stand-in: a locale that every browser has, and that writes numbers the same way.
 */

import { type Bundle, type IntlHints, NUMBER_SAMPLE } from '../bundle.js';
import { createCache } from '../cache.js';

/** Languages whose numbers Chromium, which ships the fewest, has in full and in Latin digits. */
export const EVERYWHERE = new Set(
  'en de fr es it nl pt pl ru uk cs sk sl hr sr bg ro hu el fi sv da nb no et lv lt tr ca id ms vi th ja ko zh hi he'.split(
    ' ',
  ),
);

/** Between them, they have each common pairing of separators, minus sign and grouping. */
const STAND_INS = 'en de fr ru pl es pt sv et sl hi de-CH de-AT he ar fa'.split(' ');

/** The first must match, or there is no stand-in; the others decide between candidates. */
const PROBES: Array<[number, Intl.NumberFormatOptions?]> = [
  [-NUMBER_SAMPLE],
  [NUMBER_SAMPLE],
  [1234],
  [0.5, { style: 'percent' }],
  [1234567, { style: 'currency', currency: 'EUR' }],
];

const cache = createCache<IntlHints['numbers']>();

/** Adds stand-ins for the bundle's locale and for those of its fallbacks. */
export function withNumberHints<Head extends Pick<Bundle, 'intl'>>(
  bundle: Head,
  chain: readonly string[],
): Head {
  const intl = { ...bundle.intl };
  for (const locale of chain) {
    const numbers = numberHint([...(intl[locale]?.locales ?? [locale]), 'en']);
    if (numbers) intl[locale] = { ...intl[locale], numbers };
  }
  return Object.keys(intl).length ? { ...bundle, intl } : bundle;
}

function numberHint(locales: string[]): IntlHints['numbers'] {
  if (EVERYWHERE.has(locales[0]!.split('-')[0]!)) return undefined;
  return cache(locales.join(), () => {
    const standIn = findStandIn(locales);
    return standIn ? [NUMBER_SAMPLE.toLocaleString(locales), standIn] : undefined;
  });
}

function findStandIn(locales: string[]): string | undefined {
  const { numberingSystem } = new Intl.NumberFormat(locales).resolvedOptions();
  const wanted = PROBES.map(([value, options]) => value.toLocaleString(locales, options));
  let best: string | undefined;
  let bestScore = 0;
  for (const name of STAND_INS) {
    const candidate = `${name}-u-nu-${numberingSystem}`;
    const agrees = ([value, options]: (typeof PROBES)[number], index: number): boolean =>
      value.toLocaleString(candidate, options) === wanted[index];
    if (!agrees(PROBES[0]!, 0)) continue;
    // Each probe outweighs all that follow it.
    const score = PROBES.reduce((sum, probe, index) => sum * 2 + Number(agrees(probe, index)), 0);
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
