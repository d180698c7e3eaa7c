import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { FluentBundle, FluentResource } from '@fluent/bundle';
import { loadAssemblySync } from 'ftlkit/node';
import { binOf, npm } from '../scripts/steps/run.js';
import { repository, testData, writeFiles } from '../test/support/files.js';
import { mustRun } from '../test/support/next.js';
import {
  asConsumer,
  initNextApp,
  INSTALLERS,
  NEXT_PACKAGES,
  packed,
  pinned,
  runScript,
  scratchFolders,
  SCRIPT_OUTPUT,
  whileServing,
} from './support/consumer.js';
import { expect, expectText, open, test } from './support/test.js';

test.describe.configure({ timeout: 900_000 });

const scratch = scratchFolders();
const tarball = {};

test.beforeAll(() => Object.assign(tarball, packed(scratch())));

test('the tarball holds what users need, and passes publint and arethetypeswrong', () => {
  const NEEDED =
    /^(dist\/.*\.(c?js|d\.c?ts)|(dist\/cjs\/|editor\/)?package\.json|native\/ftlkit\.(.*\.node|wasm)|docs\/([\w/-]+\.md|llms\.txt)|(README|AGENTS)\.md|LICENSE)$/;
  expect(tarball.files.filter((name) => !NEEDED.test(name) || name.includes('.test.'))).toEqual([]);
  mustRun(process.execPath, [binOf('publint'), '--strict', tarball.path], repository);
  const attw = [
    binOf('@arethetypeswrong/cli', 'attw'),
    tarball.path,
    '--exclude-entrypoints',
    'internal/route',
    'internal/vite',
    'internal/rest',
    'internal/carry',
    'internal/client-roots',
  ];
  mustRun(process.execPath, attw, repository);
});

test('a Node script needs neither Next nor React, and is told what to do about a missing addon', () => {
  const folder = asConsumer(scratch());
  INSTALLERS.npm(folder, [tarball.path]);
  expect(runScript(folder)).toBe(SCRIPT_OUTPUT);
  expect(
    ['next', 'react'].filter((name) => existsSync(join(folder, 'node_modules', name))),
  ).toEqual([]);

  expect(mustRun(...npm(['exec', '--no', '--', 'ftlkit', 'stats']), folder)).toContain('50%');

  const addon = tarball.files.find((name) => name.endsWith('.node'));
  const elsewhere = join(scratch(), 'prebuilt.node');
  renameSync(join(folder, 'node_modules/ftlkit', addon), elsewhere);
  rmSync(join(folder, 'node_modules/ftlkit/native/ftlkit.wasm'), { force: true });
  expect(runScript(folder)).toMatch(
    new RegExp(`no addon for ${process.platform}-${process.arch}.*FTLKIT_ADDON`),
  );
  expect(runScript(folder, { FTLKIT_ADDON: elsewhere })).toBe(SCRIPT_OUTPUT);

  // As a prebuilt platform package would bring it.
  const name = addon.split('/')[1];
  writeFiles(folder, {
    [`node_modules/ftlkit-${name.split('.')[1]}/${name}`]: readFileSync(elsewhere),
  });
  expect(runScript(folder)).toBe(SCRIPT_OUTPUT);
});

