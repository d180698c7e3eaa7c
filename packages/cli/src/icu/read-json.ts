/** Reads a catalog of ICU JSON, as people save it, and in the order in which it is written. */

import { readFileSync } from 'node:fs';
import { printParseErrorCode, visit } from 'jsonc-parser';

export interface JsonEntry {
  /** With dots between its levels. */
  key: string;
  value: string | number | boolean | null;
  file: string;
  line: number;
}

function decode(bytes: Buffer, file: string): string {
  // JSON starts with an ASCII character, so a zero beside it tells UTF-16 even with no mark.
  const isBigEndian = bytes[0] === 0xfe || (bytes[0] === 0 && bytes.length > 1);
  const encoding = isBigEndian
    ? 'utf-16be'
    : bytes[0] === 0xff || bytes[1] === 0
      ? 'utf-16le'
      : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd')[0]!.split('\n').length;
    throw new Error(`${file}:${line}: This is neither UTF-8 nor UTF-16. Save the file as UTF-8.`, {
      cause,
    });
  }
}

export function readJson(file: string, prefix: string[] = []): JsonEntry[] {
  const text = decode(readFileSync(file), file);
  if (!/^\s*(\{|$)/.test(text))
    throw new Error(`${file}:1: A catalog is a JSON object, and starts with "{".`);
  const entries: JsonEntry[] = [];
  visit(
    text,
    {
      onLiteralValue(value, _offset, _length, line, _column, path) {
        entries.push({ key: [...prefix, ...path()].join('.'), value, file, line: line + 1 });
      },
      onError(code, _offset, _length, line, column) {
        const problem = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        throw new Error(
          `${file}:${line + 1}:${column + 1}: This is not valid JSON: ${problem}. Correct it, and run this again.`,
        );
      },
    },
    { allowEmptyContent: true },
  );
  return entries;
}
