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
  files: string[];
  read(nesting?: Nesting): JsonEntry[];
}

/** For a file in a locale's folder, such as `shop/cart`: the levels that its keys start with. */
export type Nesting = (path: string, file: string) => string[];

const JSON_FILE = /\.json$/i;

/** `<locale>.json`, or a folder per locale. By default, the name of such a folder's file is the first level of its keys. */
export function findCatalogs(folder: string): Catalog[] {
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
      const readInside = (nesting: Nesting): JsonEntry[] =>
        inside.flatMap((each) => {
          const file = join(path, each);
          return readJson(
            file,
            nesting(each.replace(JSON_FILE, '').split('/').slice(1).join('/'), file),
          );
        });
      return {
        name,
        locale: normalizeLocale(name),
        files: inside.length ? inside.map((each) => join(path, each)) : [path],
        read: (nesting = (each) => each.split('/')) =>
          inside.length ? readInside(nesting) : readJson(path),
      };
    });
}
