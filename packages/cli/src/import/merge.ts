/** Brings translations into the files that exist. Only the lines of what differs are written. */

import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { findLocale, idOfKey } from '@ftlkit/core';
import type { CompileOptions, EntryOutline } from '@ftlkit/core/node';
import { type Key, keysOf } from '../coverage.js';
import type { Plan } from '../edit/plan.js';
import { ExportedCatalogs } from '../export/catalog.js';
import { writePattern } from '../ftl/write.js';
import { argumentOf } from '../icu/from-fluent.js';
import type { Message } from './convert.js';
import type { Import } from './plan.js';
import { referencesIn, withReferences } from './references.js';

/** Lines count from 0. */
interface Edit {
  start: number;
  end: number;
  text: string;
}

const INDENT = '    ';

/** Nothing, if there are no files yet. */
export function mergerFor(plan: Plan, options: CompileOptions): Import['merge'] {
  const { dir, defaultLocale } = options;
  let catalogs: ExportedCatalogs;
  try {
    catalogs = new ExportedCatalogs(options);
  } catch (error) {
    if (
      !existsSync(dir!) ||
      (error as Error).message.includes(`"${defaultLocale}" has no .ftl files`)
    )
      return undefined;
    throw error;
  }
  const sources = new Map(
    [...keysOf(catalogs.assembly, catalogs.assembly.defaultLocale).values()].map((each) => [
      catalogs.keyOf(each.id),
      each,
    ]),
  );
  return (name, messages) => {
    const locale = findLocale(name, catalogs.assembly.locales);
    const isRelated = [...messages.keys()].some((key) => sources.has(key));
    // Then it is a catalog of its own, which gets a file of its own.
    if (!isRelated || (!locale && catalogs.isImported)) return false;
    new LocaleMerge(plan, dir!, catalogs, locale ?? name).run(messages, sources);
    return true;
  };
}

class LocaleMerge {
  readonly #edits = new Map<string, Edit[]>();
  /** By file, and then by id. */
  readonly #added = new Map<string, Map<string, string[]>>();
  readonly #entries: Map<string, EntryOutline>;

  constructor(
    readonly plan: Plan,
    readonly dir: string,
    readonly catalogs: ExportedCatalogs,
    readonly locale: string,
  ) {
    this.#entries = new Map(
      catalogs.assembly.outlines.get(locale)?.map((entry) => [entry.id, entry]),
    );
  }

  run(messages: Map<string, Message>, sources: Map<string, Key>): void {
    const { catalogs, locale } = this;
    const own = new Map(
      this.#entries.size ? catalogs.messagesOf(locale).map((each) => [each.key, each]) : [],
    );
    for (const [key, { text, parts }] of messages) {
      const [existing, source] = [own.get(key), sources.get(key)];
      if (!parts || existing?.icu === text) continue;
      const id = (existing ?? source)?.id ?? idOfKey(key);
      const models = [existing?.entry ?? [], source?.entry ?? []].flat();
      const names = new Map(
        models
          .flatMap((each) => each.source.match(/(?<=\$)[a-zA-Z][\w-]*/g) ?? [])
          .map((each) => [idOfKey(argumentOf(each, catalogs.isImported)), each]),
      );
      const rename = (expression: string): string =>
        expression.replace(/(?<=\$)[\w-]+/, (each) => names.get(each) ?? each);
      const restored = withReferences(
        parts,
        referencesIn(models, locale, catalogs.assembly),
        rename,
      );
      const attribute = id.split('.')[1];
      const written = attribute
        ? `${INDENT}.${attribute} =${writePattern(restored, INDENT)}`
        : `${id} =${writePattern(restored)}`;
      this.#put(id, written, source?.entry.file);
    }
    for (const file of new Set([...this.#edits.keys(), ...this.#added.keys()])) this.#write(file);
  }

  #put(id: string, text: string, sourceFile: string | undefined): void {
    const [owner = id, attribute] = id.split('.');
    const entry = this.#entries.get(owner);
    if (!entry) {
      const file = this.#fileLike(sourceFile);
      const entries = this.#added.get(file) ?? this.#added.set(file, new Map()).get(file)!;
      const [head = `${owner} =`, ...attributes] = entries.get(owner) ?? [];
      return void entries.set(
        owner,
        attribute ? [head, ...attributes, text] : [text, ...attributes],
      );
    }
    const [first, lines] = [entry.line - 1, entry.source.split('\n')];
    const index = entry.keys.findIndex((key) => key.id === id);
    const start = !attribute
      ? first
      : index < 0
        ? first + lines.length
        : entry.keys[index]!.line - 1;
    let end =
      attribute && index < 0
        ? start
        : (entry.keys[index + 1]?.line ?? entry.line + lines.length) - 1;
    while (end > start + 1 && !lines[end - 1 - first]!.trim()) end--;
    this.#edits.set(entry.file, [...(this.#edits.get(entry.file) ?? []), { start, end, text }]);
  }

  /** This locale's file for what the source locale has in `sourceFile`. */
  #fileLike(sourceFile: string | undefined): string {
    const [some] = this.#entries.values();
    const folder = some && relative(this.dir, some.file).split(sep)[0]!;
    if (folder && /\.ftl$/i.test(folder)) return some.file;
    const [first, ...path] = relative(this.dir, sourceFile ?? dirname(this.dir)).split(sep);
    if (first !== '..' && !path.length && !folder) return join(this.dir, `${this.locale}.ftl`);
    return join(
      this.dir,
      folder && folder !== '..' ? folder : this.locale,
      ...(first === '..' || !path.length ? ['messages.ftl'] : path),
    );
  }

  #write(file: string): void {
    const before = this.plan.has(file) ? this.plan.read(file) : undefined;
    const newline = before?.includes('\n')
      ? before.includes('\r\n')
        ? '\r\n'
        : '\n'
      : before?.includes('\r')
        ? '\r'
        : '\n';
    const [, mark = '', body = ''] = /^(\ufeff?)(.*)$/s.exec(before ?? '')!;
    const lines = body.split(newline === '\r' ? /(?<=\r)/ : /(?<=\n)/);
    const ended = (text: string): string => text.replaceAll('\n', newline) + newline;
    const untouched = lines.join('');
    if (body && !/[\r\n]$/.test(body)) lines.push(lines.pop() + newline);
    const unedited = lines.join('');
    for (const { start, end, text } of (this.#edits.get(file) ?? [])
      .toSorted((a, b) => a.start - b.start)
      .toReversed())
      lines.splice(start, end - start, ended(text));
    const added = [...(this.#added.get(file)?.values() ?? [])].map((entry) =>
      ended(entry.join('\n')),
    );
    const text = lines.join('') + (added.length && body ? newline : '') + added.join('');
    if (before === undefined) this.plan.create(file, text);
    else this.plan.edit(file, mark + (text === unedited ? untouched : text), 'translations');
  }
}
