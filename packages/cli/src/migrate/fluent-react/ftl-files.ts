/** Finds the `.ftl` files that an app has already. */

import { readdirSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { describeLocale, normalizeLocale } from '@ftlkit/core';
import { posixRelative } from '@ftlkit/project';
import { foldersIn, namesLanguage } from '../folders.js';
import type { Migration } from '../migration.js';

const FTL_FILE = /\.ftl$/i;

const ftlFilesIn = (root: string): string[] =>
  foldersIn(root, 8).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => FTL_FILE.test(name))
      .map((name) => join(folder, name)),
  );

/** The locale of each file that has one, if `dir` is the folder of locales. */
const localesUnder = (dir: string, files: string[]): string[] =>
  files
    .map((file) => relative(dir, file).split(sep)[0]!.replace(FTL_FILE, ''))
    .filter((name) => describeLocale(name))
    .map((name) => normalizeLocale(name));

/** The folder that gives the most files a known language. Those beside it are listed. */
export function findLocales(
  migration: Migration,
  named: string | undefined,
): { dir: string; locales: string[] } {
  const { root } = migration;
  const files = [...new Set([root, resolve(named ?? root)].flatMap(ftlFilesIn))];
  const [best] = (named ? [resolve(named)] : foldersIn(root, 4))
    .map((dir) => ({ dir, all: localesUnder(dir, files) }))
    .map(({ dir, all }) => ({
      dir,
      size: all.filter(namesLanguage).length,
      locales: [...new Set(all)],
    }))
    .toSorted((a, b) => b.size - a.size || b.locales.length - a.locales.length);
  if (!best || !(named ? best.locales.length : best.size))
    throw new Error('No folder with a file such as en/app.ftl was found. Name it with --from.');

  const outside = files.filter((file) => !file.startsWith(best.dir + sep));
  // One of a kind is enough: there may be one for each locale.
  const kindOf = (file: string): string =>
    dirname(file)
      .split(sep)
      .filter((name) => !namesLanguage(name))
      .join(sep);
  for (const file of new Map(outside.toReversed().map((each) => [kindOf(each), each])).values())
    migration.leave(
      { file, text: '' },
      { start: 0 },
      `the .ftl files here are not loaded: move them to their locale under ${posixRelative(root, best.dir) || '.'}, or under a folder that the option "overrides" names`,
    );
  return best;
}
