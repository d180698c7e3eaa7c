import {
  type Bundle,
  BUNDLE_VERSION,
  FluentError,
  largestUnitIn,
  logOnce,
  type Settings,
  TIME_UNITS,
  withoutUndefined,
} from '@ftlkit/core';
import { createRichFormats, readClock } from '@ftlkit/react';
import type { ReactNode } from 'react';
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
  ): Item extends string ? string : ReactNode;
}

export interface FormatterOptions {
  locale: string;
  timeZone?: string;
  formats?: Formats;
  now?: Time;
}

export const createFormatter = ({ locale, timeZone, ...options }: FormatterOptions): Formatter =>
  formatterOf({ version: BUNDLE_VERSION, locale, dir: 'ltr', messages: {} }, { timeZone }, options);

export function formatterOf(
  bundle: Bundle,
  settings: Settings,
  { formats, now: given }: Partial<FormatterOptions> = {},
): Formatter {
  const format = createRichFormats(bundle, settings);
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
    number: (value, ...options) => format.number(value, optionsOf('number', options)),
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
    displayName: (code, ...options) => format.displayName(code, optionsOf('displayName', options)),
    list: (items, ...options) => format.list(items, optionsOf('list', options)) as never,
  };
}
