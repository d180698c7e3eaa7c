// Real Next apps: build time, bytes, requests a second on loopback, and edits in development.
import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/steps/chromium.js';
import { writeFiles } from '../../test/support/files.js';
import { build, dev, start } from '../../test/support/next.js';
import { interleave, mapValues, median, report, timed } from '../harness.js';
import { writeNextApps } from '../next-apps.js';

async function requestsPerSecond(server, locale) {
  const [agent, total] = [new Agent({ keepAlive: true }), 400];
  let sent = 0;
  const client = async () => {
    while (sent++ < total) {
      const { status } = await server.get(
        `/${locale}/live`,
        { 'accept-language': locale },
        { agent },
      );
      assert.equal(status, 200);
    }
  };
  const time = await timed(() => Promise.all(Array.from({ length: 10 }, client)));
  agent.destroy();
  return (total * 1000) / time;
}

async function timeEdits(browser, folder, locale, id) {
  const server = await dev(folder);
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}/${locale}`, { waitUntil: 'networkidle', timeout: 120_000 });
    const times = [];
    for (let round = 0; round < 9; round++) {
      await page.waitForTimeout(1000);
      // The file that sorts first wins.
      writeFiles(folder, { [`locales/${locale}/0.ftl`]: `${id} = Edit number ${round}` });
      times.push(
        await timed(() =>
          page.waitForFunction(
            (text) => document.body.textContent.includes(text),
            `Edit number ${round}`,
          ),
        ),
      );
    }
    return { median: median(times), worst: Math.max(...times) };
  } finally {
    await server.stop();
  }
}

export async function next(catalog) {
  const { locale } = catalog;
  const { folders, chosen } = writeNextApps(catalog);
  const builds = await interleave(folders, 3, (folder) => {
    rmSync(join(folder, '.next'), { recursive: true, force: true });
    return timed(() => build(folder));
  });
  report('next build, cold', 'ms', mapValues(builds, median));

  const browser = await chromium.launch({ executablePath: await findChromium() });
  const servers = {};
  try {
    for (const [name, folder] of Object.entries(folders)) servers[name] = await start(folder);

    // The first rounds warm the servers up.
    const rates = await interleave(servers, 10, (server) => requestsPerSecond(server, locale));
    report(
      'The page rendered per request',
      'a second',
      mapValues(rates, (all) => median(all.slice(3))),
    );
    for (const server of Object.values(servers)) await server.stop();
    for (const edited of [locale, catalog.defaultLocale]) {
      report(
        `From an edit in ${edited} to the change on the page, in next dev`,
        'ms',
        await timeEdits(browser, folders.ftlkit, edited, chosen.at(-1).id),
      );
    }
  } finally {
    await Promise.all([browser.close(), ...Object.values(servers).map((server) => server.stop())]);
  }
}
