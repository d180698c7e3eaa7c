// A generated app of 100 locales, 10,000 messages and 300 routes, rendered per request. Each step runs once.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { loadAssemblySync } from 'ftlkit/node';
import { findChromium } from '../../scripts/steps/chromium.js';
import { binOf } from '../../scripts/steps/run.js';
import { writeFiles } from '../../test/support/files.js';
import { dev, start, workingCopy } from '../../test/support/next.js';
import { generateCatalog } from '../catalog.js';
import { timeEdit } from '../edits.js';
import { mapValues, median, report, scratch, timed } from '../harness.js';
import { ftlkitApp, HOOKS, nextIntlApp } from '../next-apps.js';
import { treeMemory } from '../tree-memory.js';

const SIZE = { locales: 100, messages: 10_000 };
const ROUTES = 300;
const idOf = (index) => `section-${index % 12}-message-${index}`;
const EDITED = idOf(1);

function routes({ imports, hook, format }) {
  const paragraphs = (first) =>
    Array.from(
      { length: 15 },
      (_, at) => `<p>{${format(`'${idOf(first + at)}'`, "{ name: 'Ana', count: 3 }")}}</p>`,
    ).join('');
  const files = Array.from({ length: ROUTES }, (_, route) => [
    [
      `app/[locale]/route-${route}/page.js`,
      `${imports} import { Client } from './client'; export const dynamic = 'force-dynamic';
      export default function Page() { ${hook} return <main>${paragraphs(30 * route)}<Client /></main>; }`,
    ],
    [
      `app/[locale]/route-${route}/client.js`,
      `'use client'; ${imports} export function Client() { ${hook} return <>${paragraphs(30 * route + 15)}</>; }`,
    ],
  ]);
  return Object.fromEntries(files.flat());
}

function writeApps() {
  const dir = generateCatalog(scratch('large-catalog'), SIZE);
  const app = loadAssemblySync({ dir, useIsolating: false });
  const write = (name, files) => writeFiles(workingCopy(undefined, `bench/large-${name}`), files);
  const ours = (name, locales) => {
    const folder = write(name, { ...ftlkitApp({ locales }), ...routes(HOOKS.ftlkit) });
    cpSync(dir, join(folder, 'locales'), { recursive: true });
    return {
      folder,
      edit: (text) => writeFiles(folder, { 'locales/en/0.ftl': `${EDITED} = ${text}` }),
    };
  };
  const folder = write('next-intl', {
    ...nextIntlApp(app, 'en', false),
    ...routes(HOOKS['next-intl']),
  });
  const english = JSON.parse(readFileSync(join(folder, 'messages/en.json'), 'utf8'));
  return {
    ftlkit: ours('ftlkit'),
    'next-intl': {
      folder,
      edit: (text) =>
        writeFiles(folder, { 'messages/en.json': JSON.stringify({ ...english, [EDITED]: text }) }),
    },
    'ftlkit with only 2 locales': ours('two', ['en', 'de']),
  };
}

async function inDevelopment({ folder, edit }, browser) {
  let server;
  const page = await browser.newPage();
  try {
    const firstPage = await timed(async () => {
      server = await dev(folder);
      await page.goto(`${server.url}/en/route-0`, { timeout: 600_000 });
    });
    await page.waitForTimeout(5000);
    const edits = [];
    for (let round = 0; round < 3; round++) edits.push(await timeEdit(page, `Edit ${round}`, edit));
    return { firstPage, edit: median(edits), devMemory: treeMemory(server.pid) };
  } finally {
    await Promise.all([page.close(), server?.stop()]);
  }
}

async function inProduction({ folder }) {
  rmSync(join(folder, '.next'), { recursive: true, force: true });
  const child = spawn(process.execPath, [binOf('next'), 'build'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  let buildMemory = 0;
  const timer = setInterval(
    () => (buildMemory = Math.max(buildMemory, treeMemory(child.pid))),
    500,
  );
  const build = await timed(() => once(child, 'exit')).finally(() => clearInterval(timer));
  assert.equal(child.exitCode, 0);
  const server = await start(folder);
  try {
    for (let route = 0; route < 20; route++)
      assert.equal((await server.get(`/de/route-${route}`)).status, 200);
    return { build, buildMemory, serverMemory: treeMemory(server.pid) };
  } finally {
    await server.stop();
  }
}

export async function large() {
  const browser = await chromium.launch({ executablePath: await findChromium() });
  const results = {};
  for (const [name, app] of Object.entries(writeApps()))
    results[name] = { ...(await inDevelopment(app, browser)), ...(await inProduction(app)) };
  await browser.close();
  for (const [field, title, unit] of [
    ['firstPage', 'from next dev to the first page', 'ms'],
    ['edit', 'an edit to the default locale', 'ms'],
    ['devMemory', 'next dev after that', 'MB'],
    ['build', 'next build', 'ms'],
    ['buildMemory', 'its peak memory', 'MB'],
    ['serverMemory', 'the server after 20 pages in one locale', 'MB'],
  ])
    report(
      `A large app: ${title}`,
      unit,
      mapValues(results, (all) => all[field]),
    );
}
