/** Values that carry their own options. They have the shape of @fluent/bundle's classes. */

import type { TemporalValue } from './values.js';

/** An option that is `undefined` is not given, so it must not replace a default. */
export const withoutUndefined = <Options extends object>(options: Options): Options =>
  Object.values(options).includes(undefined)
    ? (Object.fromEntries(
        Object.entries(options).filter(([, value]) => value !== undefined),
      ) as Options)
    : options;

/** A number with options for `Intl.NumberFormat`. Those of `NUMBER()` in a message go over them. */
export class FluentNumber {
  constructor(
    readonly value: number | bigint,
    readonly opts: Intl.NumberFormatOptions = {},
  ) {}

  valueOf(): number | bigint {
    return this.value;
  }
}

interface AnyTemporal extends TemporalValue {
  timeZoneId?: string;
  calendarId?: string;
  withCalendar?: unknown;
  toZonedDateTime?(zone: string): TemporalValue;
}

/** A date with options for `Intl.DateTimeFormat`. Those of `DATETIME()` in a message go over them. */
export class FluentDateTime {
  readonly value: Date | TemporalValue;
  readonly opts: Intl.DateTimeFormatOptions;

  constructor(
    value: Date | number | TemporalValue | FluentDateTime,
    opts: Intl.DateTimeFormatOptions = {},
  ) {
    const inner = value instanceof FluentDateTime ? value : { value, opts: {} };
    const { timeZoneId, calendarId, withCalendar, epochMilliseconds } = Object(
      inner.value,
    ) as AnyTemporal;
    // `Intl` refuses a ZonedDateTime, and a calendar that is not its own, except for an ISO day.
    const date = timeZoneId ? epochMilliseconds! : inner.value;
    const needsCalendar = calendarId && (calendarId !== 'iso8601' || !withCalendar);
    this.value = typeof date === 'number' ? new Date(date) : date;
    this.opts = {
      ...(timeZoneId && { timeZone: timeZoneId }),
      ...(needsCalendar && { calendar: calendarId }),
      ...inner.opts,
      ...withoutUndefined(opts),
    };
  }

  /** Milliseconds since 1970, in UTC for a day with no zone. A time or a month alone throws. */
  toNumber(): number {
    const value = this.value as AnyTemporal;
    return (value.toZonedDateTime?.('UTC') ?? value).epochMilliseconds ?? Number(value);
  }

  valueOf(): number {
    return this.toNumber();
  }
}
