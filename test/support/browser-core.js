// `ftlkit` as a bundler gives it to a browser, and so without the server's shortcuts.
import assert from 'node:assert/strict';
import { buildSync } from 'esbuild';
import { repository } from './files.js';

const { outputFiles, metafile } = buildSync({
  stdin: { contents: "export { createFtl } from 'ftlkit';", resolveDir: repository },
  bundle: true,
  platform: 'browser',
  format: 'iife',
  globalName: 'core',
  define: { 'process.env.NODE_ENV': '"production"' },
  write: false,
  metafile: true,
});
assert(!Object.keys(metafile.inputs).some((file) => file.endsWith('/shortcuts.js')));

export const { createFtl: createBrowserFtl } = new Function(
  `${outputFiles[0].text}; return core;`,
)();
