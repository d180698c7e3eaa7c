/** Finds the catalogs in a folder of ICU JSON. */

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeLocale, normalizeLocale } from '@ftlkit/core';
import { isFolder, listFiles } from '@ftlkit/project';
import { type JsonEntry, readJson } from './read-json.js';

export interface Catalog {
  /** As its file spells it. */
  name: string;
  locale: string;
  read(): JsonEntry[];
}

const JSON_FILE = /\.json$/i;

/** `<locale>.json`, or a folder per locale. With `isNamespace`, such a folder's file is the first level of its keys. */
export function findCatalogs(
  folder: string,
  isNamespace: (name: string) => boolean = () => true,
): Catalog[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder)
    .toSorted()
    .flatMap((entry): Catalog | [] => {
      const path = join(folder, entry);
      const name = entry.replace(JSON_FILE, '');
      const inside = isFolder(path)
        ? listFiles(path)
            .filter((file) => JSON_FILE.test(file))
            .toSorted()
        : [];
      if (!describeLocale(name) || !(inside.length || JSON_FILE.test(entry))) return [];
      const readInside = (file: string): JsonEntry[] => {
        const levels = file.replace(JSON_FILE, '').split('/').slice(1);
        return readJson(join(path, file), isNamespace(levels[0]!) ? levels : []);
      };
      return {
        name,
        locale: normalizeLocale(name),
        read: () => (inside.length ? inside.flatMap(readInside) : readJson(path)),
      };
    });
}
