import { loadAssemblySync } from 'ftlkit/node';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './files.js';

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
