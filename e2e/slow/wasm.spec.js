// The tarball on a machine that it has no addon for.
import { cpSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, npm } from '../../scripts/steps/run.js';
import { repository, writeFiles } from '../../test/support/files.js';
import { dev, mustRun, tryToRun } from '../../test/support/next.js';
import {
  asConsumer,
  initNextApp,
  INSTALLERS,
  NEXT_PACKAGES,
  packed,
  pinned,
  scratchFolders,
  whileServing,
} from '../support/consumer.js';
import { expect, test } from '../support/test.js';

test.describe.configure({ timeout: 600_000 });
const scratch = scratchFolders();
let folder;

test.beforeAll(() => {
  test.setTimeout(600_000);
  const tarball = packed(scratch());
  folder = asConsumer(scratch());
  const tools = pinned(
    '@testing-library/react',
    '@testing-library/dom',
    'vite',
    '@vitejs/plugin-react',
  );
  INSTALLERS.npm(folder, [tarball.path, ...NEXT_PACKAGES, ...tools]);
  for (const name of tarball.files.filter((each) => each.endsWith('.node')))
    rmSync(join(folder, 'node_modules/ftlkit', name));
});

const node = (code) =>
  tryToRun(process.execPath, ['--input-type=module', '-e', code], folder).output;

test('Node, the command and unit tests work, and ftlkit/native says what it needs', () => {
  expect(statSync(join(folder, 'node_modules/ftlkit/native/ftlkit.wasm')).size).toBeLessThan(1.5e6);
  const load =
    "import { loadAssembly } from 'ftlkit/node'; console.log((await loadAssembly()).locales.join())";
  expect(node(load)).toBe('de,en\n');
  expect(node("import { FluentBundle } from 'ftlkit/native'; new FluentBundle('en')")).toContain(
    'which ftlkit/native needs',
  );
  expect(mustRun(...npm(['exec', '--no', '--', 'ftlkit', 'stats']), folder)).toContain('50%');
  expect(mustRun(process.execPath, [binOf('vitest'), 'run'], folder)).toContain('5 passed');

  // As one for a newer glibc would fail.
  const broken = `node_modules/ftlkit/native/ftlkit.${process.platform}-${process.arch}-gnu.node`;
  writeFiles(folder, { [broken]: 'no library' });
  expect(node(load)).toBe('de,en\n');
  rmSync(join(folder, broken));
});

test('Vite builds', () => {
  const app = join(folder, 'vite-app');
  cpSync(join(repository, 'apps/vite'), app, {
    recursive: true,
    filter: (path) => !/(dist|node_modules)$/.test(path),
  });
  expect(
    mustRun(process.execPath, [join(folder, 'node_modules/vite/bin/vite.js'), 'build'], app),
  ).toMatch(/assets\/de-/);
  rmSync(app, { recursive: true });
});

test("next dev works, and so does a build with load: 'runtime'", async ({ page }) => {
  const expectGerman = async ({ get }) =>
    expect((await get('/de')).body).toMatch(/Hallo, .?Server.*Hallo, .?Client/);
  const server = await dev(initNextApp(folder));
  await expectGerman(server).finally(server.stop);
  writeFiles(folder, { 'fluent.config.json': '{ "load": "runtime" }' });
  await whileServing(folder, page, expectGerman);
});
