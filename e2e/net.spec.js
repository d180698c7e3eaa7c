// Ids that no scanner can know. Each app is held against the same one with slicing turned off.
import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { repository, writeFiles } from '../test/support/files.js';
import { build, dev, start, workingCopy } from '../test/support/next.js';
import { serveFiles } from './support/static-server.js';
import { expect, open, serving, test } from './support/test.js';

const SHAPES = [
  (text) => text,
  (text) => `${text} { $n }`,
  (text) => `<b>${text}</b> &amp; more`,
  (text) => `\n    .title = ${text}\n    .alt = { $n }`,
  (text) => `${text}\n    .title = title of ${text}`,
  (text) => `{ $n ->\n    [one] one\n   *[other] ${text}\n}`,
];
const catalog = (tag, size) =>
  Array.from(
    { length: size },
    (_, at) => `m${at} = ${SHAPES[((at + 3) % 7) % 6](`${tag}:${at}.`)}\n`,
  ).join('');
const localeFiles = (locale, size) => ({
  [`locales/${locale}/app.ftl`]: `${catalog(locale, size).replace(/^m0 = [^]*?(?=^m1)/m, `m0 = ${locale}:0.\n`)}
saved = ${locale}:saved.\nconstructor = ${locale}:constructor.\nmail-subject = PRIVATE\nsecret-key = PRIVATE`,
  [`locales/${locale}/staff.ftl`]: 'bonus = PRIVATE\n    .title = PRIVATE',
  [`locales/${locale}/upfront.ftl`]: `early = ${locale}:early.`,
  [`docs/${locale}/app.ftl`]: catalog(`docs-${locale}`, size),
});
const anyId = fc.oneof(
  { weight: 8, arbitrary: fc.nat(44).map((at) => `m${at}`) },
  { weight: 1, arbitrary: fc.nat(44).map((at) => `m${at}.title`) },
  {
    weight: 1,
    arbitrary: fc.constantFrom('constructor', '__proto__', 'm*', '<m6', '"><b>', 'm1.'),
  },
);
const SETS = fc
  .sample(fc.array(anyId, { minLength: 6, maxLength: 12 }), { seed: 13, numRuns: 4 })
  .map((ids) => ['m1', ...ids]);

function launch(name, { settings = {}, flags = [], isDev, transform } = {}) {
  const folder = workingCopy(
    join(repository, 'e2e/fixtures/net'),
    `net-${name.replace(/\W+/g, '-')}`,
  );
  writeFiles(folder, { ...localeFiles('en', 42), ...localeFiles('de', 40) });
  const env = { SETTINGS: JSON.stringify(settings), SETS: JSON.stringify(SETS) };
  if (transform)
    appendFileSync(
      join(folder, 'setup.js'),
      "export const transform = (text) => text.replace(':', '~');",
    );
  const asked = join(folder, 'app/[locale]/asked/page.jsx');
  if (!settings.next?.cacheComponents)
    writeFiles(folder, {
      'app/[locale]/asked/page.jsx': readFileSync(asked, 'utf8').replace(
        /export const instant.*/,
        '',
      ),
    });
  if (isDev) return dev(folder, flags, env).then((server) => ({ folder, ...server }));
  const isExport = settings.next?.output === 'export';
  if (isExport) {
    rmSync(join(folder, 'proxy.js'));
    writeFiles(folder, {
      'app/[locale]/asked/page.jsx': readFileSync(asked, 'utf8').replace(
        /\(await searchParams\)[^}]*/,
        '[]',
      ),
    });
  }
  build(folder, flags, env);
  return (isExport ? serveFiles(join(folder, 'out')) : start(folder, env)).then((server) => ({
    folder,
    ...server,
  }));
}

const APPS = {
  turbopack: {},
  'in development @slow': { isDev: true },
  'webpack, with a transform @slow': { flags: ['--webpack'], transform: true },
  'webpack, in development @slow': { flags: ['--webpack'], isDev: true },
  'cacheComponents, with an assetPrefix @slow': {
    settings: { next: { cacheComponents: true, assetPrefix: '/assets' } },
  },
  'exported @slow': { settings: { next: { output: 'export' } } },
  'loaded at run time @slow': { settings: { fluent: { load: 'runtime' } } },
};
const REST = /\/_next\/static\/media\/ftlkit\/\w+\.json$/;

/** Counts the downloads of a rest from now on. */
function downloadsOf(page) {
  const urls = [];
  page.on('request', (request) => {
    if (
      REST.test(request.url()) ||
      (request.method() === 'POST' && !request.url().includes('__nextjs'))
    )
      urls.push(request.url() + request.postData());
  });
  return urls;
}
const rowsIn = (html) => html.replaceAll('<!-- -->', '').match(/<p>.*?<\/p>/g);
const shown = (page) =>
  page
    .locator('main p')
    .evaluateAll((all) => all.map((p) => p.innerHTML.replaceAll('<!-- -->', '')));
const type = (page, ids) => page.getByLabel('ids').first().fill(ids);

const whole = serving(() =>
  launch('whole', { settings: { fluent: { client: { include: ['*'] } } } }),
);

