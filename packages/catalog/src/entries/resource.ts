/** The entries of one `.ftl` file, and edits to them that leave every other character as it is. */

import { compileSource, type EntryOutline } from '@ftlkit/core/node';
import { newlineOf } from '../write/text-file.js';

/** Replaces the lines from `start` up to `end`, which count from 0. `text` has no last line end. */
interface Edit {
  start: number;
  end: number;
  text?: string;
}

/** Parses in Rust. A broken entry, and a second one with the same id, are not among the results. */
export const entriesIn = (text: string): EntryOutline[] =>
  compileSource(text, { defaultLocale: 'en', outline: true }).outlines.get('en')!;

const lineCount = (text: string): number => text.trimEnd().split('\n').length;

/** Edits refer to the text as it was given. `toString` applies them all. */
export class Resource {
  /** Each has its position, its comment and its references. */
  readonly entries: EntryOutline[];
  readonly #byId: Map<string, EntryOutline>;
  /** The file's lines, with their line ends and without a byte-order mark. */
  readonly #lines: string[];
  readonly #edits: Edit[] = [];
  readonly #added: string[] = [];

  /** `text` may be what an editor has not saved yet. */
  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.entries = entriesIn(text).map((entry) => ({ ...entry, file }));
    this.#lines = text
      .replace(/^\ufeff+/, '')
      .split(newlineOf(text) === '\r' ? /(?<=\r)/ : /(?<=\n)/);
    this.#byId = new Map(this.entries.map((entry) => [entry.id, entry]));
  }

  entry(id: string): EntryOutline | undefined {
    return this.#byId.get(id);
  }

  /** Adds the FTL of an entry at the end. */
  add(source: string): void {
    this.#added.push(source);
  }

  /** Replaces an entry with other FTL. Its comment stays. */
  replace(id: string, source: string): void {
    const entry = this.#required(id);
    const start = entry.line - 1;
    this.#edits.push({ start, end: start + lineCount(entry.source), text: source });
  }

  /** Replaces or adds only the value of an entry, or with `id.attribute` one of its attributes. */
  setKey(id: string, source: string): void {
    const [owner = id, attribute] = id.split('.');
    const entry = this.#required(owner);
    const [first, lines] = [entry.line - 1, entry.source.trimEnd().split('\n')];
    const index = entry.keys.findIndex((key) => key.id === id);
    if (attribute && index < 0)
      return void this.#edits.push({
        start: first + lines.length,
        end: first + lines.length,
        text: source,
      });
    const start = attribute ? entry.keys[index]!.line - 1 : first;
    let end = (entry.keys[index + 1]?.line ?? entry.line + lines.length) - 1;
    while (end > start + 1 && !lines[end - 1 - first]!.trim()) end--;
    this.#edits.push({ start, end, text: source });
  }

  /** Deletes an entry with its comment. */
  delete(id: string): void {
    const { line, source, comment } = this.#required(id);
    const [start, end] = [
      line - 1 - (comment ? lineCount(comment) : 0),
      line - 1 + lineCount(source),
    ];
    // Of the empty lines on both sides, one is enough.
    const isBlank = (at: number): boolean => at < 0 || /^[\r\n]+$/.test(this.#lines[at] ?? '');
    this.#edits.push({ start, end: isBlank(start - 1) && isBlank(end) ? end + 1 : end });
  }

  /** Renames a message or term where this file defines it, and where this file refers to it. */
  rename(from: string, to: string): void {
    if (this.entry(to) && this.entry(from))
      throw new Error(`${this.file} has "${to}" already. Choose another id.`);
    for (const { id, source, references, line } of this.entries) {
      const referring = references.includes(from)
        ? withReferencesRenamed(source, from, to)
        : source;
      const renamed = id === from ? to + referring.slice(from.length) : referring;
      // Line by line, so that the lines in between keep their own line ends.
      const lines = source.split('\n');
      renamed.split('\n').forEach((text, at) => {
        if (text !== lines[at]) this.#edits.push({ start: line - 1 + at, end: line + at, text });
      });
    }
  }

  toString(): string {
    const newline = newlineOf(this.text);
    const [mark, lines] = [/^\ufeff*/.exec(this.text)![0], this.#lines];
    const endOf = (line = ''): string => /\r?\n$|\r$/.exec(line)?.[0] ?? '';
    let [result, next] = ['', 0];
    const startLine = (): void => {
      if (result && !endOf(result.slice(-2))) result += newline;
    };
    for (const { start, end, text } of this.#edits.toSorted(
      (a, b) => a.start - b.start || a.end - b.end,
    )) {
      if (start < next) throw new Error(`Two edits to ${this.file} overlap at line ${start + 1}.`);
      result += lines.slice(next, start).join('');
      if (start >= lines.length) startLine();
      if (text !== undefined)
        result += text.replaceAll('\n', newline) + (end > start ? endOf(lines[end - 1]) : newline);
      next = end;
    }
    result += lines.slice(next).join('');
    if (!this.#added.length) return mark + result;
    startLine();
    const added = `${result ? '\n' : ''}${this.#added.join('\n')}\n`;
    return mark + result + added.replaceAll('\n', newline);
  }

  #required(id: string): EntryOutline {
    const entry = this.entry(id);
    if (entry) return entry;
    throw new Error(`${this.file} has no entry "${id}".`);
  }
}

/**
 * Where an entry's FTL refers to `id`, as offsets. The same word may also be text, a key or a
 * variable, so the parser says which places are references.
 */
export function referencesIn(source: string, id: string): number[] {
  const word = RegExp(`(?<=[{(,]\\s*)${id}(?![\\w-])`, 'g');
  const probeAt = (offset: number): string => `${id}-ftlkit-probe-${offset}`;
  const references = new Set(
    entriesIn(source.replace(word, (_, offset) => probeAt(offset)))[0]?.references,
  );
  return Array.from(source.matchAll(word), ({ index }) => index).filter((offset) =>
    references.has(probeAt(offset)),
  );
}

const withReferencesRenamed = (source: string, from: string, to: string): string =>
  referencesIn(source, from).reduceRight(
    (text, offset) => text.slice(0, offset) + to + text.slice(offset + from.length),
    source,
  );
