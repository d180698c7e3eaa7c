import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { binOf } from '../scripts/steps/run.js';
import { repository } from './support/files.js';
import { folderWith } from './support/folders.js';

test.each([
  ['cli', '@ftlkit/project', true],
  ['next-plugin', '@ftlkit/react/client', true],
  ['project', '@ftlkit/core/node', true],
  ['cli', '../../project/src/options.js', false],
  ['cli', '../../../packages/project/src/options.js', false],
  ['cli', '@ftlkit/project/src/options.js', false],
  ['project', '@ftlkit/next-plugin', false],
  ['project', '@ftlkit/react', false],
  ['editor', '@ftlkit/catalog', true],
  ['catalog', '@ftlkit/editor', false],
  ['catalog', '@ftlkit/project', true],
  ['catalog', '@ftlkit/next-plugin', false],
  ['cli', '../edit/source.js', true],
  ['cli', '../init/resolve.js', false],
  ['cli', '../../import/command.js', false],
  ['vite-plugin', '@ftlkit/next-plugin', false],
  ['core', '@ftlkit/react', false],
])('the linter lets %s import %s: %s', (name, specifier, isAllowed) => {
  const cwd = folderWith({
    '.oxlintrc.json': readFileSync(join(repository, '.oxlintrc.json')),
    [`packages/${name}/src/a.ts`]: `export { a } from '${specifier}';`,
  });
  const { stdout } = spawnSync(process.execPath, [binOf('oxlint')], { cwd, encoding: 'utf8' });
  expect(stdout.includes('no-restricted-imports')).toBe(!isAllowed);
});
