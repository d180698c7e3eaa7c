/** What a locale's name says about it. */

import { createCache } from './cache.js';

export interface LocaleFacts {
  language: string;
  /** As named, or else the likely one. */
  script: string | undefined;
  /** As named, or else the likely one. */
  region: string | undefined;
  namesRegion: boolean;
}

/** Names come from requests, and a longer one would only fill the cache. */
const MAX_LENGTH = 64;
const cache = createCache<LocaleFacts | undefined>();

/** Nothing, if the name is no language tag. */
export function describeLocale(name: string): LocaleFacts | undefined {
  if (name.length > MAX_LENGTH) return undefined;
  return cache(name, () => describe(toTag(name)));
}

/** gettext writes `sr_RS@latin` for `sr-Latn-RS`, and `ca@valencia` for `ca-valencia`. */
function toTag(name: string): string {
  const tag = name.replaceAll('_', '-');
  if (!tag.includes('@')) return tag;
  return tag
    .replace(/(-\w+)?@latin$/i, '-Latn$1')
    .replace(/(-\w+)?@cyrillic$/i, '-Cyrl$1')
    .replace(/@(valencia|ijekavsk|tarask)$/i, '-$1');
}

function describe(tag: string): LocaleFacts | undefined {
  // BCP 47 would also take "shared" or "common" for a language.
  if (!/^[a-z]{2,3}(-|$)/i.test(tag)) return undefined;
  try {
    const locale = new Intl.Locale(tag);
    const { language, script, region } = locale.maximize();
    // Browsers ask for Norwegian as "no", and translations are filed under Bokmål.
    const written = language === 'no' ? 'nb' : language;
    return { language: written, script, region, namesRegion: !!locale.region };
  } catch {
    return undefined;
  }
}

/** Equal for all the spellings of one name. */
const localeKey = (name: string): string => toTag(name).toLowerCase();

export const findLocale = (name: string, locales: readonly string[]): string | undefined => {
  if (locales.includes(name)) return name;
  const key = localeKey(name);
  return locales.find(
    (locale) => (locale.length === key.length || locale.includes('@')) && localeKey(locale) === key,
  );
};

/** `pt_br` becomes `pt-BR`. Unlike `Intl`, this never swaps in another code, such as `fil` for `tl`. */
export function normalizeLocale(name: string): string {
  if (!describeLocale(name)) return name;
  return localeKey(name).replace(
    /^(\w+)(-[a-z]{4}\b)?(-[a-z]{2}\b)?/,
    (_, language: string, script: string = '', region: string = '') =>
      language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase(),
  );
}
