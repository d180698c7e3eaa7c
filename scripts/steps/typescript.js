import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkEntries } from './entries.js';
import { binOf, root, runNode } from './run.js';
import { isStale } from './stale.js';

/** Checks the types, and emits ES modules and a CommonJS copy for `require` and Jest. */
export function buildTypeScript() {
  if (!isStale('dist/cjs/package.json', ['packages', 'tsconfig.json'])) return;
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const tsc = binOf('typescript', 'tsc');
  runNode([tsc]);
  runNode([tsc, '--project', 'tsconfig.cjs.json']);
  for (const format of ['esm', 'cjs']) linkEntries(join(root, 'dist', format));
  chmodSync(join(root, 'dist/esm/cli/src/bin.js'), 0o755);
  writeFileSync(join(root, 'dist/cjs/package.json'), '{ "type": "commonjs" }\n');
}
