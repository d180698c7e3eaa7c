/** Lets an editor put the text that it has not saved in place of a source file's own. */

import { readFileSync, statSync } from 'node:fs';

const unsaved = new Map<string, { text: string; version: number }>();
let lastVersion = 0;

/** Has the reader of code use `text` for a file. If `text` is missing, it reads the file on disk again. */
export function setUnsavedCode(file: string, text?: string): void {
  if (text === undefined) unsaved.delete(file);
  else if (unsaved.get(file)?.text !== text) unsaved.set(file, { text, version: ++lastVersion });
}

export const codeOf = (file: string): string =>
  unsaved.get(file)?.text ?? readFileSync(file, 'utf8');

/** Changes whenever the result of `codeOf` does. */
export function stampOf(file: string): string {
  if (unsaved.has(file)) return `unsaved ${unsaved.get(file)!.version}`;
  const { mtimeMs, size } = statSync(file);
  return `${mtimeMs} ${size}`;
}
