import { describeLocale, findLocale, type LocaleFacts } from './locale-name.js';
import { divideOf, isInside } from './negotiate-regions.js';

/** No browser sends more, and a hostile header should not cost more. */
const MAX_RANGES = 20;

/**
 * Picks the available locale that best serves the requested ones, which are a list in order of
 * preference or an `Accept-Language` header. Regions are ranked as in CLDR's language matching,
 * but a locale in another language or script never matches, except between the forms of Norwegian.
 */
export function negotiate<Locale extends string>(
  requested: string | readonly string[] | null | undefined,
  available: readonly Locale[],
  defaultLocale: Locale,
): Locale {
  const { names, refused } =
    typeof requested === 'string' ? parseAcceptLanguage(requested) : { names: requested ?? [] };
  for (const name of names) {
    const match =
      findLocale(name, available) ??
      matchInLanguage(name, names, available) ??
      matchInKindred(name, names, available);
    if (match) return match as Locale;
  }
  if (!refused?.length || !names.includes('*')) return defaultLocale;
  const isWelcome = (locale: string): boolean =>
    !refused.some((name) => findLocale(name, [locale, locale.split(/[-_]/)[0]!])) &&
    !/[-_]X[AB]$/i.test(locale);
  return [defaultLocale, ...available].find(isWelcome) ?? defaultLocale;
}

/** `refused` holds the languages with `q=0`, which the reader does not want even as a last resort. */
function parseAcceptLanguage(header: string): { names: readonly string[]; refused?: string[] } {
  const ranges = header.split(',', MAX_RANGES).map((range) => {
    const [name = '', weight = 'q=1'] = range.split(';', 2);
    return { name: name.trim(), quality: Number(/^\s*q\s*=(.*)/i.exec(weight)?.[1]) };
  });
  const wanted = ranges.filter(({ quality }) => quality > 0);
  return {
    names: wanted.toSorted((a, b) => b.quality - a.quality).map(({ name }) => name),
    refused: ranges.filter(({ quality }) => quality === 0).map(({ name }) => name),
  };
}

/** CLDR's matching counts Nynorsk and Bokmål as close: they are two ways to write Norwegian. */
function matchInKindred(
  name: string,
  names: readonly string[],
  available: readonly string[],
): string | undefined {
  const language = describeLocale(name)?.language;
  if (language !== 'nn' && language !== 'nb') return undefined;
  return matchInLanguage(language === 'nn' ? 'nb' : 'nn', names, available);
}

/** A locale that the reader named, even further down the list, beats one that is only close. */
function matchInLanguage(
  name: string,
  names: readonly string[],
  available: readonly string[],
): string | undefined {
  const wanted = describeLocale(name);
  if (!wanted) return undefined;
  const candidates = available.filter((locale) => isWrittenAlike(wanted, describeLocale(locale)));
  if (!candidates.length) return undefined;
  for (const other of names) {
    const named = namedLocale(other, candidates);
    if (named) return named;
  }
  return closestLocale(wanted, candidates);
}

const isWrittenAlike = (one: LocaleFacts, other: LocaleFacts | undefined): boolean =>
  one.language === other?.language && one.script === other.script;

/** `en-US` names `en` too, which means the same. `es` does not name `es-ES`: it leaves the region open. */
function namedLocale(name: string, candidates: string[]): string | undefined {
  const exact = findLocale(name, candidates);
  const wanted = describeLocale(name);
  if (exact || !wanted?.namesRegion) return exact;
  const alike = candidates.filter((locale) => {
    const offered = describeLocale(locale)!;
    return isWrittenAlike(wanted, offered) && offered.region === wanted.region;
  });
  return closestLocale(wanted, alike);
}

function closestLocale(wanted: LocaleFacts, candidates: string[]): string | undefined {
  let best: string | undefined;
  let bestScore = 0;
  for (const locale of candidates) {
    const score = closeness(wanted, describeLocale(locale)!);
    if (score > bestScore) [best, bestScore] = [locale, score];
  }
  return best;
}

function closeness(wanted: LocaleFacts, offered: LocaleFacts): number {
  // Pseudo-locales are only for those who ask for them by name.
  if (offered.region === 'XA' || offered.region === 'XB') return 0;
  if (offered.region === wanted.region) return offered.namesRegion === wanted.namesRegion ? 10 : 9;
  const divide = divideOf(wanted.language, wanted.script);
  const isSameSide = isInside(divide, wanted.region) === isInside(divide, offered.region);
  return (isSameSide ? 4 : 0) + prominence(offered, divide?.paradigm);
}

/** Decides among the regions on one side of a divide. */
function prominence(offered: LocaleFacts, paradigm: string | undefined): number {
  if (!offered.namesRegion) return 4;
  if (offered.region === describeLocale(`${offered.language}-${offered.script}`)?.region) return 3;
  return offered.region === paradigm ? 2 : 1;
}
