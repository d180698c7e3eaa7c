import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findLocale, negotiate } from '@ftlkit/core';
import type { Plan } from '../write/plan.js';
import type { Catalog } from '../icu/catalogs.js';
import { type OwnFormats, withOwnFormats } from '../icu/styles.js';
import { type JsonEntry, TooLarge } from '../icu/read-json.js';
import { convertCatalog, type Message, type Problem, writeResources } from './convert.js';
import type { Merger } from './merge.js';
import { recordNestedKeys } from './nested-keys.js';

export interface Import {
  catalogs: Catalog[];
  /** The folder of locales. */
  dir: string;
  defaultLocale: string;
  formats?: OwnFormats;
  /** Merges the imported texts into the `.ftl` files that exist already. */
  merger?: Merger;
  onProgress?(text?: string): void;
}

export interface Imported {
  messages: number;
  problems: Problem[];
}

/** `wanted`, if there is a catalog for it, or else the closest. */
export const sourceLocaleOf = (catalogs: Catalog[], wanted: string): string | undefined =>
  negotiate(
    [wanted],
    catalogs.map(({ locale }) => locale),
    '',
  ) || undefined;

export function planImport(
  plan: Plan,
  { catalogs, dir, defaultLocale, formats, merger, onProgress }: Import,
): Imported {
  const imported: Imported = { messages: 0, problems: [] };
  const styles = withOwnFormats(formats);
  const isSource = ({ locale }: Catalog): boolean => !!findLocale(locale, [defaultLocale]);
  const twice = catalogs.find(
    ({ locale }, index) => catalogs.findIndex((other) => other.locale === locale) < index,
  );
  if (twice)
    throw new Error(`There are two catalogs for ${twice.locale}. Remove or merge ${twice.name}.`);

  let source = new Map<string, Message>();
  const sorted = catalogs.toSorted((a, b) => Number(isSource(b)) - Number(isSource(a)));
  for (const [index, catalog] of sorted.entries()) {
    onProgress?.(`Converting ${catalog.name}, ${index + 1} of ${catalogs.length}`);
    const { problems } = imported;
    const entries = entriesOf(catalog, merger, problems);
    if (!entries) continue;
    const messages = convertCatalog(
      { ...catalog, read: () => entries },
      isSource(catalog) ? undefined : source,
      styles,
      problems,
    );
    if (isSource(catalog)) source = messages;
    imported.messages += messages.size;
    if (merger?.merge(catalog.locale, messages, problems)) continue;
    problems.push(...doubtLocale(catalog, messages, source));
    writeResources(messages, source).forEach((text, at) => {
      const file = join(dir, catalog.locale, `messages${at ? `-${at + 1}` : ''}.ftl`);
      if (!existsSync(file)) plan.create(file, text);
      else if (plan.read(file) !== text)
        throw new Error(`${file} is in the way. Move it, or choose another folder with --dir.`);
    });
    recordNestedKeys(plan, dir);
  }
  onProgress?.();
  return imported;
}

/** Returns `undefined` for a catalog that is too large, after reporting it. */
function entriesOf(
  catalog: Catalog,
  merger: Merger | undefined,
  problems: Problem[],
): JsonEntry[] | undefined {
  try {
    return catalog.read().flatMap((entry) => {
      // A platform that was given the file with comments answers in the same format.
      const [, key = '', field] = /^(.+)\.(defaultMessage|description)$/s.exec(entry.key) ?? [];
      if (!field || !merger?.hasKey(key) || merger.hasKey(entry.key)) return entry;
      return field === 'description' ? [] : { ...entry, key };
    });
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const message = `This file ${error.reason}, so it is skipped. Split it up, and import it again.`;
    problems.push({ severity: 'error', file: error.file, line: 1, key: '', message });
    return undefined;
  }
}

/** Any three letters may name a language, so only its keys tell `faq.json` from a translation. */
function doubtLocale(
  { name, locale }: Catalog,
  messages: Map<string, Message>,
  source: Map<string, Message>,
): Problem[] {
  const [first] = messages.values();
  if (!first || !source.size || [...messages.keys()].some((key) => source.has(key))) return [];
  const { file, line, key } = first;
  const message = `The default locale has no key of this catalog. If "${name}" is no locale, delete the folder ${locale} that was made of it.`;
  return [{ severity: 'warning', file, line, key, message }];
}
