/** Finds the resources under a folder of locales. */

import type { Dirent, Stats } from 'node:fs';

// Taken from `process`, so that a bundler does not trace whole folders.
const { readdirSync, realpathSync, statSync } = process.getBuiltinModule('node:fs');
const { join, sep } = process.getBuiltinModule('node:path');

export interface Folder {
  name: string;
  /** Then it is one resource, such as `de.ftl`, that lies in the root. */
  isFile: boolean;
  /** Sorted paths below the folder, with `/` on every platform. */
  resources: string[];
  /** What could not be followed: a broken link, a loop, a folder without permission. */
  skipped: Array<{ path: string; reason: string }>;
}

/** For each root its locale folders, or `null` if it does not exist. */
export type Scan = Array<Folder[] | null>;

const MAX_DEPTH = 64;
const RESOURCE = /\.ftl$/i;
/** Also the lock files of Emacs and Office. */
const IGNORED = /^(\.|~\$|__MACOSX$|node_modules$)/;

/** By code point, as the bytes of UTF-8 sort. */
const byName = (a: string, b: string): number =>
  /[\ud800-\udfff]/.test(a + b)
    ? Buffer.compare(Buffer.from(a), Buffer.from(b))
    : Number(a > b) - Number(a < b);

const entriesOf = (path: string): Dirent[] =>
  readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !IGNORED.test(name))
    .toSorted((a, b) => byName(a.name, b.name));

const kindOf = (entry: Dirent, path: string): Dirent | Stats =>
  entry.isSymbolicLink() ? statSync(path) : entry;

export function scanRoot(root: string): Folder[] | null {
  let entries: Dirent[];
  try {
    entries = entriesOf(root);
  } catch (cause) {
    if (/^(ENOENT|ENOTDIR)$/.test((cause as NodeJS.ErrnoException).code ?? '')) return null;
    throw new Error(`The folder ${root} cannot be read: ${reasonOf(cause)}.`, { cause });
  }
  const realRoot = realpathSync.native(root);
  return entries.flatMap((entry): Folder | [] => {
    const { name } = entry;
    const path = join(root, name);
    try {
      const kind = kindOf(entry, path);
      if (kind.isFile() && RESOURCE.test(name))
        return { name: name.replace(RESOURCE, ''), isFile: true, resources: [name], skipped: [] };
      const folder = kind.isDirectory() && scanLocale(name, path, realRoot);
      return folder && folder.resources.length ? folder : [];
    } catch {
      // A broken link beside the locales is none.
      return [];
    }
  });
}

function scanLocale(name: string, home: string, realRoot: string): Folder {
  const folder: Folder = { name, isFile: false, resources: [], skipped: [] };
  // Links can reach one folder by exponentially many paths, or lead back to all the locales.
  const visited = new Set<string>();
  const visit = (path: string, prefix: string, above: string[]): void => {
    const real = realpathSync.native(path);
    if (above.includes(real)) throw new Error('it links to a folder above it');
    if (visited.has(real) || above.length > MAX_DEPTH) return;
    visited.add(real);
    for (const entry of entriesOf(path)) {
      const inner = path + sep + entry.name;
      try {
        const kind = kindOf(entry, inner);
        if (kind.isDirectory()) visit(inner, `${prefix}${entry.name}/`, [...above, real]);
        else if (kind.isFile() && RESOURCE.test(entry.name))
          folder.resources.push(prefix + entry.name);
      } catch (error) {
        folder.skipped.push({ path: inner, reason: reasonOf(error) });
      }
    }
  };
  visit(home, '', [realRoot]);
  folder.resources.sort(byName);
  return folder;
}

/** Of `EACCES: permission denied, scandir '…'`, the words. */
const reasonOf = (error: unknown): string =>
  (error as Error).message.replace(/^\w+: ([^,]*).*/s, '$1');
