import { describeLocale, findLocale, type LocaleFacts } from './locale-name.js';

/** No browser sends more, and a hostile header should not cost more. */
const MAX_RANGES = 20;

/**
 * Picks the available locale that best serves the requested ones, which are a list in order of
 * preference or an `Accept-Language` header. A locale in another script never matches.
 */
export function negotiate<Locale extends string>(
  requested: string | readonly string[] | null | undefined,
  available: readonly Locale[],
  defaultLocale: Locale,
): Locale {
  const names = typeof requested === 'string' ? parseAcceptLanguage(requested) : (requested ?? []);
  for (const name of names) {
    const match = findLocale(name, available) ?? closestLocale(name, available);
    if (match) return match as Locale;
  }
  return defaultLocale;
}

function parseAcceptLanguage(header: string): string[] {
  return header
    .split(',', MAX_RANGES)
    .map((range) => {
      const [name = '', weight = 'q=1'] = range.split(';', 2);
      return { name: name.trim(), quality: Number(/^\s*q\s*=(.*)/i.exec(weight)?.[1]) };
    })
    .filter(({ quality }) => quality > 0)
    .toSorted((a, b) => b.quality - a.quality)
    .map(({ name }) => name);
}

function closestLocale(name: string, available: readonly string[]): string | undefined {
  const wanted = describeLocale(name);
  if (!wanted) return undefined;
  let best: string | undefined;
  let bestScore = 0;
  for (const locale of available) {
    const offered = describeLocale(locale);
    const score = offered ? closeness(wanted, offered) : 0;
    if (score > bestScore) [best, bestScore] = [locale, score];
  }
  return best;
}

function closeness(wanted: LocaleFacts, offered: LocaleFacts): number {
  if (offered.language !== wanted.language || offered.script !== wanted.script) return 0;
  // Pseudo-locales are only for those who ask for them by name.
  if (offered.region === 'XA' || offered.region === 'XB') return 0;
  if (offered.region === wanted.region) return offered.namesRegion === wanted.namesRegion ? 5 : 4;
  if (!offered.namesRegion) return 3;
  return offered.region === describeLocale(`${wanted.language}-${wanted.script}`)?.region ? 2 : 1;
}
