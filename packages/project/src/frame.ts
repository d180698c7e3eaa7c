import { readFileSync } from 'node:fs';

const FRAME_WIDTH = 100;

/** The line of a file with a caret under the column, or nothing if it cannot be read. */
export function frameOf(
  { file, line, column }: { file: string; line: number; column: number },
  mark = '^',
  paintGutter = (gutter: string): string => gutter,
): string {
  const text = linesOf(file)[line - 1];
  if (text === undefined) return '';
  const start = Math.max(0, column - FRAME_WIDTH * 0.7);
  // A file must not be able to steer the terminal.
  const shown = text.slice(start, start + FRAME_WIDTH).replace(/[\p{Cc}\u202a-\u202e]/gu, ' ');
  const caret = `${' '.repeat(widthOf(shown.slice(0, column - 1 - start)))}${mark}`;
  const gutter = (label: string): string => paintGutter(`${label.padStart(6)} | `);
  return `${gutter(String(line))}${shown}\n${gutter('')}${caret}\n`;
}

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/gu;

const widthOf = (text: string): number =>
  [...text.replace(/[\p{Mn}\p{Cf}]/gu, '').replace(WIDE, '..')].length;

/** The lines of an `.ftl` or source file, in whichever encoding and line ends it has. */
export function linesOf(file: string): string[] {
  try {
    const bytes = readFileSync(file);
    const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
    const text = new TextDecoder(encoding).decode(bytes);
    return text.split(text.includes('\n') ? /\r?\n/ : '\r');
  } catch {
    // The finding is that the file is missing or cannot be read.
    return [];
  }
}
