import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { findLocaleSegment } from './app-folder.js';
import { findUnlocalized } from './find-unlocalized.js';
import { listFiles } from './files.js';
import { localeFoldersOf, type Project } from './project.js';

/**
 * Changes when anything does that the generated modules are made from. A bundler keeps a loader's
 * results between builds, and does not track files outside its root.
 */
export function fingerprintOf(project: Project): string {
  const hash = createHash('sha1');
  hash.update(JSON.stringify([findLocaleSegment(project), findUnlocalized(project)]));
  for (const folder of localeFoldersOf(project)) {
    for (const name of listFiles(folder)) {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      hash.update(`${name} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}\n`);
    }
  }
  return hash.digest('hex');
}
