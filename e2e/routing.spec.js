// As-needed prefixes, localized paths and a basePath, in middleware.js, with Cache Components, from
// standalone output.
import { build } from '../test/support/next.js';
import {
  expect,
  expectText,
  open,
  overBase,
  serveStandalone,
  serving,
  test,
} from './support/test.js';

const server = serving(() => {
  const folder = overBase('routing', ['proxy.js']);
  build(folder);
  return serveStandalone(folder);
});
const GERMAN = { 'accept-language': 'de' };
const ABOUT = '/base/de/%C3%BCber-uns';

test('the standalone output has neither the files nor the addon', () => {
  expect(server.files.filter((name) => /\.ftl$|ftlkit.*\.node$/.test(name))).toEqual([]);
});

for (const [path, headers, location] of [
  ['/base', GERMAN, '/base/de'],
  ['/base/en', {}, '/base'],
  ['/base/en/about?x=1', GERMAN, '/base/about?x=1'],
  ['/base/about', { cookie: 'NEXT_LOCALE=de' }, ABOUT],
  ['/base/de/about', GERMAN, ABOUT],
  ['/base/de/users/$&?p=1', GERMAN, '/base/de/nutzer/$&?p=1'],
  ['/base/en/%5Cexample.org', {}, '/base/%5Cexample.org'],
  ['/base/en/%09/example.org', {}, '/base/%09/example.org'],
  ['/base/en/a%2Fb', {}, '/base/a%2Fb'],
  ['/base/en/%2525', {}, '/base/%2525'],
  ['/base/de/greeting?leave', {}, expect.stringMatching(/\/de\/%C3%BCber-uns$/)],
]) {
  test(`${path} redirects`, async () => {
    expect(await server.get(path, headers)).toMatchObject({ status: 307, headers: { location } });
  });
}

test('a malformed URL is left for Next to refuse, and an unknown locale is a 404', async () => {
  // Next answers 500 for a dynamic segment that it cannot decode, with a proxy or without.
  expect([400, 500]).toContain((await server.get('/base/a%')).status);
  expect(server.log()).not.toContain('URIError');
  // The proxy leaves /api alone, so this reaches [locale] as it is.
  expect((await server.get('/base/api/about')).status).toBe(404);
});

test("getFtl() finds the locale in 'use cache', which keeps the languages apart", async () => {
  for (const [path, text] of [
    ['/base/about', 'Hello'],
    [ABOUT, 'Hallo'],
    ['/base/cached', 'Hello'],
    ['/base/de/cached', 'Hallo'],
  ]) {
    const { body, headers } = await server.get(path);
    expect(body, path).toContain(`<h1>${text}</h1>`);
    expect(headers['x-nextjs-prerender']).toContain('1');
  }
});

test("a subtree in another locale gets its messages inside 'use cache'", async () => {
  expect((await server.get('/base/de/cached')).body).toContain('\u20681,000\u2069 files');
});

test('getFtl() finds the locale in Route Handlers, whatever the request claims', async () => {
  const claim = { 'x-ftlkit-locale': 'en' };
  expect((await server.get('/base/de/greeting', claim)).body).toBe('Hallo');
  expect((await server.get('/base/api/greeting', { ...GERMAN, ...claim })).body).toBe('Hallo');
});

test('an unprefixed page is kept out of shared caches', async () => {
  expect((await server.get('/base/about')).headers['cache-control']).toContain('private');
});

test('metadata has the canonical and the alternates', async ({ page }) => {
  await open(page, server.url + ABOUT);
  const links = await page
    .locator('link[rel=canonical], link[hreflang]')
    .evaluateAll((all) => all.map((link) => [link.hreflang, link.href]));
  const [english, german] = ['https://example.com/base/about', `https://example.com${ABOUT}`];
  expect(Object.fromEntries(links)).toEqual({
    '': german,
    de: german,
    en: english,
    'x-default': english,
  });
});

test('links, the router and the pathname speak in routes', async ({ page }) => {
  await open(page, server.url + ABOUT);
  await expect(page.locator('code')).toHaveText('/about');
  await expect(page.getByText('external')).toHaveAttribute('href', 'https://example.org/about');
  await page.evaluate(() => (window.isSameDocument = true));
  await page.getByRole('link', { name: 'user' }).click();
  await expect(page).toHaveURL(`${server.url}/base/de/nutzer/1?tab=a#top`);
  await page.goBack();
  await page.getByRole('button', { name: 'push', exact: true }).click();
  await expect(page).toHaveURL(`${server.url}/base/de/nutzer/2`);
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
});

test('redirects keep the locale, from a page, a Client Component and a Server Action', async ({
  page,
}) => {
  for (const path of ['old', 'old-client']) {
    await page.goto(`${server.url}/base/de/${path}`);
    await expect(page).toHaveURL(server.url + ABOUT);
  }
  await page.getByRole('button', { name: 'leave' }).click();
  await expect(page).toHaveURL(`${server.url}/base/de/nutzer/7?said=Hallo`);
});

test.describe('a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('switches to the unprefixed locale and stays there, with query and hash', async ({
    page,
  }) => {
    await open(page, `${server.url}/base/de/nutzer/5?tab=a#top`);
    await expectText(page.locator('output'), '1.000 Dateien');
    await page.getByRole('button', { name: 'to en' }).click();
    await expect(page).toHaveURL(`${server.url}/base/users/5?tab=a#top`);
    await page.evaluate(() => fetch('/base/de'));
    await page.reload();
    await expectText(page.locator('output'), '1,000 files');
  });

  test('stays in the locale that a Server Action redirects to', async ({ page, context }) => {
    await open(page, server.url + ABOUT);
    await page.getByRole('button', { name: 'anglicize' }).click();
    await expectText(page.locator('output:visible'), '1,000 files');
    await expect
      .poll(() => context.cookies())
      .toMatchObject([{ name: 'NEXT_LOCALE', value: 'en' }]);
  });

  test('switches by <Link locale>, and back by the router', async ({ page }) => {
    await open(page, server.url + ABOUT);
    await page.getByRole('link', { name: 'english' }).click();
    await expect(page).toHaveURL(`${server.url}/base/about`);
    await open(page, page.url());
    await page.getByRole('button', { name: 'push in German' }).click();
    await expect(page).toHaveURL(`${server.url}/base/de/nutzer/3`);
  });
});
