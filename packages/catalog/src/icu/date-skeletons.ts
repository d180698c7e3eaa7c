/** The options of `Intl.DateTimeFormat` as an ICU style or skeleton. It throws for those that have none. */

import type { NamedArguments } from '@ftlkit/core';
import { namedStyle, STYLES } from './styles.js';

function tokenOf(
  table: Record<string, Record<string, string>>,
  option: string,
  value: unknown,
): string {
  const token = table[option]?.[`${value}`];
  if (token !== undefined) return token;
  throw new Error(`ICU has nothing like the option ${option}: ${JSON.stringify(value)}`);
}

const digits = (letter: string): Record<string, string> => ({
  numeric: letter,
  '2-digit': letter + letter,
});
const DATE_TOKENS = {
  era: { short: 'G', long: 'GGGG', narrow: 'GGGGG' },
  weekday: { short: 'EEE', long: 'EEEE', narrow: 'EEEEE' },
  year: digits('y'),
  month: { ...digits('M'), short: 'MMM', long: 'MMMM', narrow: 'MMMMM' },
  day: digits('d'),
  minute: digits('m'),
  second: digits('s'),
  hour12: { true: 'a' },
  timeZoneName: { short: 'z', long: 'zzzz' },
};
const HOUR_LETTERS: Record<string, string> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

/** Returns ICU's type and style for these options, as in `date, long`. */
export function dateStyleOf(options: NamedArguments): string {
  const { dateStyle, timeStyle, hour, hourCycle, ...others } = options;
  const count = Object.keys(options).length;
  if (!count) return 'date';
  const [date, time] = [namedStyle(STYLES.date, options), namedStyle(STYLES.time, options)];
  if (date ?? (count === 1 && dateStyle)) return `date, ${date ?? dateStyle}`;
  if (time ?? (count === 1 && timeStyle)) return `time, ${time ?? timeStyle}`;
  if (dateStyle ?? timeStyle)
    throw new Error('ICU cannot combine dateStyle or timeStyle with other options');
  const tokens = Object.entries(others).map(([option, value]) =>
    tokenOf(DATE_TOKENS, option, value),
  );
  const letter = HOUR_LETTERS[`${hourCycle}`] ?? 'j';
  return `date, ::${tokens.join('')}${hour ? tokenOf({ hour: digits(letter) }, 'hour', hour) : ''}`;
}
