/** Finds the catalogs of an app that uses next-intl, and which locale and keys each stands for. */

import { basename, resolve } from 'node:path';
import { findLocale, negotiate, normalizeLocale } from '@ftlkit/core';
import { findConfigFile } from '@ftlkit/project';
import { type Catalog, findCatalogs } from '../../icu/catalogs.js';
import { type JsonEntry, readJson } from '../../icu/read-json.js';
import { foldersIn } from '../folders.js';
import type { Migration } from '../migration.js';
import { prefixesOf, type TranslatorCall } from './keys.js';
import { findModuleCatalogs } from './module-catalogs.js';
import { chooseNesting } from './nesting.js';
import { importedFolders } from './request.js';

const USUAL_NAME = /^(messages?|locales?|langs?|languages|i18n|intl|translations?|dictionaries)$/;

export function findTheirCatalogs(migration: Migration, named: string | undefined): Catalog[] {
  const usual = migration.folders
    .flatMap((folder) => foldersIn(folder, 4))
    .filter((folder) => USUAL_NAME.test(basename(folder)));
  const choices = named ? [[resolve(named)]] : [...importedFolders(migration), usual];
  for (const find of [findCatalogs, findModuleCatalogs])
    for (const folders of choices) {
      const [catalogs] = folders
        .map((folder) => find(folder, migration))
        .toSorted((a, b) => b.length - a.length);
      if (catalogs?.length) return catalogs;
    }
  throw new Error(
    named
      ? `${named} has no file such as en.json.`
      : 'No folder with a file such as en.json was found. Name it with --from. Catalogs in another format must be saved as JSON first.',
  );
}

/** An app may load `zh-CN.json` for its locale `zh`, by a table of its own. */
export function catalogsFor(migration: Migration, names: string[], found: Catalog[]): Catalog[] {
  const spare = found.filter(({ name }) => !findLocale(name, names));
  const guessed = names.flatMap((name): Catalog | [] => {
    if (found.some((each) => findLocale(each.name, [name]))) return [];
    const closest = negotiate(
      [name],
      spare.map(({ locale }) => locale),
      '',
    );
    const catalog = spare.find(({ locale }) => locale === closest);
    migration.leave(
      { file: findConfigFile(migration.root, 'next.config')!, text: '' },
      { start: 0 },
      catalog
        ? `the locale ${name} has no catalog of its name, and was given that of ${catalog.name}: see that this is the right one`
        : `the locale ${name} has no catalog of its name, so it shows its fallback: if it had one, bring it in with "ftlkit import"`,
    );
    return catalog ? { ...catalog, name, locale: normalizeLocale(name) } : [];
  });
  return [...found.filter((each) => !spare.includes(each)), ...guessed];
}

/** Gives what makes a catalog read its files as the app's calls expect. */
export function withNesting(
  migration: Migration,
  original: Catalog,
  calls: TranslatorCall[],
): (catalog: Catalog) => Catalog {
  const files = new Map<string, string[]>();
  original.read((path, file) => {
    files.set(
      path,
      readJson(file).map(({ key }) => key),
    );
    return [];
  });
  const namespaces = migration.files.flatMap((file) =>
    Array.from(
      migration.plan.read(file).matchAll(/(?:Translations\(|namespace:)\s*['"`]([\w.-]+)/g),
      ([, name]) => name!,
    ),
  );
  const nesting = chooseNesting([...calls.flatMap(({ key }) => key ?? []), ...namespaces], files);
  return (catalog) => ({ ...catalog, read: () => catalog.read(nesting) });
}

/** Fluent has only text, and "false" is true. */
export function leaveRawData(
  migration: Migration,
  calls: TranslatorCall[],
  entries: JsonEntry[],
): void {
  const withData = new Set(
    entries.filter(({ value }) => typeof value !== 'string').flatMap(({ key }) => prefixesOf(key)),
  );
  for (const { source, call, key, method } of calls)
    if (method === 'raw' && (key === undefined ? withData.size : withData.has(key)))
      migration.leave(
        source,
        call,
        't.raw() now gives the numbers and booleans of a catalog as text, and leaves out null: convert them here, or move them into the code',
      );
}
