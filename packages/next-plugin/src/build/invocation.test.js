import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { mustRun } from '../../../../test/support/next.js';

const BUILT = join(repository, 'dist/cjs/next-plugin/src/build/invocation.js');
const SHARED = `import { createRequire } from 'node:module';
const { findAppRoot } = createRequire(import.meta.url)(${JSON.stringify(BUILT)});
export const make = (depth = 0) => (depth ? make(depth - 1) : findAppRoot());
export default make();`;

test.each([
  ['next.config.base.mjs', "export { default } from 'SHARED';"],
  ['next.config.mjs', "export { default } from 'SHARED';"],
  ['next.config.base.mjs', "import { make } from 'SHARED'; export default make();"],
  ['shared.mjs', "import { make } from 'SHARED'; export default make(20);"],
])('with a shared %s, the app is found from: %s', (shared, config) => {
  const root = folderWith({
    [shared]: SHARED,
    'apps/my web/next.config.mjs': config.replace('SHARED', `../../${shared}`),
    'apps/my web/app/page.jsx': '',
    'run.mjs': "console.log((await import('./apps/my web/next.config.mjs')).default);",
  });
  expect(mustRun(process.execPath, ['run.mjs'], root).trim()).toBe(
    realpathSync(join(root, 'apps/my web')),
  );
});