test.describe('from the tarball, with npm', () => {
  let folder;
  test.beforeAll(() => {
    test.setTimeout(600_000);
    folder = asConsumer(scratch());
    INSTALLERS.npm(folder, [
      tarball.path,
      ...NEXT_PACKAGES,
      ...pinned('@testing-library/react', '@testing-library/dom'),
    ]);
    initNextApp(folder);
  });

  test('components render under Vitest and under Jest', () => {
    expect(mustRun(process.execPath, [binOf('vitest'), 'run'], folder)).toContain('5 passed');
    const jsdom = join(repository, 'node_modules/jest-environment-jsdom');
    expect(mustRun(process.execPath, [binOf('jest'), '--env', jsdom], folder)).toContain(
      '5 passed',
    );
  });

  // Next's own `next/link` and `next/navigation` do not load in this pool, so these tests use neither.
  test("ftlkit/next works in Vitest's vmThreads pool", () => {
    writeFiles(folder, {
      'in-vm/text.test.js': `import { getFtl } from 'ftlkit/next';
        import { setTestLocale } from 'ftlkit/testing';
        test('formats', async () => {
          setTestLocale('de', { ftl: 'hello = Hallo' });
          expect((await getFtl()).ftl('hello')).toBe('Hallo');
        });`,
    });
    const inVm = [binOf('vitest'), 'run', '--pool', 'vmThreads', '--dir', 'in-vm'];
    expect(mustRun(process.execPath, inVm, folder)).toContain('1 passed');
    rmSync(join(folder, 'in-vm'), { recursive: true });
  });

  test("Monitor's 48 locales are served, and a page sends at most a tenth of a catalog", async ({
    page,
  }) => {
    test.skip(!testData, 'FTLKIT_TEST_DATA is not set.');
    const dir = join(testData, 'corpora/monitor');
    const german = loadAssemblySync({ dir }).serialize('de').messages;
    const plain = Object.keys(german).filter(
      (id) => typeof german[id] === 'string' && !/[<.]/.test(id + german[id].replaceAll('.', '')),
    );
    const step = Math.floor(plain.length / 29);
    const clientIds = plain.filter((_, index) => index % step === 0).slice(0, 29);
    const [COUNTED, SERVER_ONLY] = ['exposure-chart-heading', 'error-page-error-404-copy'];

    writeFiles(folder, {
      'next.config.ts': `import { withFluent } from 'ftlkit/next/plugin';
        export default withFluent({}, { dir: ${JSON.stringify(dir)} });`,
      'app/[locale]/page.tsx': `import { Ftl } from 'ftlkit/react';
        import { Client } from './client';
        export default () => <><h1><Ftl id="${SERVER_ONLY}" /></h1><Client /></>;`,
      'app/[locale]/client.tsx': `'use client';
        import { useFtl } from 'ftlkit/react';
        export function Client() {
          const { ftl } = useFtl();
          return <><button>{ftl('${COUNTED}', { nr: 21 })}</button>${clientIds.map((id) => `<p>{ftl('${id}')}</p>`).join('')}</>;
        }`,
    });

    await whileServing(folder, page, async (server) => {
      for (const [locale, direction] of [
        ['de', 'ltr'],
        ['ru', 'ltr'],
        ['he', 'rtl'],
      ]) {
        const reference = new FluentBundle(locale, { useIsolating: false });
        for (const name of ['app', 'dashboard']) {
          reference.addResource(
            new FluentResource(readFileSync(join(dir, locale, `${name}.ftl`), 'utf8')),
          );
        }
        const textOf = (id) => reference.formatPattern(reference.getMessage(id).value, { nr: 21 });
        await open(page, `${server.url}/${locale}`);
        await expect(page.locator('html')).toHaveAttribute('dir', direction);
        await expectText(page.locator('h1, button'), `${textOf(SERVER_ONLY)}|${textOf(COUNTED)}`);
      }

      const { body } = await server.get('/de');
      const chunks = [...body.matchAll(/__next_f\.push\((\[1,.*?\])\)<\/script>/g)];
      const data = chunks.map(([, chunk]) => JSON.parse(chunk)[1]).join('');
      const slices = data.match(/"slices":.*?\}\},"children"/g).join();
      expect([COUNTED, ...clientIds].filter((id) => !slices.includes(`"${id}":`))).toEqual([]);
      const [sent, whole] = [slices, JSON.stringify(german)].map((text) => gzipSync(text).length);
      console.log(`30 messages: ${sent} of ${whole} gzipped bytes`);
      expect(sent).toBeLessThanOrEqual(whole / 10);
    });
  });
});
