/** Formatting outside a message, by the same rules. Only an app that uses it downloads it. */

import type { Bundle, NamedArguments } from './bundle.js';
import { createCache, keepingRecent } from './cache.js';
import { FluentError, logOnce } from './error.js';
import type { Settings } from './format.js';
import type { FtlOptions } from './ftl.js';
import { createLanguage, keyOf } from './intl.js';
import { measureSpan, withOtherNames } from './relative-time.js';
import { FluentDateTime, withoutUndefined } from './value-classes.js';
import type { TemporalValue } from './values.js';

/** A number is milliseconds since 1970. */
export type Time = Date | number | TemporalValue;

export interface RelativeTimeOptions extends Intl.RelativeTimeFormatOptions {
  /** Default: the largest that the rounded span fills. */
  unit?: Intl.RelativeTimeFormatUnit;
}

export interface DisplayNameOptions extends Partial<Intl.DisplayNamesOptions> {
  /** The language to say it in. Default: the reader's. */
  locale?: string;
}

/** Each method reports a wrong value or option to `onError`, and never throws. */
export interface Formats {
  number(value: number | bigint, options?: Intl.NumberFormatOptions): string;
  dateTime(date: Time, options?: Intl.DateTimeFormatOptions): string;
  dateTimeRange(from: Time, to: Time, options?: Intl.DateTimeFormatOptions): string;
  /** As in "3 minutes ago". In React, take `now` from `useNow()`. */
  relativeTime(date: Time, now: Time, options?: RelativeTimeOptions): string;
  relativeTime(date: Time, options: RelativeTimeOptions & { now: Time }): string;
  list(items: Iterable<string | number | bigint>, options?: Intl.ListFormatOptions): string;
  /** The name of a language, or with `type` of a region, currency and so on. */
  displayName(code: string, options?: DisplayNameOptions): string;
}

/** Makes the formats of a bundle's locale and time zone. It runs anywhere. */
export const createFormat: (bundle: Bundle, options?: Omit<FtlOptions, 'functions'>) => Formats = (
  bundle,
  options,
) => createFormats(bundle, options ?? {}, (parts) => parts);

const services = createCache<unknown>();

const UNITS = /* @__PURE__ */ withOtherNames();

const toDate = (time: Time): FluentDateTime => new FluentDateTime(time ?? NaN);

/** `group` joins a list that holds more than text. */
export function createFormats(
  bundle: Bundle,
  settings: Settings,
  group: (parts: unknown[]) => unknown,
): Formats {
  const { locale } = bundle;
  const { onError = logOnce, timeZone = bundle.timeZone ?? 'UTC', remember } = settings;
  const hints = bundle.intl?.[locale];
  const language = createLanguage(locale, timeZone, hints, remember);
  const english = createLanguage('en', timeZone, undefined, remember);
  const wanted = [...(hints?.locales ?? [locale]), 'en'];

  const intl = <Made>(
    Service: new (locales: string[], options: never) => Made,
    options?: object,
    locales = wanted,
  ): Made =>
    services(
      Service.name + locales + JSON.stringify(options),
      () => new Service(locales, options as never),
    ) as Made;
  const rangeFormat = keepingRecent((options: object) =>
    intl(Intl.DateTimeFormat, { timeZone, ...options }),
  );
  const names = keepingRecent(({ locale: own, ...options }: DisplayNameOptions) =>
    intl(Intl.DisplayNames, { type: 'language', ...options }, own ? [own, ...wanted] : wanted),
  );
  const carried = (parts: unknown[], compute: () => string): string =>
    remember ? remember(keyOf(locale, ...parts), compute) : compute();

  /** As in a message: wrong options are dropped, and a wrong value shows as the name of what failed. */
  function guard<Options, Result>(
    name: string,
    options: Options,
    format: (options?: Options) => Result,
  ): Result | string {
    try {
      return format(options && withoutUndefined(options));
    } catch (cause) {
      onError(new FluentError('invalid-value', `${name}()`, `format.${name}`, locale, cause));
      try {
        return format();
      } catch {
        return `{${name}()}`;
      }
    }
  }

  function printNumber(value: number | bigint, options?: object): string {
    if (typeof value !== 'number' && typeof value !== 'bigint')
      throw new TypeError(`${typeof value} is no number`);
    return language.format('NumberFormat', value, options as NamedArguments);
  }

  function printDate(time: Time, options?: object): string {
    if (typeof time === 'number' || time instanceof Date)
      return language.format('DateTimeFormat', time, options as NamedArguments);
    const { value, opts } = toDate(time);
    return language.format('DateTimeFormat', value, { ...opts, ...options } as NamedArguments);
  }

  function printRange(from: Time, to: Time, options?: object): string {
    const [start, end] = [toDate(from), toDate(to)];
    const all = { ...start.opts, ...options };
    return carried([timeZone, all, start.value, end.value], () =>
      rangeFormat(all).formatRange(start.value as Date, end.value as Date),
    );
  }

  function printSpan(date: Time, now: Time, options: RelativeTimeOptions = {}): string {
    const timeOf = (time: Time): number =>
      typeof time === 'number'
        ? time
        : time instanceof Date
          ? time.getTime()
          : toDate(time).toNumber();
    const all = { ...options } as NamedArguments;
    const amount = measureSpan(timeOf(date), timeOf(now), all, UNITS, english);
    return language.format('RelativeTimeFormat', amount, all);
  }

  function printList(given: Iterable<unknown>, options?: object): unknown {
    if (typeof given === 'string') throw new TypeError('a string is no list');
    const items = [...given].map((item) =>
      typeof item === 'number' || typeof item === 'bigint' ? printNumber(item) : item,
    );
    if (items.every((item) => typeof item === 'string'))
      return language.format('ListFormat', items, options as NamedArguments);
    // Spanish and Hebrew choose their "and" by the word after it, where that is known.
    const texts = items.map((item) => (typeof item === 'string' && item) || '\ufffc');
    const joints = carried([options, texts], () =>
      JSON.stringify(
        intl(Intl.ListFormat, options)
          .formatToParts(texts)
          .map(({ type, value }) => (type === 'literal' ? value : null)),
      ),
    );
    let next = 0;
    return group(
      (JSON.parse(joints) as Array<string | null>).map((joint) => joint ?? items[next++]),
    );
  }

  function printName(code: string, options: DisplayNameOptions = {}): string {
    return carried([options, code], () => names(options).of(code) ?? code);
  }

  return {
    number: (value, options) => guard('number', options, (used) => printNumber(value, used)),
    dateTime: (date, options) => guard('dateTime', options, (used) => printDate(date, used)),
    dateTimeRange: (from, to, options) =>
      guard('dateTimeRange', options, (used) => printRange(from, to, used)),
    relativeTime(
      date: Time,
      second: Time | (RelativeTimeOptions & { now: Time }),
      third?: RelativeTimeOptions,
    ) {
      if (Object(second).now === undefined)
        return guard('relativeTime', third, (used) => printSpan(date, second as Time, used));
      const { now, ...options } = second as { now: Time };
      return guard('relativeTime', options, (used) => printSpan(date, now, used));
    },
    list: (items, options) => guard('list', options, (used) => printList(items, used)) as string,
    displayName(code, options) {
      const name = guard('displayName', options, (used) => printName(code, used));
      return name === '{displayName()}' && typeof code === 'string' ? code : name;
    },
  };
}
