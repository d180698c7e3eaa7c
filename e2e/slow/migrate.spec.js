// Each app is built before and after "ftlkit migrate", and a reader does the same in both.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ftlkit } from '../../test/support/command.js';
import { repository } from '../../test/support/files.js';
import { build, mustRun, start, workingCopy } from '../../test/support/next.js';
import { committed } from '../../test/support/shop-app.js';
import { serveFiles } from '../support/static-server.js';
import { expect, open, test } from '../support/test.js';

test.describe.configure({ timeout: 400_000 });

const copyOf = (name) =>
  workingCopy(join(repository, 'e2e/fixtures/migrate', name), `migrate-${name}`);

/** What a reader can tell of a page, and where its links lead. */
const shown = (page) =>
  page.evaluate(() => ({
    url: location.pathname + location.search,
    title: document.title,
    lang: document.documentElement.lang,
    html: [...document.body.children]
      .filter((node) => !node.matches('script, [hidden], next-route-announcer'))
      .map((node) =>
        node.outerHTML.replace(/<!--.*?-->|<input type="hidden".*?>| (action|selected)=".*?"/g, ''),
      )
      .join(''),
  }));

/** `visit` is given a fresh page and the app's URL, and gives what it saw. */
async function compare(browser, repo, app, launch, visit) {
  async function read() {
    const [server, context] = [await launch(app), await browser.newContext()];
    const [page, errors] = [await context.newPage(), []];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !message.text().includes('404') &&
        errors.push(message.text()),
    );
    const seen = await visit(page, server.url).finally(() => context.close().then(server.stop));
    expect(errors).toEqual([]);
    return seen;
  }
  const before = await read();
  for (const output of ['.next', 'dist'])
    rmSync(join(app, output), { recursive: true, force: true });
  committed(repo);
  expect(ftlkit(app, ['migrate'])).toMatchObject({ status: 0 });
  // Turbopack looks for Next no further than the repository.
  rmSync(join(repo, '.git'), { recursive: true });
  const after = await read();
  expect(after.pages).toEqual(before.pages);
  return { before, after };
}

function launchNext(app) {
  build(app);
  return start(app);
}

const bytesOf = (page) =>
  page.evaluate(() =>
    performance
      .getEntries()
      .filter(({ entryType, name }) => entryType === 'navigation' || name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );

test('a TypeScript workspace with prefixes and translated paths', async ({ browser }) => {
  const repo = copyOf('workspace');
  mkdirSync(join(repo, 'node_modules'));
  symlinkSync(join(repo, 'packages/ui'), join(repo, 'node_modules/acme-ui'), 'junction');
  const { before, after } = await compare(
    browser,
    repo,
    join(repo, 'apps/shop'),
    launchNext,
    async (page, url) => {
      await open(page, url);
      const [bytes, pages] = [await bytesOf(page), []];
      for (const [home, trips] of [
        ['/', '/trips'],
        ['/de', '/de/fahrten'],
        ['/pt-br', '/pt-br/viagens'],
      ]) {
        for (const path of [trips, `${trips}/22`, `${trips}/0`, home]) {
          await open(page, url + path);
          pages.push(await shown(page));
        }
        await page.getByRole('button').click();
        pages.push(await shown(page));
      }
      await open(page, `${url}/de/trips/3`);
      await page.getByRole('combobox').selectOption('en');
      await page.getByRole('heading', { name: '3rd trip' }).waitFor();
      await expect(page).toHaveTitle("Acme's shop");
      pages.push(await shown(page));
      await open(page, `${url}/de/fahrten/%C3%A9`);
      await page.getByRole('combobox').selectOption('en');
      await page.waitForURL(`${url}/trips/%C3%A9`);
      for (const path of ['/en/trips/13', '/de/trips/13', '/PT-BR/viagens/13'])
        for (const method of ['GET', 'POST']) {
          const headers = { 'sec-fetch-dest': 'iframe', cookie: 'NEXT_LOCALE=de' };
          const response = await page.request.fetch(url + path, { method, headers });
          expect([path, method, response.status()]).toEqual([path, method, 401]);
        }
      return { bytes, pages };
    },
  );
  expect(after.pages[8].html).toContain('Hallo, Ada, im Jahr 2024!');
  expect(after.bytes).toBeLessThan(before.bytes);
});

test('a JavaScript app whose locale is in a cookie, or in a store in the browser', async ({
  browser,
}) => {
  const app = copyOf('no-prefix');
  const { after } = await compare(browser, app, app, launchNext, async (page, url) => {
    const pages = [];
    for (const path of ['/settings', '/']) {
      await open(page, url + path);
      pages.push(await shown(page));
      await page.getByRole('button').click();
      await page.getByText('2 визита').waitFor();
      pages.push(await shown(page));
    }
    await page.context().addCookies([{ name: 'zone', value: 'Asia/Tokyo', url }]);
    for (const path of ['/', '/settings']) {
      await open(page, url + path);
      pages.push(await shown(page));
    }
    pages.push(await (await page.request.get(`${url}/label`)).json());
    return { pages };
  });
  expect(after.pages[4].html).toContain('10:46');
});

test('a Vite app on @fluent/react', async ({ browser }) => {
  const app = copyOf('fluent-react');
  function launch() {
    mustRun(process.execPath, [join(repository, 'node_modules/vite/bin/vite.js'), 'build'], app);
    return serveFiles(join(app, 'dist'));
  }
  const { after } = await compare(browser, app, app, launch, async (page, url) => {
    await page.goto(url);
    await page.getByRole('heading').waitFor();
    const english = await shown(page);
    await page.getByRole('button').click();
    await page.getByPlaceholder('Szukaj').waitFor();
    // @fluent/bundle isolates a term too, and fluent-rs and ftlkit do not.
    const texts = [english, await shown(page)].map(({ html }) => html);
    return { pages: texts.map((html) => html.replace(/\u2068(Postbox|Skrzynka)\u2069/g, '$1')) };
  });
  expect(after.pages[1]).toContain(' listy. <a href="/all">Czytaj</a>');
});
