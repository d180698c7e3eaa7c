/** Reads old versions of `.ftl` files from git, and parses only the entries that are asked about. */

import { spawnSync } from 'node:child_process';
import { entriesIn } from '../entries/resource.js';
import { decodeFile } from '../write/text-file.js';

function catFile(top: string, mode: string, names: string[]): Buffer {
  const input = `${names.join('\n')}\n`;
  return spawnSync('git', ['cat-file', mode], { cwd: top, input, maxBuffer: Infinity }).stdout;
}

/** For names such as `HEAD:locales/en/app.ftl`. A file that is missing gives `undefined`. */
export function hashesOf(top: string, names: string[]): Array<string | undefined> {
  if (!names.length) return [];
  const lines = catFile(top, '--batch-check', names).toString().split('\n');
  return names.map((_, at) => /^(\w+) blob /.exec(lines[at] ?? '')?.[1]);
}

/** This many files are in memory at once. */
const BATCH = 200;

/** The texts in the order of their names. A file that is missing is empty. */
export function* readBlobs(top: string, names: string[]): Generator<string, undefined> {
  for (let first = 0; first < names.length; first += BATCH) {
    const batch = names.slice(first, first + BATCH);
    const output = catFile(top, '--batch', batch);
    let at = 0;
    for (const _ of batch) {
      const start = output.indexOf('\n', at) + 1;
      const size = / blob (\d+)\n$/.exec(output.toString('utf8', at, start))?.[1];
      yield textOf(output.subarray(start, start + Number(size ?? 0)));
      at = size === undefined ? start : start + Number(size) + 1;
    }
  }
}

export function textOf(bytes: Buffer): string {
  const isUtf16 = bytes[0]! >= 0xfe;
  return (isUtf16 ? decodeFile(bytes).text : bytes.toString())
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
}

/** The text of one entry. No valid entry holds a line that starts with `#` or `id =`, so the cut is exact. */
const CHUNK = /^(-?[a-zA-Z][\w-]*)[^\S\n]*=.*(?:\n(?!#|-?[a-zA-Z][\w-]*[^\S\n]*=).*)*/gm;

/** By id. As in the compiler, the first of two entries with one id counts. */
export function chunksOf(text: string): Map<string, string> {
  const chunks = new Map<string, string>();
  for (const [chunk, id] of text.matchAll(CHUNK))
    if (!chunks.has(id!)) chunks.set(id!, chunk.trimEnd());
  return chunks;
}

/** The entries that only one of two versions has in that form. Most commits touch few lines, so it skips their equal ends. */
export function differingChunks(before: string, after: string): Array<Map<string, string>> {
  const shortest = Math.min(before.length, after.length);
  const head = equalLength(
    shortest,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  );
  const fromEnd = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  const tail = equalLength(
    shortest - head,
    (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to),
  );
  const both = [before, after].map((text) =>
    chunksOf(wholeEntries(text, head, text.length - tail)),
  );
  return both.map(
    (own, at) => new Map([...own].filter(([id, chunk]) => both[1 - at]!.get(id) !== chunk)),
  );
}

const STEP = 512;

function equalLength(most: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  while (length + STEP <= most && isEqual(length, length + STEP)) length += STEP;
  return length;
}

/** Widens a range of the text, so that it cuts no entry. */
function wholeEntries(text: string, from: number, to: number): string {
  const startsEntry = /-?[a-zA-Z][\w-]*[^\S\n]*=/y;
  const isStart = (at: number): boolean => {
    startsEntry.lastIndex = at;
    return startsEntry.test(text);
  };
  let start = text.lastIndexOf('\n', from) + 1;
  do start = start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
  while (start > 0 && !isStart(start));
  let end = to;
  do end = text.indexOf('\n', end) + 1 || text.length;
  while (end < text.length && !isStart(end));
  return text.slice(start, end);
}

/** Returns a function that gives the fingerprint of each of these chunks, or `undefined` for a broken one. */
export function fingerprintsOf(
  chunks: Iterable<string>,
): (chunk: string | undefined) => string | undefined {
  const all = [...new Set(chunks)];
  const prints = new Map<string | undefined, string>();
  for (let first = 0; first < all.length; first += 5000) {
    // Several versions of one entry may be among them, so each gets an id of its own.
    const numbered = all
      .slice(first, first + 5000)
      .map((chunk, at) => chunk.replace(/^(-?)[\w-]+/, `$1m${first + at}`));
    for (const { id, fingerprint } of entriesIn(numbered.join('\n')))
      prints.set(all[Number(id.replace(/^-?m/, ''))], fingerprint);
  }
  return (chunk) => prints.get(chunk);
}
