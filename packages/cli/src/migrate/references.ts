/** Finds the other files that name the old catalogs, such as a script or a platform's settings. */

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { trackedFiles } from '@ftlkit/catalog';
import { posixRelative, SOURCE_FILE } from '@ftlkit/project';
import { foldersIn } from './folders.js';
import type { Migration } from './migration.js';

const MAX_BYTES = 300_000;
const NO_SETTINGS =
  /(^|[\\/])(node_modules|\.git|\.next)[\\/]|(lock(\.json|\.yaml)?|CHANGELOG\.md)$/;
const PLATFORM =
  /crowdin|weblate|lokalise|phrase|transifex|\.tx[\\/]|inlang|tolgee|(i18n|languine)\.json$|i18nrc/i;
const PATH = /[\w@~.%${}<>[\]*/-]+/g;

/** `catalogs` are the old files, and `dir` is the new folder. It returns what lists those that the edits have left. */
export function openReferences(
  migration: Migration,
  catalogs: string[],
  dir: string,
): (except: string[]) => void {
  const { root, plan, accounts } = migration;
  const { top, files } = trackedFiles(root) ?? { top: root, files: filesUnder(root) };
  const folders = [...new Set(catalogs.map(dirname))].filter((folder) => !root.startsWith(folder));
  // A locale's own folder lies in the one that others name.
  if (new Set(folders.map(dirname)).size < folders.length)
    folders.push(...new Set(folders.map(dirname)));
  const names = [...new Set(folders.map((folder) => basename(folder)))];

  function offsetIn(file: string, text: string): number | undefined {
    if (!names.some((name) => text.includes(name))) return undefined;
    return [...text.matchAll(PATH)].find(({ 0: path, index }) => {
      if (!names.some((name) => path.split('/').includes(name))) return false;
      // A bare word or a URL is a path only where a file is named, or where a path is put together.
      const isJoined = /\b(join|resolve)\([^()]*(\(\))?[^()]*$/.test(
        text.slice(Math.max(0, index - 80), index),
      );
      if (!/\w\/|\.\//.test(path) && !isJoined) return false;
      if (/^[@~]/.test(path)) return path.endsWith('.json');
      const paths = [dirname(file), root, top].map((start) => join(start, path) + sep);
      const isInside = paths.some((each) =>
        folders.some((folder) => each.startsWith(folder + sep)),
      );
      return (
        isInside && !(path.startsWith('/') && !path.includes('.') && !isJoined) && !namesCode(paths)
      );
    })?.index;
  }

  const found = [...new Set([...files, ...migration.files])]
    .filter((file) => !catalogs.includes(file) && !NO_SETTINGS.test(file) && isSmallFile(file))
    .filter((file) => offsetIn(file, readFileSync(file, 'utf8')) !== undefined)
    .map((file) => ({ kind: 'reference to the catalogs', file, name: '' }) as const);
  for (const item of found) accounts.open(item);

  return (except) => {
    for (const item of found) {
      const text = plan.read(item.file);
      const start = offsetIn(item.file, text);
      accounts.settle(item, start === undefined ? 'carried' : 'listed');
      if (start === undefined || except.includes(item.file)) continue;
      migration.leave(
        { ...item, text },
        { start },
        `this names the old catalogs, and editing those now does nothing: ${cureFor(item.file, posixRelative(top, dir))}`,
      );
    }
  };
}

function cureFor(file: string, dir: string): string {
  if (PLATFORM.test(file))
    return `point it at ${dir}/<locale>/messages.ftl, as docs/guides/translation-platforms.md shows`;
  if (/\.d\.ts$|[\\/]types?([\\/]\w+)?\.ts$/.test(file))
    return 'delete these types, since "ftlkit check" now finds a wrong key';
  return SOURCE_FILE.test(file)
    ? 'take the text from t or getTranslations, or in a script from the JSON that "ftlkit export" writes'
    : `name ${dir} in their place`;
}

/** A module beside the catalogs is no catalog. */
const namesCode = (paths: string[]): boolean =>
  paths.some((path) =>
    ['.ts', '.tsx', '.js', '.mjs'].some((ending) => existsSync(path.slice(0, -1) + ending)),
  );

const filesUnder = (root: string): string[] =>
  foldersIn(root, 6).flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)));

function isSmallFile(file: string): boolean {
  const found = statSync(file, { throwIfNoEntry: false });
  return !!found?.isFile() && found.size < MAX_BYTES;
}
