import { styleText } from 'node:util';
import { printable } from '@ftlkit/core/node';

export { printable };

/** For a user's text inside a line of ours, where a line break could pass for a line of our output. */
export const oneLine = (text: string): string => printable(text.replace(/\r?\n/g, '\\n'));

const { NO_COLOR, FORCE_COLOR = '0', TERM } = process.env;
const hasColor = !NO_COLOR && (FORCE_COLOR !== '0' || (process.stdout.isTTY && TERM !== 'dumb'));

export const paint = (style: 'red' | 'yellow' | 'green' | 'dim' | 'bold', text: string): string =>
  hasColor ? styleText(style, text) : text;

/** Rows of two cells, with the second ones aligned. */
export function columns(rows: string[][]): string {
  const width = Math.max(...rows.map(([first = '']) => first.length));
  return rows.map(([first = '', second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}

export const count = (amount: number, noun: string): string =>
  `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;

/** One line that each call overwrites, on a terminal. With no text it is cleared. */
export function showProgress(text = ''): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(text)}`);
}

const MAX_NAMED = 20;

export const namesOf = (names: string[]): string =>
  names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ', …' : '');
