/** The formats that ICU has names for, as the options of `Intl`. */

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
  list?: Record<string, Options>;
}

export const withOwnFormats = ({ number, dateTime }: OwnFormats = {}): Styles => ({
  number: { ...STYLES.number, ...number },
  date: { ...STYLES.date, ...dateTime },
  time: { ...STYLES.time, ...dateTime },
});
