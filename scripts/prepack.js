// Puts the WebAssembly module into the tarball, or says that it cannot.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './steps/run.js';
import { buildWasm, WASM } from './steps/wasm.js';

if (!buildWasm()) {
  // An older one would not fit the rest.
  rmSync(join(root, WASM), { force: true });
  const rule = '!'.repeat(80);
  console.error(`${rule}
WARNING: this tarball has no WebAssembly module, so it runs only on ${process.platform}-${process.arch}.
For one that runs on every machine, run "npm run setup:wasm" and pack again.
${rule}`);
}
