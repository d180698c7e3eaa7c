/** Reads a catalog of ICU JSON, as people save it, and in the order in which it is written. */

import { readFileSync, statSync } from 'node:fs';
import { printParseErrorCode, visit } from 'jsonc-parser';

export interface JsonEntry {
  /** The whole key, with a dot between its levels, as in `Cart.title`. */
  key: string;
  value: string | number | boolean | null;
  file: string;
  line: number;
  /** The line of an earlier member of the same name, which this entry or its object replaces. */
  replacesLine?: number;
}

/** A member of an object, and the range of the entries in it. */
interface Member {
  line: number;
  start: number;
  end?: number;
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

const MAX_BYTES = 64 << 20;
const MAX_NESTING = 100;

/** A file that is beyond a limit. The other files can still be read. */
export class TooLarge extends Error {
  constructor(
    readonly file: string,
    readonly reason: string,
  ) {
    super(`${file} ${reason}. Split it up, or take it out of the folder.`);
  }
}

/** As with `JSON.parse`, a key that an object has twice keeps only its last value. */
export function readJson(file: string, prefix: string[] = []): JsonEntry[] {
  if (statSync(file).size > MAX_BYTES)
    throw new TooLarge(file, `is larger than ${MAX_BYTES >> 20} MB`);
  const text = decode(readFileSync(file), file);
  if (!/^\s*(\{|$)/.test(text))
    throw new Error(`${file}:1: A catalog is a JSON object, and starts with "{".`);
  const entries: Array<JsonEntry | undefined> = [];
  /** For each open object, where each of its keys stood. */
  const levels: Array<{ keys: Map<string, Member>; last?: Member }> = [];
  let replacesLine: number | undefined;
  const open = (): void => {
    if (levels.push({ keys: new Map() }) > MAX_NESTING)
      throw new TooLarge(file, `is nested more than ${MAX_NESTING} deep`);
  };
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: () => void levels.pop(),
      onArrayEnd: () => void levels.pop(),
      onObjectProperty(name, _offset, _length, line) {
        const level = levels.at(-1)!;
        if (level.last) level.last.end = entries.length;
        const earlier = level.keys.get(name);
        if (earlier) {
          entries.fill(undefined, earlier.start, earlier.end);
          replacesLine = earlier.line;
        }
        level.last = { line: line + 1, start: entries.length };
        level.keys.set(name, level.last);
      },
      onLiteralValue(value, _offset, _length, line, _column, path) {
        const key = [...prefix, ...path()].join('.');
        entries.push({ key, value, file, line: line + 1, replacesLine });
        replacesLine = undefined;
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
  return entries.filter((entry) => !!entry);
}
