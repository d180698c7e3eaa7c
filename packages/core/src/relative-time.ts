/** In milliseconds, from the largest unit down. A month is a twelfth of a year. */
export const TIME_UNITS: TimeUnits = {
  year: 31_536e6,
  month: 2628e6,
  week: 6048e5,
  day: 864e5,
  hour: 36e5,
  minute: 6e4,
  second: 1e3,
};

export type TimeUnits = Record<string, number>;

/** A span in `unit`, or in the largest one that it fills. */
export function inUnit(
  span: number,
  units: TimeUnits,
  unit = Object.keys(units).find((name) => Math.abs(span) >= units[name]!) ?? 'second',
): [amount: number, unit: string] {
  return [Math.round(span / units[unit]!), unit];
}
