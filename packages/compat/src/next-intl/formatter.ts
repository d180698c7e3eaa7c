import {
  type Bundle,
  BUNDLE_VERSION,
  createFormats,
  type ErrorHandler,
  FluentError,
  largestUnitIn,
  logOnce,
  type Settings,
  TIME_UNITS,
  withoutUndefined,
} from '@ftlkit/core';
import { readClock } from '@ftlkit/react';
import type { ReactElement, ReactNode } from 'react';
import type { Formats, RelativeTimeFormatOptions } from './types.js';

type Time = Date | number;
/** Options, or the name of a format and then options. */
type Options<Own> = [options?: Own] | [name: string, options?: Own];

export interface Formatter {
  number(value: number | bigint, ...options: Options<Intl.NumberFormatOptions>): string;
  dateTime(date: Time, ...options: Options<Intl.DateTimeFormatOptions>): string;
  dateTimeRange(from: Time, to: Time, ...options: Options<Intl.DateTimeFormatOptions>): string;
  relativeTime(date: Time, nowOrOptions?: Time | RelativeTimeFormatOptions): string;
  displayName(code: string, ...options: Options<Intl.DisplayNamesOptions>): string;
  list<Item extends ReactNode>(
    items: Iterable<Item>,
    ...options: Options<Intl.ListFormatOptions>
  ): Item extends string ? string : Iterable<ReactElement>;
}

export interface FormatterOptions {
  locale: string;
  timeZone?: string;
  formats?: Formats | null;
  now?: Time;
  onError?: ErrorHandler;
}

export const createFormatter = ({
  locale,
  timeZone,
  onError,
  ...options
}: FormatterOptions): Formatter =>
  formatterOf(
    { version: BUNDLE_VERSION, locale, dir: 'ltr', messages: {} },
    { timeZone, onError },
    options,
  );

export function formatterOf(
  bundle: Bundle,
  settings: Settings,
  { formats, now: given }: Partial<FormatterOptions> = {},
): Formatter {
  const format = createFormats(bundle, settings, (parts) => parts);
  function optionsOf<Own>(kind: keyof Formats, [first, second]: Options<Own>): Own | undefined {
    if (typeof first !== 'string') return first;
    const named = formats?.[kind]?.[first];
    const cause = `there is no format "${first}": write its options here`;
    if (!named)
      (settings.onError ?? logOnce)(
        new FluentError('invalid-value', `${kind}()`, `format.${kind}`, bundle.locale, cause),
      );
    return { ...named, ...withoutUndefined(second ?? {}) } as Own;
  }
  return {
    number(value, ...options) {
      // next-intl hands any value to Intl, so apps also pass numeric strings and decimal objects.
      const amount = typeof value === 'bigint' ? value : Number(value);
      return format.number(amount, optionsOf('number', options));
    },
    dateTime: (date, ...options) => format.dateTime(date, optionsOf('dateTime', options)),
    dateTimeRange: (from, to, ...options) =>
      format.dateTimeRange(from, to, optionsOf('dateTime', options)),
    relativeTime(date, second = {}) {
      const { now, ...options } =
        typeof second === 'number' || second instanceof Date ? { now: second } : second;
      const [time, from] = [new Date(date), now ?? given ?? readClock()];
      // next-intl picks the unit before it rounds, and so says "60 seconds ago".
      const unit = options.unit ?? largestUnitIn(Number(time) - Number(from), TIME_UNITS);
      return format.relativeTime(time, from, {
        ...options,
        unit: unit as Intl.RelativeTimeFormatUnit,
      });
    },
    displayName(code, ...given) {
      const options = optionsOf('displayName', given);
      // With an unknown format there may be no type, and "US" would be taken for a language.
      const lacksType = typeof given[0] === 'string' && !options?.type;
      return lacksType ? code : format.displayName(code, options);
    },
    list(items, ...options) {
      // next-intl does not localize a number in a list.
      const parts = Array.from(items ?? [], (item) =>
        typeof item === 'number' ? `${item}` : item,
      );
      return format.list(parts as string[], optionsOf('list', options)) as never;
    },
  };
}
