// The bytes that a browser downloads for a library: bundled by esbuild, minified, gzipped, without React.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { repository } from '../test/support/files.js';

export const OUR_IMPORTS = "export { FluentProvider, Ftl, useFtl } from 'ftlkit/react';";

export function browserBundle(contents, alias) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
    external: ['react', 'react-dom', 'next'],
    conditions: ['production'],
    define: { 'process.env.NODE_ENV': '"production"' },
    alias,
  });
  const [{ text }] = outputFiles;
  return { text, gzipped: gzipSync(text, { level: 9 }).length };
}
