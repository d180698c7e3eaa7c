/**
 * Brings translations into the files that exist. For JSON that `export` wrote, this is a three-way
 * merge: a text comes in only if a translator has changed it, and the file's own text has not changed.
 */

import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { findLocale, idOfKey } from '@ftlkit/core';
import { type CompileOptions, type EntryOutline, NoDefaultLocale } from '@ftlkit/core/node';
import { type Key, keysOf } from '../entries/coverage.js';
import { fileFor } from '../entries/placement.js';
import { entriesIn, Resource } from '../entries/resource.js';
import { writePattern } from '../entries/write.js';
import { addLines, EARLIER_SOURCE, hasLedger } from '../ledger/file.js';
import type { Plan } from '../write/plan.js';
import { Base, fingerprintOf } from './base.js';
import { MAX_RESOURCE_BYTES, type Message, type Problem } from './convert.js';
import { type Exported, ExportedCatalogs } from './exported.js';
import { restore } from './restore.js';

export interface Merger {
  /** Whether the default locale has a message with this key. */
  hasKey(key: string): boolean;
  /** Returns false if the locale has no files to bring the messages into. */
  merge(locale: string, messages: Map<string, Message>, problems: Problem[]): boolean;
}

const INDENT = '    ';

/** Returns `undefined` if there are no files yet. */
export function mergerFor(
  plan: Plan,
  assembly: string,
  options: CompileOptions,
): Merger | undefined {
  if (!existsSync(options.dir!)) return undefined;
  let catalogs: ExportedCatalogs;
  try {
    catalogs = new ExportedCatalogs(plan, assembly, options);
  } catch (error) {
    if (error instanceof NoDefaultLocale) return undefined;
    throw error;
  }
  const { compiled } = catalogs;
  const sources = new Map(
    Array.from(keysOf(compiled, compiled.defaultLocale).values(), (each) => [
      catalogs.keyOf(each.id),
      each,
    ]),
  );
  const sourceBase = new Base(plan, catalogs, compiled.defaultLocale);
  const hasKey = (key: string): boolean => sources.has(key) || sourceBase.has(key);
  return {
    hasKey,
    merge(name, messages, problems) {
      const locale = findLocale(name, compiled.locales);
      const merge = new LocaleMerge(catalogs, locale ?? name, sources, sourceBase);
      const isRelated = [...messages.keys()].some(hasKey) || (merge.base.exists && !messages.size);
      // Then it is a catalog of its own, which gets a file of its own.
      if (!isRelated || (!locale && catalogs.isImported && !sourceBase.exists)) return false;
      merge.run(messages, problems);
      return true;
    },
  };
}

class LocaleMerge {
  readonly base: Base;
  /** The ids whose new translation was made from an earlier source. */
  readonly outdated = new Set<string>();
  #sourceTexts: Map<string, string | undefined> | undefined;
  readonly #resources = new Map<string, Resource>();
  /** By file, and then by id: the value and the attributes of the entries that are new. */
  readonly #added = new Map<string, Map<string, string[]>>();
  readonly #entries: Map<string, EntryOutline>;

