/** Formats every message with the old library and with ftlkit, and lists where they differ. It runs none of the app's code. */

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { count, showProgress } from '../terminal.js';
import type { Migration } from './migration.js';

export interface Comparison {
  file: string;
  line: number;
  id: string;
  values: object | undefined;
  theirs: string;
  ours: string;
}

const MAX_LISTED = 20;

/** `names` are packages, each a dependency of the one before. Returns `undefined` if one is not installed. */
export async function importInstalled<Module>(
  { folders }: Migration,
  ...names: string[]
): Promise<Module | undefined> {
  for (const folder of folders) {
    try {
      const file = names.reduce(
        (from, name) => createRequire(from).resolve(name),
        join(folder, 'package.json'),
      );
      return await import(pathToFileURL(file).href);
    } catch {
      // Another package of the workspace may have it.
    }
  }
  return undefined;
}

export const notCompared = (library: string): string =>
  `The text was not compared, because ${library} is not installed.`;

export function prove(
  migration: Migration,
  library: string,
  locales: string[],
  compare: (locale: string) => Iterable<Comparison>,
): string {
  const differing = new Map<string, Comparison>();
  let total = 0;
  locales.forEach((locale, at) => {
    showProgress(`Comparing the text of ${locale} with ${library}, ${at + 1} of ${locales.length}`);
    for (const each of compare(locale)) {
      total++;
      if (each.theirs !== each.ours) differing.set(`${locale} ${each.id}`, each);
    }
  });
  showProgress();
  const short = (value: unknown): string => JSON.stringify(value).replace(/^(.{80}).{4,}/u, '$1…');
  for (const { id, values, theirs, ours, ...place } of [...differing.values()].slice(0, MAX_LISTED))
    migration.leaveAtLine(
      place,
      `"${id}" gave ${short(theirs)} and now gives ${short(ours)}${Object.keys(values ?? {}).length ? `, with ${short(values)}` : ''}: correct its .ftl entry if that is wrong`,
    );
  const more = differing.size > MAX_LISTED ? `, of which the first ${MAX_LISTED} are listed` : '';
  const outcome = differing.size
    ? `the text differs in ${count(differing.size, 'message')}${more}`
    : 'the text is the same';
  return `Made ${count(total, 'comparison')} with ${library}, in ${count(locales.length, 'locale')}: ${outcome}.`;
}
