import { spawnSync } from 'node:child_process';
import { loadAssemblySync } from 'ftlkit/node';
import { onTestFinished } from 'vitest';
import { repository, scratchFolder } from './files.js';

/** A folder with these files, for the running test. */
export function folderWith(files) {
  const [folder, remove] = scratchFolder(files);
  onTestFinished(remove);
  return folder;
}

/** An assembly of these files, without isolation marks, and the errors that it reports. */
export function assemblyWith(files, options) {
  const errors = [];
  const dir = folderWith(files);
  const onError = (error) => errors.push(error);
  return { app: loadAssemblySync({ dir, useIsolating: false, onError, ...options }), errors, dir };
}

/** Runs a module in a process of its own, which imports the built package, and parses its output. */
export function runModule(code, { flags = [], args = [], ...options } = {}) {
  const command = [...flags, '--input-type=module', '--eval', code, ...args];
  const result = spawnSync(process.execPath, command, {
    cwd: repository,
    encoding: 'utf8',
    ...options,
  });
  if (result.status !== 0)
    throw new Error(`Ended by ${result.signal ?? result.status}: ${result.stderr}`);
  return JSON.parse(result.stdout);
}
