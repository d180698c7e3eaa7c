// Real Next apps: build time, requests a second on loopback, and edits in development.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/steps/chromium.js';
import { writeFiles } from '../../test/support/files.js';
import { build, dev, start } from '../../test/support/next.js';
import { timeEdit } from '../edits.js';
import { interleave, mapValues, median, report, reportRatio, timed } from '../harness.js';
import { HOOKS, numberPage, writeNextApps } from '../next-apps.js';

/** In milliseconds, for all threads of a process. Linux counts it in nanoseconds, and elsewhere it is not measured. */
function cpuTimeOf(pid) {
  if (process.platform !== 'linux') return NaN;
  const threads = `/proc/${pid}/task`;
  return readdirSync(threads)
    .map((id) => parseInt(readFileSync(join(threads, id, 'schedstat'), 'utf8')) / 1e6)
    .reduce((sum, time) => sum + time);
}

async function measureRequests(server, locale, page) {
  const [agent, total] = [new Agent({ keepAlive: true }), 300];
  let sent = 0;
  const client = async () => {
    while (sent++ < total) {
      const { status } = await server.get(
        `/${locale}/${page}`,
        { 'accept-language': locale },
        { agent },
      );
      assert.equal(status, 200);
    }
  };
  const before = cpuTimeOf(server.pid);
  const time = await timed(() => Promise.all(Array.from({ length: 10 }, client)));
  agent.destroy();
  return { rate: (total * 1000) / time, cpu: (cpuTimeOf(server.pid) - before) / total };
}

const APPS = [
  'hard-coded',
  'hard-coded, with an empty proxy',
  'ftlkit',
  'next-intl',
  'next-intl precompiled',
];

const PAGES = {
  live: 'The page rendered per request',
  number: 'The same, where a Client Component formats a number',
};

async function timeBuilds(folders) {
  const builds = await interleave(folders, 5, (folder) => {
    for (const name of ['.next', 'node_modules/.cache'])
      rmSync(join(folder, name), { recursive: true, force: true });
    return timed(() => build(folder));
  });
  report('next build, cold', 'ms', mapValues(builds, median));
  for (const name of APPS.slice(1))
    reportRatio(`${name}, to hard-coded`, builds[name], builds[APPS[0]]);
}

async function timeRequests(folders, locale) {
  const servers = {};
  try {
    for (const [name, folder] of Object.entries(folders)) servers[name] = await start(folder);
    for (const [page, title] of Object.entries(PAGES)) {
      const all = await interleave(servers, 30, (server) => measureRequests(server, locale, page));
      for (const [field, unit] of Object.entries({ rate: 'a second', cpu: 'CPU ms' })) {
        // The first rounds warm the servers up.
        const figures = mapValues(all, (rounds) => rounds.slice(9).map((round) => round[field]));
        report(title, unit, mapValues(figures, median));
        for (const name of APPS.slice(2))
          reportRatio(`${name}, to an empty proxy`, figures[name], figures[APPS[1]]);
      }
    }
  } finally {
    await Promise.all(Object.values(servers).map((server) => server.stop()));
  }
}

async function timeEdits(folder, locales, id) {
  const [server, browser] = [
    await dev(folder),
    await chromium.launch({ executablePath: await findChromium() }),
  ];
  try {
    const page = await browser.newPage();
    const times = await interleave(
      Object.fromEntries(locales.map((name) => [name, name])),
      9,
      async (locale, round) => {
        await page.goto(`${server.url}/${locale}`, { waitUntil: 'networkidle', timeout: 120_000 });
        // The file that sorts first wins.
        return timeEdit(page, `Edit ${round} in ${locale}`, (text) =>
          writeFiles(folder, { [`locales/${locale}/0.ftl`]: `${id} = ${text}` }),
        );
      },
    );
    report('From an edit to the change on the page, in next dev', 'ms', mapValues(times, median));
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}

export async function next(catalog) {
  const { locale, defaultLocale } = catalog;
  const { folders, chosen } = writeNextApps(catalog, APPS);
  await timeBuilds(folders);
  for (const [name, folder] of Object.entries(folders))
    build(writeFiles(folder, numberPage(folder, HOOKS[name.split(' ')[0]]?.number)));
  await timeRequests(folders, locale);
  await timeEdits(folders.ftlkit, [locale, defaultLocale], chosen.at(-1).id);
}
