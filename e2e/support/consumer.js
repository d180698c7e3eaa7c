// Apps outside the checkout, which get ftlkit as a user would.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { binOf, npm } from '../../scripts/steps/run.js';
import { repository, scratchFolder, writeFiles } from '../../test/support/files.js';
import { FRESH_APP } from '../../test/support/fresh-app.js';
import { build, mustRun, start, tryToRun } from '../../test/support/next.js';
import { expect, expectText, leaveAndStop, open, test } from './test.js';

const { packages: LOCKED } = JSON.parse(
  readFileSync(join(repository, 'package-lock.json'), 'utf8'),
);

/** At the versions that the checkout has, so that npm's cache serves them. */
export const pinned = (...names) =>
  names.map((name) => {
    const { version } = LOCKED[`node_modules/${name}`] ?? LOCKED[`apps/vite/node_modules/${name}`];
    return `${name}@${version}`;
  });

export const NEXT_PACKAGES = pinned(
  'next',
  'react',
  'react-dom',
  'typescript',
  '@types/react',
  '@types/node',
);

export const INSTALLERS = {
  npm: (folder, packages, env) =>
    mustRun(...npm(['install', '--prefer-offline', '--no-audit', ...packages]), folder, env),
  pnpm: (folder, packages) =>
    mustRun(process.execPath, [binOf('pnpm'), 'add', '--prefer-offline', ...packages], folder),
};

/** Packs the checkout into `folder`. */
export function packed(folder) {
  const { stdout } = tryToRun(...npm(['pack', '--json', '--pack-destination', folder]), repository);
  const [{ filename, files }] = JSON.parse(stdout);
  return { path: join(folder, filename), files: files.map(({ path }) => path) };
}

/** Gives a function that makes folders, which are removed after the tests around the call. */
export function scratchFolders() {
  const removers = [];
  test.afterAll(() => removers.forEach((remove) => remove()));
  return (files) => {
    const [folder, remove] = scratchFolder(files);
    removers.push(remove);
    return folder;
  };
}

/** The Vite example in a folder from `scratch`, with the tarball and `packages` installed. */
export function installViteExample(scratch, packages) {
  const folder = scratch();
  const filter = (path) => !/(dist|node_modules|-env\.d\.ts)$/.test(path);
  cpSync(join(repository, 'apps/vite'), folder, { recursive: true, filter });
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  INSTALLERS.npm(folder, [packed(scratch()).path, ...packages]);
  return folder;
}

export function asConsumer(folder) {
  cpSync(join(repository, 'e2e/fixtures/consumer'), folder, { recursive: true });
  return writeFiles(folder, { 'package.json': '{ "name": "consumer", "private": true }' });
}

const PAGE = `import { Ftl } from 'ftlkit/react';
import { Client } from './client';
export default function Home() {
  return <><h1><Ftl id="hello-user" vars={{ userName: 'Server' }} /></h1><Client /></>;
}`;

const CLIENT = `'use client';
import { useFtl } from 'ftlkit/react';
export const Client = () => <button>{useFtl().ftl('hello-user', { userName: 'Client' })}</button>;`;

/** Sets the app up with the installed command, and gives it a page with text from both sides. */
export function initNextApp(folder) {
  mustRun(...npm(['exec', '--no', '--', 'ftlkit', 'init']), writeFiles(folder, FRESH_APP));
  return writeFiles(folder, { 'app/[locale]/page.tsx': PAGE, 'app/[locale]/client.tsx': CLIENT });
}

/** A repository whose one commit is the checkout as it is now, uncommitted changes included. */
export function snapshotRepository(folder) {
  const listed = mustRun(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    repository,
  );
  const deleted = mustRun('git', ['ls-files', '-z', '--deleted'], repository).split('\0');
  for (const name of listed.split('\0').filter((file) => !deleted.includes(file))) {
    cpSync(join(repository, name), join(folder, name));
  }
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']])
    mustRun('git', args, folder);
  return folder;
}

export const SCRIPT_OUTPUT = 'Hallo, Ana! de,en 1.234,5 function\n';
export const runScript = (folder, env) =>
  tryToRun(process.execPath, ['script.mjs'], folder, env).output;

export async function whileServing(folder, page, check) {
  expect(build(folder)).not.toMatch(/warn/i);
  const server = await start(folder);
  await check(server).finally(() => leaveAndStop(page, server));
}

export async function expectItRuns(folder, page) {
  expect(runScript(folder)).toBe(SCRIPT_OUTPUT);
  await whileServing(initNextApp(folder), page, async ({ url }) => {
    await open(page, `${url}/de`);
    await expectText(page.locator('h1, button'), 'Hallo, Server!|Hallo, Client!');
  });
}
