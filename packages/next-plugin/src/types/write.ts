import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { CompiledAssembly } from '../../../core/src/node/compile.js';
import { declarationsFor } from './declarations.js';

export const DECLARATIONS_FILE = 'ftlkit-env.d.ts';

/** Leaves a file that is current untouched, so that no watcher wakes. Returns its path. */
export function writeDeclarations(
  assemblies: Record<string, CompiledAssembly>,
  root: string,
  name = DECLARATIONS_FILE,
): string {
  const file = resolve(root, name);
  const text = declarationsFor(assemblies);
  if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  return file;
}
