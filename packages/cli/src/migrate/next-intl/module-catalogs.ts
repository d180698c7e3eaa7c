/** Catalogs that are modules, such as `en.ts`. They are read as constants, and never run. */

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { normalizeLocale } from '@ftlkit/core';
import { isFolder } from '@ftlkit/project';
import { Source } from '../../edit/source.js';
import { type Catalog, type JsonEntry } from '@ftlkit/catalog';
import { UNKNOWN } from '@ftlkit/project';
import { namesLanguage } from '../folders.js';
import type { Migration } from '../migration.js';

const MODULE = /\.m?[jt]s$/;

export function findModuleCatalogs(folder: string, migration: Migration): Catalog[] {
  return (isFolder(folder) ? readdirSync(folder).toSorted() : []).flatMap((entry): Catalog | [] => {
    const name = entry.replace(MODULE, '');
    const file = [entry, `${entry}/index.ts`, `${entry}/index.js`]
      .map((each) => join(folder, each))
      .find((each) => MODULE.test(each) && migration.plan.has(each));
    if (!file || !namesLanguage(name)) return [];
    let entries: JsonEntry[] | undefined;
    return {
      name,
      locale: normalizeLocale(name),
      files: [file],
      read: () => (entries ??= read(file, migration)),
    };
  });
}

function read(file: string, migration: Migration): JsonEntry[] {
  const source = new Source(file, migration.plan.read(file));
  const [named] = source
    .all('ExportNamedDeclaration')
    .flatMap((each) => source.all('VariableDeclarator', each));
  const node = source.all('ExportDefaultDeclaration')[0]?.declaration ?? named?.init;
  function entriesOf(value: unknown, path: string[]): JsonEntry[] {
    const key = path.join('.');
    const isTree = typeof value === 'object' && !!value;
    if (value === UNKNOWN || (isTree && UNKNOWN in value))
      migration.leave(
        source,
        node ?? source.program,
        `${key ? `"${key}"` : 'this catalog'} is not all constants: write the rest of it into the .ftl file`,
      );
    if (isTree)
      return Object.entries(value).flatMap(([name, each]) => entriesOf(each, [...path, name]));
    return value === UNKNOWN || value === undefined
      ? []
      : [{ key, value: value as JsonEntry['value'], file, line: 1 }];
  }
  return entriesOf(migration.constantOf(node, source), []);
}
