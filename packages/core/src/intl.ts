/** Numbers, dates and plurals, from the host's `Intl` but never from its language or time zone. */

import { type IntlHints, type NamedArguments, NUMBER_SAMPLE } from './bundle.js';
import { createCache } from './cache.js';

export type IntlService = 'NumberFormat' | 'DateTimeFormat' | 'PluralRules';
type Format = (value: number | bigint) => string;
type AnyService = new (...args: unknown[]) => { format?: Format; select(value: number): string };

/** Lets React record results on the server, and replay them in the browser. */
export type Remember = <Result>(key: string, compute: () => Result) => Result;

/** The rules of the locale that a text is written in. A date is given as its timestamp. */
export type Language = (
  service: IntlService,
  value: number | bigint,
  options?: NamedArguments,
) => string;

const formats = createCache<Format>();

export function createLanguage(
  locale: string,
  timeZone = 'UTC',
  { locales = [locale], numbers }: IntlHints = {},
  remember?: Remember,
): Language {
  const plain: Partial<Record<IntlService, Format>> = {};

  const formatFor = (service: IntlService, options?: NamedArguments): Format =>
    formats(JSON.stringify([service, locales, numbers, timeZone, options]), () => {
      const wanted = [...locales, 'en'];
      // A browser may lack a locale's number data, and even claim to have it.
      if (
        service === 'NumberFormat' &&
        numbers &&
        NUMBER_SAMPLE.toLocaleString(wanted) !== numbers[0]
      ) {
        wanted.unshift(numbers[1]!);
      }
      const intl = new (Intl[service] as unknown as AnyService)(wanted, { timeZone, ...options });
      if (intl.format) return keepSmallIntegers(intl.format);
      const select = keepSmallIntegers((value) => intl.select(Number(value)));
      return options ? select : (value) => select(samePluralAs(Number(value)));
    });

  const language: Language = (service, value, options) =>
    (options ? formatFor(service, options) : (plain[service] ??= formatFor(service)))(value);

  return remember
    ? (service, value, options) =>
        remember(JSON.stringify([service, locale, timeZone, options]) + value, () =>
          language(service, value, options),
        )
    : language;
}

/** Counts are mostly small and come back often, and `Intl` is slow. */
function keepSmallIntegers(format: Format): Format {
  const results: string[] = [];
  return (value) =>
    typeof value === 'number' && Object.is(value, value & 0xff)
      ? (results[value] ??= format(value))
      : format(value);
}

/**
 * Above 100, CLDR's cardinal rules look at an integer's last two digits only, unless both are zero.
 * A test holds this against every language that `Intl` knows.
 */
const samePluralAs = (value: number): number =>
  value > 100 && value < 1e15 && value % 1 === 0 && value % 100 ? (value % 100) + 100 : value;
