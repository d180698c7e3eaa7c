// What a browser downloads for a Next page, gzipped, above the same page with hard-coded text.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/steps/chromium.js';
import { build, start } from '../../test/support/next.js';
import { mapValues, report } from '../harness.js';
import { writeNextApps } from '../next-apps.js';

/** HTML and scripts block, and what scripts fetch is idle. It checks the text that the page shows. */
async function weigh(browser, url, locale, texts) {
  const page = await browser.newPage({ locale });
  const bodies = { document: [], script: [], fetch: [] };
  page.on('response', (response) =>
    bodies[response.request().resourceType()]?.push(response.body()),
  );
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.waitForTimeout(1500);
  const shown = await page.locator('main p').allTextContents();
  assert.deepEqual(
    shown.map((text) => text.replace(/[\u2068\u2069]/g, '')),
    texts,
    url,
  );
  const size = async (all) =>
    (await Promise.all(all)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  const weights = {
    blocking: await size([...bodies.document, ...bodies.script]),
    idle: await size(bodies.fetch),
  };
  await page.close();
  return weights;
}

export async function bytes(catalog) {
  await compare('All locales', catalog, [
    'ftlkit',
    'next-intl',
    'next-intl precompiled',
    'Paraglide',
  ]);
  const locales = [catalog.defaultLocale, catalog.locale];
  await compare('Two locales', { ...catalog, locales }, ['ftlkit', 'Paraglide']);
}

async function compare(heading, catalog, names) {
  const { locale } = catalog;
  const { folders, chosen } = writeNextApps(catalog, ['hard-coded', ...names]);
  const texts = chosen.map(({ text }) => text);
  const browser = await chromium.launch({ executablePath: await findChromium() });
  const weights = {};
  for (const [name, folder] of Object.entries(folders)) {
    build(folder);
    const server = await start(folder);
    try {
      weights[name] = {
        known: await weigh(browser, `${server.url}/${locale}`, locale, texts),
        plain: await weigh(browser, `${server.url}/${locale}/plain`, locale, texts),
        data: await weigh(browser, `${server.url}/${locale}/data`, locale, texts),
      };
    } finally {
      await server.stop();
    }
  }
  await browser.close();

  const { 'hard-coded': base, ...libraries } = weights;
  for (const [page, title] of Object.entries({
    known: 'the page',
    plain: 'the page whose client code uses no message',
    data: 'the page with ids from data',
  })) {
    for (const kind of ['blocking', 'idle']) {
      report(
        `${heading}, ${title}: ${kind}`,
        'bytes',
        mapValues(libraries, (all) => all[page][kind] - base[page][kind]),
      );
    }
  }
}
