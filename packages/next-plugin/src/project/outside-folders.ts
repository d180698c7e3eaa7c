/**
 * Turbopack refuses to watch a folder outside its root. For locales that lie outside the app, the
 * plugin watches them itself and keeps a stamp file, which the loaders depend on in their place.
 */

import { existsSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isFolder } from './files.js';
import { fingerprintOf } from './fingerprint.js';
import { localeFoldersOf, type Project } from './project.js';

const POLL_MS = 300;

/** Nothing, if every folder of locales is inside the app, also through links. */
export function stampFileOf(project: Project): string | undefined {
  const roots = localeFoldersOf(project).filter(isFolder);
  const paths = roots.flatMap((root) => [
    root,
    ...readdirSync(root).map((name) => join(root, name)),
  ]);
  const home = realpathSync(project.root) + sep;
  const isInside = (path: string): boolean => (realpathSync(path) + sep).startsWith(home);
  if (paths.filter(existsSync).every(isInside)) return undefined;
  return join(project.root, 'node_modules', '.cache', 'ftlkit', 'locales-stamp');
}

export function keepStampCurrent(project: Project): void {
  const file = stampFileOf(project);
  if (!file) return;
  mkdirSync(dirname(file), { recursive: true });
  let last: string | undefined;
  const update = (): void => {
    try {
      const fingerprint = fingerprintOf(project);
      if (fingerprint !== last) writeFileSync(file, fingerprint);
      last = fingerprint;
    } catch {
      // A folder went while it was being listed. The next round sees the result.
    }
  };
  update();
  setInterval(update, POLL_MS).unref();
}
