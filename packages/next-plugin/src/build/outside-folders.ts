/**
 * Turbopack refuses to watch a folder outside its root. For locales that lie outside the app, the
 * plugin watches them itself and keeps a stamp file, which the loaders depend on in their place.
 */

import { existsSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { isFolder, localeFoldersOf, localesStamp, watchLocales } from '@ftlkit/project';
import type { NextProject } from './next-project.js';

/** Nothing, if every folder of locales is inside the app, also through links. */
export function stampFileOf(project: NextProject): string | undefined {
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

export function keepStampCurrent(project: NextProject): void {
  const file = stampFileOf(project);
  if (!file) return;
  mkdirSync(dirname(file), { recursive: true });
  const update = (): void => writeFileSync(file, localesStamp(project));
  update();
  watchLocales(project, update);
}
