import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { repository, writeFiles } from './files.js';

/** Puts a copy of ftlkit in the folder's `node_modules`, where a bundler takes it for a dependency. */
export function installCopy(folder) {
  const copy = join(folder, 'node_modules/ftlkit');
  for (const name of ['package.json', 'dist']) {
    cpSync(join(repository, name), join(copy, name), { recursive: true });
  }
  cpSync(join(repository, 'native'), join(copy, 'native'), {
    recursive: true,
    filter: (path) => /native$|\.node$/.test(path),
  });
  // Without it the app would be part of the checkout's package, whose name is ftlkit.
  return writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
}
