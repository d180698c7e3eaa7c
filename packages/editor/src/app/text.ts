/** Places in a file's text. The compiler counts lines and columns, while editors want offsets. */

import { readFileSync } from 'node:fs';
import { decodeFile } from '@ftlkit/catalog';

export interface Span {
  start: number;
  end: number;
}

/** Editors do not count a byte-order mark as a character. */
export const withoutMark = (text: string): string => text.replace(/^\ufeff/, '');

export const savedTextOf = (file: string): string =>
  withoutMark(decodeFile(readFileSync(file)).text);

/** Returns a function from the compiler's lines and columns, which count from 1, to offsets. */
export function createLocator(text: string): (place: { line: number; column: number }) => number {
  // For the compiler, a lone CR ends a line only in a file that has no LF.
  const ends = text.matchAll(text.includes('\n') ? /\n/g : /\r/g);
  const starts = [0, ...Array.from(ends, ({ index }) => index + 1)];
  return ({ line, column }) =>
    Math.min((starts[line - 1] ?? text.length) + column - 1, text.length);
}

/** A variable, an id, an attribute, a tag, a key, a simple placeable, an escape, or else one character. */
const TOKEN =
  /[$.-]?[\w-]+(\.[a-z][\w-]*)?|<[^<>\r\n]*>|\[[^\]\r\n]*\]|\{[^{}\r\n]*\}|\\.|[^\r\n]/iuy;

/** The piece of FTL that starts at an offset. At the end of a line it is empty. */
export function tokenAt(text: string, start: number): Span {
  TOKEN.lastIndex = start;
  return { start, end: start + (TOKEN.exec(text)?.[0].length ?? 0) };
}
