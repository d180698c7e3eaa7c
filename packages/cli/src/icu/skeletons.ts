/** The options of `Intl` as ICU's styles and skeletons. It throws for those that have none. */

import { isDeepStrictEqual } from 'node:util';
import type { NamedArguments } from '@ftlkit/core';
import { type Options, STYLES } from './styles.js';

const namedStyle = (styles: Record<string, Options>, options: Options): string | undefined =>
  Object.keys(styles).find((name) => isDeepStrictEqual(styles[name], { ...options }));

function tokenOf(
  table: Record<string, Record<string, string>>,
  option: string,
  value: unknown,
): string {
  const token = table[option]?.[`${value}`];
  if (token !== undefined) return token;
  throw new Error(`ICU has nothing like the option ${option}: ${JSON.stringify(value)}`);
}

const NUMBER_TOKENS = {
  style: { decimal: '', currency: '', unit: '', percent: 'percent' },
  useGrouping: { false: 'group-off', true: '' },
  notation: { standard: '', compact: '', scientific: 'scientific', engineering: 'engineering' },
  signDisplay: {
    auto: '',
    always: 'sign-always',
    never: 'sign-never',
    exceptZero: 'sign-except-zero',
  },
  currencyDisplay: {
    symbol: '',
    code: 'unit-width-iso-code',
    name: 'unit-width-full-name',
    narrowSymbol: 'unit-width-narrow',
  },
  unitDisplay: { short: '', long: 'unit-width-full-name', narrow: 'unit-width-narrow' },
};

export function numberSkeletonOf(options: NamedArguments, scale?: string): string {
  const style = !scale && namedStyle(STYLES.number, options);
  if (style) return style;
  const {
    currency,
    unit,
    compactDisplay = 'short',
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    ...others
  } = options;
  const [zeros, usual] = [
    Number(least ?? 0),
    options['style'] === 'percent' ? 0 : currency ? 2 : 3,
  ];
  const digits = `.${'0'.repeat(zeros)}${'#'.repeat(Math.max(0, Number(most ?? usual) - zeros))}`;
  const tokens = [
    currency && `currency/${currency}`,
    unit && `unit/${unit}`,
    options['notation'] === 'compact' && `compact-${compactDisplay}`,
    ...Object.entries(others).map(([option, value]) => tokenOf(NUMBER_TOKENS, option, value)),
    (least ?? most) !== undefined && (digits === '.' ? 'precision-integer' : digits),
    scale && `scale/${scale}`,
  ].filter(Boolean);
  return tokens.length ? `::${tokens.join(' ')}` : '';
}

const digits = (letter: string): Record<string, string> => ({
  numeric: letter,
  '2-digit': letter + letter,
});
const DATE_TOKENS = {
  weekday: { short: 'EEE', long: 'EEEE', narrow: 'EEEEE' },
  year: digits('y'),
  month: { ...digits('M'), short: 'MMM', long: 'MMMM', narrow: 'MMMMM' },
  day: digits('d'),
  minute: digits('m'),
  second: digits('s'),
  timeZoneName: { short: 'z', long: 'zzzz' },
};
const HOUR_LETTERS: Record<string, string> = { h11: 'K', h12: 'h', h23: 'H', h24: 'k' };

/** With its type, as in `date, long`. */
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
