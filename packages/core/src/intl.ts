/** Numbers, dates and plurals, from the host's `Intl` but never from its language or time zone. */

import { type IntlHints, NUMBER_SAMPLE } from './bundle.js';

export type IntlOptions = Record<string, unknown>;
export type IntlService = 'NumberFormat' | 'DateTimeFormat' | 'PluralRules';
type Format = (value: number | bigint) => string;

/** Lets React record results on the server, and replay them in the browser. */
export type Remember = <Result>(key: string, compute: () => Result) => Result;

/** The rules of the locale that a text is written in. A date is given as its timestamp. */
export type Language = (
  service: IntlService,
  value: number | bigint,
  options?: IntlOptions,
) => string;

const MAX_FORMATS = 500;
const formats = new Map<string, Format>();

export function createLanguage(
  locale: string,
  hints: IntlHints = {},
  remember?: Remember,
): Language {
  const plain: Partial<Record<IntlService, Format>> = {};

  const formatFor = (service: IntlService, options?: IntlOptions): Format => {
    const key = JSON.stringify([service, locale, hints, options]);
    if (!formats.has(key)) {
      if (formats.size === MAX_FORMATS) formats.clear();
      formats.set(key, createFormat(service, locale, hints, options));
    }
    return formats.get(key)!;
  };

  const language: Language = (service, value, options) =>
    (options ? formatFor(service, options) : (plain[service] ??= formatFor(service)))(value);

  return remember
    ? (service, value, options) =>
        remember(`${service[0]}${locale}${JSON.stringify(options) ?? ''} ${value}`, () =>
          language(service, value, options),
        )
    : language;
}

function createFormat(
  service: IntlService,
  locale: string,
  { locales: wanted = [locale], numbers }: IntlHints,
  options?: IntlOptions,
): Format {
  const locales = [...wanted, 'en'];
  // FTL has no booleans, so it spells them as strings.
  const typed = JSON.parse(JSON.stringify(options ?? {}).replace(/:"(true|false)"/g, ':$1'));

  if (service === 'PluralRules') {
    const rules = new Intl.PluralRules(locales, typed);
    const select = keepSmallIntegers((value) => rules.select(Number(value)));
    return options ? select : (value) => select(samePluralAs(Number(value)));
  }
  // A browser may lack a locale's number data, and even claim to have it.
  if (
    service === 'NumberFormat' &&
    numbers &&
    NUMBER_SAMPLE.toLocaleString(locales) !== numbers[0]
  ) {
    locales.unshift(numbers[1]!);
  }
  const Service = Intl[service] as typeof Intl.NumberFormat;
  return keepSmallIntegers(new Service(locales, typed).format);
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
function samePluralAs(value: number): number {
  return value > 100 && Number.isSafeInteger(value) && value % 100 ? (value % 100) + 100 : value;
}
