import { join } from 'node:path';
import { repository } from '../../test/support/files.js';
import { tryToRun } from '../../test/support/next.js';
import { expect, overBase, test } from '../support/test.js';

test('next analyze works in a fresh checkout', () => {
  const folder = overBase('hosting', [], 'analyze');
  const next = join(repository, 'node_modules/next/dist/bin/next');
  const { status, output } = tryToRun(process.execPath, [next, 'analyze', '--output'], folder);
  expect(status, output).toBe(0);
});
