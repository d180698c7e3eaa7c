/** The formats that ICU has names for, as the options of `Intl`. */

import { isDeepStrictEqual } from 'node:util';

export type Options = Record<string, unknown>;
export type Styles = Record<'number' | 'date' | 'time', Record<string, Options>>;

const CLOCK = { hour: 'numeric', minute: 'numeric', second: 'numeric' };

export const STYLES: Styles = {
  number: {
    integer: { maximumFractionDigits: 0 },
    currency: { style: 'currency' },
    percent: { style: 'percent' },
  },
  date: {
    short: { month: 'numeric', day: 'numeric', year: '2-digit' },
    medium: { month: 'short', day: 'numeric', year: 'numeric' },
    long: { month: 'long', day: 'numeric', year: 'numeric' },
    full: { weekday: 'long', month: 'long', day: 'numeric', year: 'numeric' },
  },
  time: {
    short: { hour: 'numeric', minute: 'numeric' },
    medium: CLOCK,
    long: { ...CLOCK, timeZoneName: 'short' },
    full: { ...CLOCK, timeZoneName: 'short' },
  },
};

/** As next-intl's option `formats` has them. */
export interface OwnFormats {
  number?: Record<string, Options>;
  dateTime?: Record<string, Options>;
  displayName?: Record<string, Options>;
  list?: Record<string, Options>;
}

export const namedStyle = (styles: Record<string, Options>, options: Options): string | undefined =>
  Object.keys(styles).find((name) => isDeepStrictEqual(styles[name], { ...options }));

/** As in intl-messageformat, an own format with a built-in name adds to that format's options. */
function mergedOver(builtIn: Styles['date'], own: Styles['date'] = {}): Styles['date'] {
  const merged = Object.entries(own).map(([name, options]) => [
    name,
    { ...builtIn[name], ...options },
  ]);
  return { ...builtIn, ...Object.fromEntries(merged) };
}

export const withOwnFormats = ({ number, dateTime }: OwnFormats = {}): Styles => ({
  number: mergedOver(STYLES.number, number),
  date: mergedOver(STYLES.date, dateTime),
  time: mergedOver(STYLES.time, dateTime),
});
