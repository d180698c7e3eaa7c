/** Plans the JSON files of `export`, and says which of those that exist hold work. */

import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { findLocale, normalizeLocale } from '@ftlkit/core';
import { keysOf, untranslatedKeys } from '../entries/coverage.js';
import { readJson } from '../icu/read-json.js';
import type { Ledger } from '../ledger/ledger.js';
import { staleKeys } from '../ledger/open.js';
import { createGitReader } from '../write/git.js';
import { Base, fingerprintOf } from './base.js';
import type { Exported, ExportedCatalogs } from './exported.js';

export interface ExportOptions {
  folder: string;
  /** Default: all. The source locale is always written. */
  locales?: string[];
  /** If true, only the messages that a locale lacks are exported, each with an empty text. */
  isMissingOnly: boolean;
  hasComments: boolean;
  /** If there is a ledger, a stale translation counts as missing. */
  ledger?: Ledger;
  /** False where the app's folder is read-only, so that no base can be kept. */
  keepsBase: boolean;
}

export interface ExportResult {
  messages: number;
  files: number;
  leftOut: Array<Exported & { problem: string }>;
  /** The files that hold translations which are neither imported nor committed. */
  unsaved: string[];
}

/** Its name is no locale's, so `import` skips it. */
export const COMMENTS_FILE = 'source.formatjs.json';

export function planExport(catalogs: ExportedCatalogs, options: ExportOptions): ExportResult {
  const { plan, compiled: assembly } = catalogs;
  const { defaultLocale } = assembly;
  const result: ExportResult = { messages: 0, files: 0, leftOut: [], unsaved: [] };
  const wanted = options.locales?.map(
    (name) => findLocale(name, catalogs.locales) ?? normalizeLocale(name),
  );
  const targets = (wanted ?? catalogs.locales).filter((name) => name !== defaultLocale);
  const missingIn = (locale: string): Set<string> => {
    const keys = assembly.locales.includes(locale)
      ? [...untranslatedKeys(assembly, locale), ...staleKeys(options.ledger, assembly, locale)]
      : keysOf(assembly, defaultLocale).values();
    return new Set(Array.from(keys, ({ id }) => id));
  };
  const missing = new Map(
    options.isMissingOnly ? targets.map((name) => [name, missingIn(name)]) : [],
  );
  const anyMissing = new Set([...missing.values()].flatMap((ids) => [...ids]));
  const source = catalogs
    .messagesOf(defaultLocale)
    .filter(({ id }) => !options.isMissingOnly || anyMissing.has(id));
  const stateOf = createGitReader();

  for (const locale of [defaultLocale, ...targets]) {
    const all = catalogs.messagesOf(locale);
    const blanks = missing.has(locale)
      ? source
          .filter(({ id, icu }) => icu !== undefined && missing.get(locale)!.has(id))
          .map((each) => ({ ...each, icu: '' }))
      : undefined;
    const tree: Tree = new Map();
    for (const message of locale === defaultLocale ? source : (blanks ?? all)) {
      const { key, icu, problem = 'Its key is both a text and a group of others' } = message;
      if (icu !== undefined && place(tree, key.split('.'), icu)) result.messages++;
      else result.leftOut.push({ ...message, problem });
    }

    const file = join(options.folder, `${locale}.json`);
    const base = new Base(plan, catalogs, locale);
    const texts = new Map(all.flatMap(({ key, icu }) => (icu === undefined ? [] : [[key, icu]])));
    const isAtRisk = existsSync(file) && holdsWork(file, texts, base);
    if (isAtRisk && stateOf(realpathSync(file)).kind !== 'committed') result.unsaved.push(file);
    plan.put(file, `${jsonOf(tree, '')}\n`, 'export');
    if (options.keepsBase) base.recordExport(texts);
    result.files++;
  }
  if (options.hasComments)
    plan.put(join(options.folder, COMMENTS_FILE), withComments(source), 'export');
  return result;
}

/** Whether a file has any text that neither came from an export nor is in the catalog by now. */
function holdsWork(file: string, texts: Map<string, string>, base: Base): boolean {
  try {
    return readJson(file).some(({ key, value }) => {
      const text = String(value ?? '');
      if (!text || text === texts.get(key) || base.has(key, text)) return false;
      return ![base.importedText(key), texts.has(key) && fingerprintOf(texts.get(key)!)].includes(
        fingerprintOf(text),
      );
    });
  } catch {
    // Someone may be in the middle of editing it.
    return true;
  }
}

/** The format of FormatJS, in which platforms show `description` to the translator. */
function withComments(messages: Exported[]): string {
  const described = messages.flatMap(({ key, icu, entry: { groupComment = '', comment = '' } }) => {
    const lines = `${groupComment}\n${comment}`
      .split('\n')
      .map((line) => line.replace(/^#+ ?/, ''));
    const description = lines.filter(Boolean).join('\n') || undefined;
    return icu === undefined ? [] : [[key, { defaultMessage: icu, description }]];
  });
  return `${JSON.stringify(Object.fromEntries(described), null, 2)}\n`;
}

/** A map, since an object would move keys such as `404` to the front. */
type Tree = Map<string, Tree | string>;

function place(tree: Tree, [name = '', ...rest]: string[], text: string): boolean {
  if (!rest.length) return !tree.has(name) && !!tree.set(name, text);
  const inner = tree.get(name) ?? tree.set(name, new Map()).get(name)!;
  return typeof inner !== 'string' && place(inner, rest, text);
}

function jsonOf(node: Tree | string, indent: string): string {
  if (typeof node === 'string') return JSON.stringify(node);
  // What was an array has become the keys 0, 1 and so on.
  const isArray = !!indent && [...node.keys()].every((name, index) => name === `${index}`);
  const lines = Array.from(
    node,
    ([name, child]) =>
      `\n${indent}  ${isArray ? '' : `${JSON.stringify(name)}: `}${jsonOf(child, `${indent}  `)}`,
  );
  return `${isArray ? '[' : '{'}${lines.join(',')}\n${indent}${isArray ? ']' : '}'}`;
}
