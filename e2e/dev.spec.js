import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, writeFiles } from '../test/support/files.js';
import { dev } from '../test/support/next.js';
import { expect, expectText, open, overBase, serving, slicesApp, test } from './support/test.js';

for (const bundler of ['turbopack', 'webpack']) {
  test.describe(`next dev, ${bundler}${bundler === 'webpack' ? ' @slow' : ''}`, () => {
    test.describe.configure({ mode: 'serial', timeout: 120_000 });
    const server = serving(async () => {
      const folder = writeFiles(overBase('base', [], `dev-${bundler}`), {
        'fluent.config.json': '{ "pseudo": true }',
        'tsconfig.json': '{}',
        'locales/en/more.ftl': 'extra = Extra\nlater = Later',
      });
      return { folder, ...(await dev(folder, [`--${bundler}`])) };
    });
    const write = (files) => writeFiles(server.folder, files);
    const read = (name) => readFileSync(join(server.folder, name), 'utf8');
    const remove = (name) => rmSync(join(server.folder, name), { recursive: true });
    const expectPage = (page, text) => expectText(page.locator('h1, output'), text);

    async function openAndCount(page) {
      const connected = page
        .waitForEvent('websocket')
        .then((socket) => socket.waitForEvent('framereceived'));
      await open(page, `${server.url}/de`);
      await connected;
      await page.getByRole('button', { name: 'more' }).click();
    }

    test('every edit shows on both sides, and keeps the state', async ({ page }) => {
      await openAndCount(page);
      for (let round = 1; round <= 5; round++) {
        write({ 'locales/de/app.ftl': `hello = Hallo ${round}\nfiles = { $n } Dateien ${round}` });
        await expectPage(page, `Hallo ${round}|1.001 Dateien ${round}`);
      }
    });

    test('a file that is added or removed shows', async ({ page }) => {
      await openAndCount(page);
      write({ 'locales/de/app.ftl': 'files = { $n } Dateien' });
      await expectPage(page, 'Hello|1.001 Dateien');
      write({ 'locales/de/deep/new.ftl': 'hello = Neu' });
      await expectPage(page, 'Neu|1.001 Dateien');
      remove('locales/de/deep');
      await expectPage(page, 'Hello|1.001 Dateien');
    });

    test('a syntax error is reported with its place, and the fix shows', async ({
      page,
      problems,
    }) => {
      await openAndCount(page);
      write({ 'locales/de/app.ftl': 'hello = Kaputt\nfiles = { $n Dateien' });
      await expectPage(page, 'Kaputt|1,001 files');
      await expect.poll(server.log).toMatch(/locales.de.app\.ftl:2:14: Expected "\}"/);
      await expect.poll(() => problems.join()).toMatch(/app\.ftl:2:14/);
      write({ 'locales/de/app.ftl': 'hello = Heil\nfiles = { $n } Dateien' });
      await expectPage(page, 'Heil|1.001 Dateien');
      problems.length = 0;
    });

    test('a component that starts to use an id gets it, and keeps its state', async ({ page }) => {
      await openAndCount(page);
      write({
        'app/counter.jsx': read('app/counter.jsx').replace('</output>', "{ftl('extra')}</output>"),
      });
      await expectPage(page, 'Heil|1.001 DateienExtra');
    });

    test('a locale folder that is added or removed shows', async () => {
      const french = () => server.get('/fr');
      expect((await french()).headers.location).toBe('/en/fr');
      write({ 'locales/fr/app.ftl': 'hello = Bonjour' });
      await expect.poll(async () => (await french()).body).toContain('<h1>Bonjour</h1>');
      remove('locales/fr');
      await expect.poll(async () => (await french()).headers.location).toBe('/en/fr');
    });

    test('the types follow the files', async () => {
      expect(read('ftlkit-env.d.ts')).toContain("'later'");
      write({ 'locales/en/more.ftl': 'extra = Extra\nbrand-new = { $who }' });
      await expect
        .poll(() => server.get('/de').then(() => read('ftlkit-env.d.ts')))
        .toContain("'brand-new': (vars: { 'who'");
    });

    test('the pseudo-locales are there', async () => {
      expect((await server.get('/en-XA')).body).toContain('<h1>Ħeeŀŀoo</h1>');
      expect((await server.get('/ar-XB')).body).toMatch(/dir="rtl".*<h1>\u202eHǝʅʅo\u202c<\/h1>/s);
    });
  });
}

test.describe('next dev slices as production does', () => {
  test.describe.configure({ timeout: 120_000 });
  const server = serving(async () => {
    const folder = slicesApp('dev-slices');
    return { folder, ...(await dev(folder)) };
  });

  test('an id that does not exist says where else to look, and a client page keeps Fast Refresh', async ({
    page,
    problems,
  }) => {
    await open(page, `${server.url}/de/client`);
    await expect(page.locator('main')).toContainText('de:lazy.');
    await page.locator('main input').fill('nowhere');
    await expect(page.locator('output')).toHaveText('nowhere');
    await expect.poll(() => problems.length).toBe(1);
    expect(problems.splice(0)).toEqual([
      expect.stringMatching(/"nowhere" in de is no message.*client\.include/),
    ]);

    await page.locator('main input').fill('hidden');
    const name = 'src/app/[locale]/client/page.jsx';
    const source = readFileSync(join(server.folder, name), 'utf8');
    writeFiles(server.folder, { [name]: source.replace("'client-page'", "'hidden'") });
    await expect(page.locator('main')).toContainText('de de:hidden.');
    await expect(page.locator('output')).toHaveText('de:hidden.');
  });

  test('React has no warning about rich text or hydration', async ({ page }) => {
    await open(page, `${server.url}/de/rich`);
    await expect(page.locator('main u')).toHaveCount(2);
    await open(page, `${server.url}/de/pinned`);
    await expect(page.locator('main')).toContainText('en:manual.');
    expect(server.log()).not.toMatch(/key|warn/i);
  });
});

test.describe('next dev, with the locales outside of what Turbopack watches', () => {
  test.describe.configure({ timeout: 120_000 });
  const server = serving(async () => {
    const [dir, remove] = scratchFolder({ 'en/app.ftl': 'hello = One\nfiles = Files' });
    const folder = overBase('base', ['locales'], 'dev-outside');
    writeFiles(folder, { 'own/en/app.ftl': 'files = Overridden' });
    const running = await dev(
      writeFiles(folder, { 'fluent.config.json': JSON.stringify({ dir, overrides: ['own'] }) }),
    );
    return { ...running, dir, stop: () => running.stop().then(remove) };
  });

  test('an edit and a new locale show', async () => {
    const bodyOf = async (path) => (await server.get(path)).body;
    expect(await bodyOf('/en')).toMatch(/<h1>One<\/h1>.*Overridden/);
    writeFiles(server.dir, {
      'en/app.ftl': 'hello = Two\nfiles = Files',
      'fr/app.ftl': 'hello = Deux',
    });
    await expect.poll(() => bodyOf('/en')).toContain('<h1>Two</h1>');
    await expect.poll(() => bodyOf('/fr')).toContain('<h1>Deux</h1>');
  });
});
