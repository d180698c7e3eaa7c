import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../test/support/files.js';
import { build, start, tryToBuild } from '../test/support/next.js';
import { serveFiles } from './support/static-server.js';
import { expect, expectText, open, overBase, serving, test } from './support/test.js';

test.describe("output: 'export'", () => {
  const server = serving(async () => {
    const folder = overBase('export', ['proxy.js']);
    build(folder);
    return { folder, ...(await serveFiles(join(folder, 'out'))) };
  });

  test('is served as files, and switches without a proxy', async ({ page }) => {
    await open(page, `${server.url}/en/?a=1`);
    await page.getByRole('button', { name: 'to de' }).click();
    await expect(page).toHaveURL(`${server.url}/de/?a=1`);
    await page.getByRole('button', { name: 'more' }).click();
    // The capitals are the work of the transform in setup.js.
    await expectText(page.locator('h1, output'), 'HALLO|1.001 DATEIEN');
  });

  test("/ picks the reader's language, and then the one that was chosen", async ({ browser }) => {
    const page = await browser.newPage({ locale: 'de-CH' });
    await open(page, `${server.url}/?a=1`);
    await expect(page).toHaveURL(`${server.url}/de/?a=1`);
    await open(page, page.url());
    await page.getByRole('button', { name: 'to en' }).click();
    await expect(page).toHaveURL(`${server.url}/en/?a=1`);
    await page.goto(server.url);
    await expect(page).toHaveURL(`${server.url}/en/`);
    await page.close();
  });

  test('a second build sees the edit, warns of a broken entry, and falls back for it', () => {
    writeFiles(server.folder, {
      'locales/de/app.ftl': 'files = { $n } Akten\nhello = Hallo { $wer\n',
    });
    expect(build(server.folder)).toMatch(/locales.de.app\.ftl:2:15: This "\{" is never closed/);
    expect(readFileSync(join(server.folder, 'out/de/index.html'), 'utf8')).toMatch(
      /<h1>HELLO<\/h1>.*AKTEN/,
    );
  });

  test('useFtl() in an async component fails the build, with the place and the cure', () => {
    const page =
      "import { useFtl } from 'ftlkit/react';\nexport default async function Page() {\n  return useFtl().locale;\n}";
    writeFiles(server.folder, { 'app/[locale]/bad/page.jsx': page });
    expect(tryToBuild(server.folder)).toMatchObject({
      status: 1,
      output: expect.stringMatching(/page\.jsx:3:10: .*Use await getFtl\(\)/),
    });
  });

  test('with a server, a missing proxy gets a warning @slow', () => {
    writeFiles(server.folder, {
      'next.config.js':
        "import { withFluent } from 'ftlkit/next/plugin';\nexport default withFluent();",
    });
    expect(tryToBuild(server.folder).output).toContain('there is no proxy file');
  });

  test('a missing default locale or folder fails the build, and says what to do', () => {
    renameSync(join(server.folder, 'locales/en'), join(server.folder, 'locales/en-US'));
    expect(tryToBuild(server.folder)).toMatchObject({
      status: 1,
      output: expect.stringContaining(`set "defaultLocale" to 'en-US'`),
    });
    rmSync(join(server.folder, 'locales'), { recursive: true });
    expect(tryToBuild(server.folder)).toMatchObject({
      status: 1,
      output: expect.stringContaining('does not exist. Create it'),
    });
  });
});

test.describe("output: 'export', with an unprefixed default locale", () => {
  const server = serving(() => {
    const folder = overBase('export-as-needed', ['proxy.js']);
    build(folder);
    return serveFiles(join(folder, 'out'));
  });

  test('is served, navigates without a page load, and switches', async ({ page }) => {
    await open(page, `${server.url}/about`);
    await page.evaluate(() => (window.isSameDocument = true));
    await page.getByRole('link', { name: 'home' }).click();
    await expect(page).toHaveURL(`${server.url}/`);
    await expectText(page.locator('h1, output'), 'Hello|1,000 files');
    await page.getByRole('link', { name: 'about' }).click();
    await expect(page.locator('code')).toHaveText('/about');
    expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
    await page.getByRole('button', { name: 'to de' }).click();
    await expect(page).toHaveURL(`${server.url}/de/about`);
    await open(page, page.url());
    await page.getByRole('button', { name: 'to en' }).click();
    await expect(page).toHaveURL(`${server.url}/about`);
    await expectText(page.locator('output'), '1,000 files');
  });
});

test.describe('an app with no [locale] segment', () => {
  test.use({ locale: 'de-AT' });
  const server = serving(() => {
    const folder = overBase('unsegmented', ['app/[locale]', 'proxy.js']);
    build(folder);
    // It is deployed without them.
    rmSync(join(folder, 'locales'), { recursive: true });
    return start(folder, { FTLKIT_ADDON: 'nowhere.node' });
  });

  test('goes by the header, and then by the cookie, even with no proxy', async ({ page }) => {
    await open(page, server.url);
    await expectText(page.locator('h1, output'), 'Hallo|1.000 Dateien');
    await page.getByRole('button', { name: 'to en' }).click();
    await expect(page.locator('h1')).toHaveText('Hello');
    await expect(page).toHaveURL(`${server.url}/`);
  });
});

test.describe('the Pages Router, with basePath and trailingSlash', () => {
  const server = serving(() => {
    const folder = overBase('pages', ['app']);
    build(folder);
    return start(folder);
  });

  test('is routed by the proxy', async () => {
    expect((await server.get('/base/users/?sort=asc')).headers.location).toBe(
      '/base/en/users/?sort=asc',
    );
    expect((await server.get('/base/')).headers.location).toBe('/base/en/');
  });

  test('hydrates a serialized bundle, and switches by link', async ({ page }) => {
    await open(page, `${server.url}/base/is/users/`);
    await expectText(page.locator('output'), '12.345,5 skrár');
    await page.getByRole('link').click();
    await expectText(page.locator('output'), '12.345,5 Dateien');
    await expect(page).toHaveURL(`${server.url}/base/de/users/`);
  });
});

test.describe('a root layout above [locale]', () => {
  const server = serving(async () => {
    const folder = overBase('layout-above', ['app/[locale]/layout.jsx']);
    return { buildLog: build(folder), ...(await start(folder)) };
  });

  test('gets a warning, and still follows a switch', async ({ page }) => {
    expect(server.buildLog).toContain('Move the root layout into [locale]');
    await open(page, `${server.url}/en`);
    await page.getByRole('button', { name: 'to de' }).click();
    await expect(page.getByRole('link')).toHaveAttribute('href', '/de');
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
      'href',
      'https://example.com/de',
    );
  });
});
