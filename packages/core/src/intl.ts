/** Numbers, dates and plurals, from the host's `Intl` but never from its language or time zone. */

import { type IntlHints, NUMBER_SAMPLE } from './bundle.js';
import { createCache } from './cache.js';
import type { Format, Language, Remember } from './language.js';
import { speedUp } from './shortcuts.js';

/** Any of `Intl`'s formatters. Each has only some of these methods. */
type AnyService = new (...args: unknown[]) => {
  format(value: unknown, unit?: unknown): string;
  select?(value: number): string;
};

/** The same on every host, also for a date, and for the numbers that JSON cannot say. */
export const keyOf = (...parts: unknown[]): string =>
  JSON.stringify(parts, (_, part) => (typeof part === 'object' ? part : `${part ?? ''}`));

const formats = createCache<Format>();

export function createLanguage(
  locale: string,
  timeZone = 'UTC',
  { locales = [locale], numbers, isolates }: IntlHints = {},
  remember?: Remember,
): Language {
  const formatFor = speedUp((service, options) =>
    formats(keyOf(service, locales, numbers, timeZone, options), () => {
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
      return (value) => intl.select?.(Number(value)) ?? intl.format(value, options?.['unit']);
    }),
  );

  return {
    locale,
    isolates: isolates && RegExp(isolates, 'u'),
    format(service, value, options) {
      const format = (): string => formatFor(service, options)(value);
      return remember
        ? remember(keyOf(service, locale, timeZone, options, value), format)
        : format();
    },
  };
}
