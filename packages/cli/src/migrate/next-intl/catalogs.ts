/** Finds the catalogs of an app that uses next-intl, and which locale and keys each stands for. */

import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { describeLocale, findLocale, negotiate, normalizeLocale } from '@ftlkit/core';
import { listFiles } from '@ftlkit/project';
import { Source } from '../../edit/source.js';
import { type Catalog, findCatalogs, type JsonEntry, readJson } from '@ftlkit/catalog';
import { foldersIn, namesLanguage } from '../folders.js';
import type { Migration } from '../migration.js';
import { patternOf, readIndex } from './layers.js';
import { findModuleCatalogs } from './module-catalogs.js';
import { chooseNesting } from './nesting.js';
import { importedFolders } from './request.js';

const USUAL_NAME = /^(messages?|locales?|langs?|languages|i18n|intl|translations?|dictionaries)$/;

/** `layered` are the catalogs as the request config spells them out, if it does. */
export function findTheirCatalogs(
  migration: Migration,
  named: string | undefined,
  layered: Catalog[] | undefined,
): Catalog[] {
  const imported = importedFolders(migration);
  const beside = [...new Set(imported[0])].flatMap(findCatalogs);
  const catalogs =
    layered && !named
      ? layered.map((each) => withOtherFiles(each, beside))
      : searchCatalogs(migration, named, imported);
  leaveUnconverted(migration, new Set(catalogs.flatMap(({ files }) => files)));
  return catalogs;
}

function leaveUnconverted(migration: Migration, converted: Set<string>): void {
  for (const source of migration.appSourcesWith(/getRequestConfig\s*\(/))
    for (const { source: path } of source.all('ImportExpression')) {
      const pattern = patternOf(path, source, migration);
      const files = migration.resolver.resolve(pattern, source.file, 'server') ?? [];
      if (pattern.endsWith('.json') && files.length && !files.some((file) => converted.has(file)))
        migration.leave(
          source,
          path,
          'these messages were not converted: if they are to win over the others, or add to them, run "ftlkit import" on their folder',
        );
    }
}

/** A layout may load a further file of the locale's folder, for its own provider. */
function withOtherFiles(catalog: Catalog, beside: Catalog[]): Catalog {
  const isOther = (file: string): boolean => !catalog.files.includes(file);
  const others = beside.filter(
    ({ name, files }) => name === catalog.name && files.some(isOther) && !files.every(isOther),
  );
  return {
    ...catalog,
    files: [...catalog.files, ...others.flatMap(({ files }) => files)],
    read: (nesting) => [
      ...others.flatMap((each) => each.read(nesting)).filter(({ file }) => isOther(file)),
      ...catalog.read(),
    ],
  };
}

function findJsonCatalogs(folder: string, migration: Migration): Catalog[] {
  const modules = findModuleCatalogs(folder, migration);
  return findCatalogs(folder).map((catalog) => {
    const file = modules.find(({ name }) => name === catalog.name)?.files[0];
    const indexed =
      file && readIndex(catalog.name, new Source(file, migration.plan.read(file)), migration);
    return indexed ? withOtherFiles(indexed, [catalog]) : catalog;
  });
}

function searchCatalogs(
  migration: Migration,
  named: string | undefined,
  imported: string[][],
): Catalog[] {
  const usual = migration.folders
    .flatMap((folder) => foldersIn(folder, 4))
    .filter((folder) => USUAL_NAME.test(basename(folder)));
  const choices = named ? [[resolve(named)]] : [...imported, usual];
  for (const find of [findJsonCatalogs, findModuleCatalogs])
    for (const folders of choices) {
      const [catalogs] = folders
        .map((folder) => find(folder, migration))
        .toSorted((a, b) => b.length - a.length);
      if (catalogs?.length) return catalogs;
    }
  if (usual.some((folder) => listFiles(folder).some((name) => name.endsWith('.po'))))
    throw new Error('Nothing was changed. Catalogs in .po files are not supported.');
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
    if (found.some((each) => findLocale(each.name, [name])) || !describeLocale(name)) return [];
    const closest = negotiate(
      [name],
      spare.map(({ locale }) => locale),
      '',
    );
    const catalog = spare.find(({ locale }) => locale === closest);
    migration.leaveInConfig(
      catalog
        ? `the locale ${name} has no catalog of its name, and was given that of ${catalog.name}: see that this is the right one`
        : `the locale ${name} has no catalog of its name, so it shows its fallback: if it had one, bring it in with "ftlkit import"`,
    );
    return catalog ? { ...catalog, name, locale: normalizeLocale(name) } : [];
  });
  return [...found.filter((each) => !spare.includes(each)), ...guessed];
}

/** Gives what makes a catalog read its files as the app's calls expect. `used` are keys and namespaces. */
export function withNesting(original: Catalog, used: string[]): (catalog: Catalog) => Catalog {
  const files = new Map<string, string[]>();
  original.read((path, file) => {
    files.set(
      path,
      readJson(file).map(({ key }) => key),
    );
    return [];
  });
  const nesting = chooseNesting(used, files);
  return (catalog) => {
    let entries: JsonEntry[] | undefined;
    return { ...catalog, read: () => (entries ??= catalog.read(nesting)) };
  };
}

/** Accounts for the catalogs that were `found`, and for the other JSON beside them. Returns the files of all that are translations. */
export function accountForCatalogs(
  migration: Migration,
  found: Catalog[],
  converted: Catalog[],
  sourceKeys: Set<string>,
  names: string[] | undefined,
): string[] {
  const used = converted.flatMap(({ files }) => files);
  const beside = [...new Set(used.map(dirname))].flatMap((folder) =>
    readdirSync(folder).map((name) => join(folder, name)),
  );
  const spare = found.filter(({ files }) => !files.some((file) => used.includes(file)));
  const others = [
    ...new Set([
      ...spare.filter(({ name }) => namesLanguage(name) && names).flatMap(({ files }) => files),
      // A file that has the source's keys is a translation, whatever its name.
      ...beside.filter(
        (file) => file.endsWith('.json') && !used.includes(file) && isTranslation(file, sourceKeys),
      ),
    ]),
  ];
  for (const file of used)
    migration.accounts.settle({ kind: 'catalog file', file, name: '' }, 'carried');
  for (const file of others) {
    const name = basename(file, '.json');
    if (!describeLocale(name) && (names?.includes(name) ?? /^[a-z]{2,3}[-_@]/i.test(name)))
      throw new Error(
        `Nothing was changed. "${name}" is no language tag, so the readers of ${file} would lose their language. Rename it in the app first, to a tag such as zh-Hant, or move the file away if it is not served.`,
      );
    migration.accounts.settle({ kind: 'catalog file', file, name: '' }, 'listed');
    migration.leaveAtLine(
      { file, line: 1 },
      'this catalog is of no locale that the app serves, and was not converted: if you need it, bring it in with "ftlkit import"',
    );
  }
  return [...used, ...others];
}

function isTranslation(file: string, sourceKeys: Set<string>): boolean {
  try {
    const entries = readJson(file);
    return entries.filter(({ key }) => sourceKeys.has(key)).length * 2 > entries.length;
  } catch {
    return false;
  }
}
