import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { listFiles } from '@ftlkit/project';
import { checkNextInternals, NEXT_INTERNALS } from './next-internals.js';

const LISTED = [...new Set(NEXT_INTERNALS.flatMap(({ names }) => Object.keys(names)))];

/** An app whose Next has the installed one's files, with `from` renamed in names and code. */
function appWithRenamed(from, to) {
  const files = LISTED.map((name) => [
    `node_modules/next/dist/${name.replace(from, to)}`,
    readFileSync(join(repository, 'node_modules/next/dist', name), 'utf8').replaceAll(from, to),
  ]);
  const manifest = { 'node_modules/next/package.json': '{ "version": "16.99.0" }' };
  return folderWith({ ...Object.fromEntries(files), ...manifest });
}

test('the installed Next has all that we lean on', () => {
  expect(checkNextInternals(repository)).toEqual([]);
});

test.each([
  ['$$isPage', 'isPageSegment', /no longer has "\$\$isPage".*'use cache'/],
  ['rootParams', 'rootParams2', /no longer has "rootParams".*redirect\(\)/],
  ['x-middleware-next', 'x-proxy-next', /no longer has "x-middleware-next"/],
  ['work-unit-async', 'unit', /16\.99\.0:\n.*work-unit-async-storage\.external\.js is gone/],
])('a Next that has renamed %s is warned of', (from, to, message) => {
  expect(checkNextInternals(appWithRenamed(from, to))).toEqual([expect.stringMatching(message)]);
});

test('every private module, header and variable that the source names is listed', () => {
  const folder = join(repository, 'packages/next-plugin/src');
  // __NEXT_DEV_SERVER is only one of several signs of next dev.
  const used = listFiles(folder)
    .filter((name) => /\.tsx?$/.test(name) && !name.endsWith('next-internals.ts'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .flatMap(
      (code) =>
        code.match(
          /(?<=from 'next\/dist\/)[^']+|(?<=')x-middleware-[\w-]+|__NEXT_(?!DEV_SERVER)\w+/g,
        ) ?? [],
    );
  const known = [...LISTED, ...NEXT_INTERNALS.flatMap(({ names }) => Object.values(names).flat())];
  expect(used).toContain('client/components/client-page.js');
  expect(used.filter((name) => !known.includes(name))).toEqual([]);
});