  constructor(
    readonly catalogs: ExportedCatalogs,
    readonly locale: string,
    readonly sources: Map<string, Key>,
    readonly sourceBase: Base,
  ) {
    this.base = new Base(catalogs.plan, catalogs, locale);
    this.#entries = new Map(
      catalogs.compiled.outlines.get(locale)?.map((entry) => [entry.id, entry]),
    );
  }

  run(messages: Map<string, Message>, problems: Problem[]): void {
    const { catalogs, locale, base } = this;
    const own = new Map(catalogs.messagesOf(locale).map((each) => [each.key, each]));
    const exported = base.exportOf(new Map(Array.from(messages, ([key, { text }]) => [key, text])));
    for (const [key, { text, parts, file, line }] of messages) {
      const [existing, source] = [own.get(key), this.sources.get(key)];
      if (!parts || existing?.icu === text) continue;
      const changes = this.#changesTo(key, text, existing, exported);
      if (!changes.byTranslator) continue;
      const restored = !changes.byUs && restore(parts, existing, source, locale, catalogs);
      if (!restored) {
        const reason = changes.byUs
          ? `The .ftl files have ${existing ? 'changed' : 'deleted'} it too since the export`
          : 'Its entry has variants or references that JSON cannot hold';
        const place = existing
          ? ` in ${relative(catalogs.plan.root, existing.entry.file)}:${existing.line}`
          : '';
        problems.push({
          severity: 'error',
          file,
          line,
          key,
          message: `${reason}, so it is left alone. Make this edit by hand${place}.`,
        });
        continue;
      }
      const id = (existing ?? source)?.id ?? idOfKey(key);
      const attribute = id.split('.')[1];
      const written = attribute
        ? `${INDENT}.${attribute} =${writePattern(restored, INDENT)}`
        : `${id} =${writePattern(restored)}`;
      this.#put(id, written, source?.entry.file);
      base.noteImport(key, text);
      if (this.#isSourceNewer(key)) this.outdated.add(id.split('.')[0]!);
    }
    this.#write();
  }

  /** Whether the source has changed since it was last handed out. */
  #isSourceNewer(key: string): boolean {
    const { catalogs, locale, sourceBase } = this;
    const { defaultLocale } = catalogs.compiled;
    const atExport = locale !== defaultLocale && sourceBase.textAt(Infinity, key);
    if (!atExport) return false;
    this.#sourceTexts ??= new Map(
      catalogs.messagesOf(defaultLocale).map((each) => [each.key, each.icu]),
    );
    const now = this.#sourceTexts.get(key);
    return now !== undefined && fingerprintOf(now) !== atExport;
  }

  /** Without a base, every difference counts as the translator's. */
  #changesTo(
    key: string,
    text: string,
    existing: Exported | undefined,
    exported: number,
  ): { byTranslator: boolean; byUs: boolean } {
    const { base } = this;
    const isDeleted = !existing && !this.sources.has(key) && this.sourceBase.has(key);
    if (!base.exists) return { byTranslator: true, byUs: isDeleted };
    const [atExport, imported] = [base.textAt(exported, key), base.importedText(key)];
    const [theirs, ours] = [text, existing?.icu].map((icu) =>
      icu === undefined ? undefined : fingerprintOf(icu),
    );
    // After an import the text is what that import brought, until the app's side changes it.
    const isAsImported = imported !== undefined && ours === imported;
    return {
      byTranslator: ![atExport, imported, ours].includes(theirs),
      byUs: isDeleted || (ours !== atExport && !isAsImported),
    };
  }

  #put(id: string, text: string, sourceFile: string | undefined): void {
    const [owner = id, attribute] = id.split('.');
    const entry = this.#entries.get(owner);
    if (entry) return this.#resource(entry.file).setKey(id, text);
    const file = fileFor(
      this.catalogs.dir,
      this.locale,
      this.#entries.values().next().value?.file,
      sourceFile,
    );
    const entries = this.#added.get(file) ?? this.#added.set(file, new Map()).get(file)!;
    const [head = `${owner} =`, ...attributes] = entries.get(owner) ?? [];
    entries.set(owner, attribute ? [head, ...attributes, text] : [text, ...attributes]);
  }

  #resource(file: string): Resource {
    const { plan } = this.catalogs;
    if (!this.#resources.has(file))
      this.#resources.set(file, new Resource(file, plan.has(file) ? plan.read(file) : ''));
    return this.#resources.get(file)!;
  }

  #write(): void {
    for (const [file, entries] of this.#added)
      for (const lines of entries.values()) this.#resource(file).add(lines.join('\n'));
    for (const [file, resource] of this.#resources) {
      const text = resource.toString();
      if (Buffer.byteLength(text) > MAX_RESOURCE_BYTES)
        throw new Error(
          `${file} would be too large to load. Split the default locale's file into several first.`,
        );
      this.catalogs.plan.put(file, text, 'translations');
      const outdated = this.outdated.size
        ? entriesIn(text).filter(({ id }) => this.outdated.has(id))
        : [];
      const lines = outdated.map(({ id, fingerprint }) => ({
        id,
        source: EARLIER_SOURCE,
        translation: fingerprint,
        isMachine: false,
      }));
      if (hasLedger(this.catalogs.plan))
        addLines(this.catalogs.plan, this.catalogs.assembly, this.locale, lines);
    }
    if (this.#resources.size && this.base.exists) this.base.save();
  }
}