for (const [name, app] of Object.entries(APPS)) {
  test.describe(name, () => {
    const server = serving(() => launch(name, app));
    const plain = (rows) => (app.transform ? rows.map((row) => row.replaceAll('~', ':')) : rows);
    const colon = app.transform ? '~' : ':';
    const isExport = app.settings?.next?.output === 'export';

    test('every page is as with all messages sent: as HTML, hydrated, and for later ids', async ({
      page,
      context,
    }) => {
      test.setTimeout(180_000);
      const reference = await context.newPage();
      for (const at of SETS.keys()) {
        const path = `/de/data/${at}`;
        const html = rowsIn(await (await fetch(server.url + path)).text());
        expect(plain(html)).toEqual(rowsIn((await whole.get(path)).body));
        await Promise.all([open(page, server.url + path), open(reference, whole.url + path)]);
        expect(plain(await shown(page))).toEqual(await shown(reference));
        for (const each of [page, reference]) await type(each, SETS.at(at - 1).join(' '));
        await expect.poll(async () => plain(await shown(page))).toEqual(await shown(reference));
      }
      expect((await shown(page))[0]).toContain(`de${colon}1.`);
    });

    test('a route whose ids are known downloads nothing, and its toast shows in the layout', async ({
      page,
    }) => {
      const downloads = downloadsOf(page);
      const response = await open(page, `${server.url}/de`);
      await page.getByRole('button', { name: 'save' }).click();
      await expect(page.locator('output')).toHaveText(`de${colon}saved.`);
      await page.waitForTimeout(1500);
      expect(downloads).toEqual([]);
      expect((await response.text()).match(/de[:~]\w+\./g)).toContain(`de${colon}early.`);

      await page.getByRole('button', { name: 'hidden' }).click();
      await expect(page.locator('output')).toHaveText(`de${colon}0.`);
      expect(downloads).toHaveLength(1);
    });

    test('a navigation shows no blank, a handler finds its id, and each file comes once', async ({
      page,
    }) => {
      const downloads = downloadsOf(page);
      await open(page, `${server.url}/de`);
      await page.getByRole('link', { name: 'data' }).click();
      const first = await page.waitForFunction(() => document.querySelector('main p')?.textContent);
      expect(await first.jsonValue()).toContain(`de${colon}1.`);
      await page.getByRole('button', { name: 'answer' }).first().click();
      await expect(page.locator('samp').first()).toHaveText(`de${colon}39.`);
      await type(page, 'none-a none-b');
      await expect
        .poll(() => page.evaluate(() => globalThis.errors))
        .toContain('unknown-message none-b');
      expect(downloads).toEqual([...new Set(downloads)]);
    });

    test('private text reaches no browser, whoever supplies its id', async ({ page }) => {
      const ids = 'mail-subject secret-key bonus bonus.title <secret-key * m1';
      const bodies = [];
      page.on('response', (response) => bodies.push(response.text().catch(() => '')));
      const query = `${new URLSearchParams({ ids })}${app.isDev || app.settings?.next ? '' : '&csp'}`;
      await open(page, server.url + (isExport ? '/de/data/0' : `/de/asked?${query}`));
      await type(page, `${ids} m2`);
      await expect(page.locator('section').first()).toContainText(`de${colon}2.`);
      const texts = await Promise.all(bodies);
      expect(texts.filter((text) => /de[:~]38\./.test(text) && !/docs-de/.test(text))).toHaveLength(
        1,
      );
      expect(texts.filter((text) => /PRIVATE\\?"|>PRIVATE/.test(text))).toEqual([]);
      if (app.isDev || app.settings?.fluent?.load) return;
      const folder = join(server.folder, '.next/static/media/ftlkit');
      const files = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
      expect([files.length, files.join().includes('PRIVATE')]).toEqual([4, false]);
    });

    if (app.isDev) {
      test('development says which message came the slow way, and why', async ({ page }) => {
        const said = page.waitForEvent('console', (message) =>
          message.text().includes('"m1" came'),
        );
        await open(page, `${server.url}/de/data/0`);
        expect((await said).text()).toMatch(
          /with the HTML.*app.show\.jsx:\d+:\d+.*client\.include/,
        );
      });
    }
    if (name !== 'turbopack') return;

    test('the rest is fetched when idle, and may be cached for ever', async ({ page }) => {
      const fetched = page.waitForResponse(REST);
      await open(page, `${server.url}/de/data/0`);
      expect((await fetched).headers()['cache-control']).toContain('immutable');
    });

    test('a tab from before a deploy is loaded anew, once, when it needs a file that is gone', async ({
      page,
      problems,
    }) => {
      await page.route(REST, (route) => route.fulfill({ status: 404 }));
      let loads = 0;
      page.on('load', () => loads++);
      await open(page, `${server.url}/de`);
      const hidden = page.getByRole('button', { name: 'hidden' });
      await hidden.click();
      await expect.poll(() => loads).toBe(2);
      await open(page, `${server.url}/de`);
      await hidden.click();
      await expect.poll(() => page.evaluate(() => globalThis.errors)).toEqual(['load-failed m0']);
      await page.unroute(REST);
      await expect(page.locator('output')).toHaveText('de:0.');
      expect(loads).toBe(3);
      expect(problems.splice(0)).toEqual([
        expect.stringContaining('404'),
        expect.stringContaining('404'),
      ]);
    });

    test('if the rest fails, the page lives, onError hears, and it is tried again later', async ({
      page,
      problems,
    }) => {
      const downloads = downloadsOf(page);
      await page.route(REST, (route) => route.fulfill({ status: 503 }));
      await open(page, `${server.url}/de`);
      await page.getByRole('button', { name: 'hidden' }).click();
      await expect.poll(() => page.evaluate(() => globalThis.errors)).toEqual(['load-failed m0']);
      await page.getByRole('button', { name: 'hidden' }).click();
      await expect(page.locator('output')).toHaveText('');
      expect(downloads).toHaveLength(1);
      await page.unroute(REST);
      await expect(page.locator('output')).toHaveText('de:0.');
      expect([downloads.length, problems.splice(0).length]).toEqual([2, 1]);
    });
  });
}
