import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';

/** The path without links, as the reader of code spells it. A path that does not exist stays as it is. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
