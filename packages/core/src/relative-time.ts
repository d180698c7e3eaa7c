/** The one rule for "3 minutes ago", which messages and `format.relativeTime` both follow. */

import type { NamedArguments } from './bundle.js';
import type { Language } from './language.js';

/** The length of each unit in milliseconds. The units that may be picked come first, largest first. */
export type TimeUnits = Record<string, number>;

/** A month is a twelfth of a year. */
export const TIME_UNITS: TimeUnits = {
  year: 31_536e6,
  month: 2628e6,
  week: 6048e5,
  day: 864e5,
  hour: 36e5,
  minute: 6e4,
  second: 1e3,
};

/** Adds the names that are never picked, but may be asked for: `quarter`, and plurals such as `days`. */
export function withOtherNames(isWanted: (name: string) => boolean = () => true): TimeUnits {
  const singular = Object.entries({ ...TIME_UNITS, quarter: 3 * TIME_UNITS['month']! });
  const all = singular.flatMap(([name, length]) => [
    [name, length] as const,
    [`${name}s`, length] as const,
  ]);
  return { ...TIME_UNITS, ...Object.fromEntries(all.filter(([name]) => isWanted(name))) };
}

export const largestUnitIn = (span: number, units: TimeUnits): string =>
  Object.keys(units).find((name) => Math.abs(span) >= units[name]!) ?? 'second';

/**
 * Gives the amount for `Intl.RelativeTimeFormat`, and completes `options` with its unit. `english`
 * has the reader's time zone, and prints a date as `12/31/2026`.
 */
export function measureSpan(
  date: number,
  now: number,
  options: NamedArguments,
  units: TimeUnits,
  english: Language,
): number {
  const span = date - now;
  // A span is rounded before its unit is picked, so that 59.6 seconds are a minute.
  const step = units[largestUnitIn(span, units)]!;
  const length =
    units[(options['unit'] ??= largestUnitIn(Math.round(span / step) * step, units)) as string]!;
  // "Now" is better than "in 0 seconds", but 30 hours ago need not be "yesterday".
  if (length === 1000) options['numeric'] ??= 'auto';

  /** Counts the days, weeks, months or years up to a time, by the calendar of the time zone. */
  const periodOf = (time: number): number => {
    const [month, day, year] = english.format('DateTimeFormat', time).split('/').map(Number) as [
      number,
      number,
      number,
    ];
    // 1970 began on a Thursday, three days after the start of a week.
    const start =
      length < units['month']!
        ? Date.UTC(year, month - 1, day + 3)
        : (year * 12 + month - 1) * units['month']!;
    return Math.floor(start / length);
  };
  return options['numeric'] === 'auto' && length > units['hour']!
    ? periodOf(date) - periodOf(now)
    : Math.round(span / length);
}
