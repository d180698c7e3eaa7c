import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { repository } from '../test/support/files.js';
import { build, start, workingCopy } from '../test/support/next.js';
import { expect, expectText, open, serving, test } from './support/test.js';

const server = serving(async () => {
  const folder = workingCopy(join(repository, 'apps/demo'), 'demo');
  return { buildLog: build(folder), ...(await start(folder)) };
});

async function expectShared(page, text) {
  for (const side of ['client', 'server'])
    await expectText(page.getByTestId(side).locator('p').last(), text);
}

test('the pages are static, and the build has nothing to warn of', async () => {
  expect((await server.get('/de')).headers['x-nextjs-prerender']).toContain('1');
  expect(server.buildLog).not.toMatch(/warn|ftlkit:|en-XA/i);
});

test.describe('a Polish browser', () => {
  test.use({ locale: 'pl-PL' });

  test('lands on the Polish page, until another language is chosen', async ({ page }) => {
    await open(page, `${server.url}/invite?from=mail#form`);
    await expect(page.locator('h1')).toHaveText('Zaproś kogoś');
    await page.getByLabel('Język').selectOption('de');
    await expect(page).toHaveURL(`${server.url}/de/invite?from=mail#form`);
    await expect(page.locator('h1')).toHaveText('Jemanden einladen');
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    await page.goto(server.url);
    await expect(page).toHaveURL(`${server.url}/de`);
  });
});

test('name, gender and count change both sides live', async ({ page }) => {
  await open(page, `${server.url}/pl`);
  await expectShared(page, 'Anna udostępniła znajomym 3 zdjęcia.');
  await page.getByLabel('Imię').fill('<b>Jan</b>');
  await page.getByLabel('Płeć').selectOption('male');
  for (const [count, words] of [
    [1, 'jedno zdjęcie'],
    [22, '22 zdjęcia'],
    [112, '112 zdjęć'],
  ]) {
    await page.getByLabel('Liczba zdjęć').fill(String(count));
    await expectShared(page, `<b>Jan</b> udostępnił znajomym ${words}.`);
  }
});

test('Arabic runs right to left, and has a dual', async ({ page }) => {
  await open(page, `${server.url}/en`);
  await page.getByLabel('Language').selectOption('ar');
  await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
  await page.locator('[name=photoCount]').fill('2');
  await expectShared(page, 'شاركت ليلى صورتين مع أصدقائها.');
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('the text is there, and the form works', async ({ page }) => {
    await page.goto(`${server.url}/ja`);
    await expectShared(page, 'さくらさんが写真を 3 枚、友達と共有しました。');
    await page.getByRole('link', { name: '友達を招待' }).click();
    await page.getByRole('button').click();
    await expect(page.locator('output')).toHaveText('メールアドレスではありません。@ が必要です。');
  });
});

test("the Server Action answers in the page's language, by keyboard alone", async ({ page }) => {
  await open(page, `${server.url}/de/invite`);
  await page.context().addCookies([{ name: 'NEXT_LOCALE', value: 'ja', url: server.url }]);
  for (let stops = 0; stops < 5; stops++) await page.keyboard.press('Tab');
  await page.keyboard.type('a@example.com\n');
  await expectText(
    page.locator('output'),
    'Eine Einladung zu Lumen liegt für a@example.com bereit.',
  );
});

test('the 404 and error pages are localized', async ({ page, problems }) => {
  expect((await page.goto(`${server.url}/de/nope`)).status()).toBe(404);
  await expect(page.locator('h1')).toHaveText('Seite nicht gefunden');
  expect((await page.goto(`${server.url}/de/broken`)).status()).toBe(500);
  await expect(page.locator('h1')).toHaveText('Etwas ist schiefgelaufen');
  expect(problems.splice(0).join()).not.toMatch(/unknown-message|hydrat/i);
});

test('on the wire, only a page that is the same for all may be cached', async () => {
  const german = { 'accept-language': 'de' };
  const [plain, chosen, prefetched, redirected] = await Promise.all([
    server.get('/de', german),
    server.get('/de', { 'accept-language': 'en' }),
    server.get('/de', { cookie: 'NEXT_LOCALE=en', 'sec-fetch-dest': 'empty' }),
    server.get('/invite?x=1', german),
  ]);
  expect([plain.headers['set-cookie'], prefetched.headers['set-cookie']]).toEqual([
    undefined,
    undefined,
  ]);
  expect(plain.headers['cache-control']).toContain('s-maxage');
  expect(chosen.headers['set-cookie'][0]).toMatch(/^NEXT_LOCALE=de;/);
  expect([redirected.status, redirected.headers.location]).toEqual([307, '/de/invite?x=1']);
  for (const { headers } of [chosen, redirected])
    expect(headers['cache-control']).toContain('private');
});

test('the sitemap and the icon are served as they are', async () => {
  expect((await server.get('/icon.svg')).status).toBe(200);
  expect((await server.get('/sitemap.xml')).body).toContain(
    'hreflang="ja" href="http://localhost:3000/ja/invite"',
  );
});

for (const [path, colorScheme, width] of [
  ['/en', 'light', 1280],
  ['/ar', 'dark', 360],
  ['/de', 'light', 360],
  ['/ja/invite', 'dark', 1280],
]) {
  test(`${path} passes axe and fits ${width} px, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await open(page, server.url + path);
    await page.locator('summary').first().press('Enter');
    await expect(page.locator('pre').first()).toContainText(' = ');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}
