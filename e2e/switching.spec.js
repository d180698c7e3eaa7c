import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, start } from '../test/support/next.js';
import { expect, open, overBase, serving, test } from './support/test.js';

const click = (page, name) =>
  page.getByText(name, { exact: true }).filter({ visible: true }).click();
const heading = (page) => page.getByRole('heading');

/** Tells whether the document is still the one that was open at the call. */
async function markDocument(page) {
  await page.evaluate(() => (window.isMarked = true));
  return () => page.evaluate(() => !!window.isMarked);
}

function attributesIn(locale) {
  return {
    html: {
      lang: locale,
      class: `dark font-${locale}`,
      style: 'color-scheme: dark;',
      'data-theme': 'dark',
      'data-script': 'ran',
      ...(locale === 'de' && { 'data-only-german': 'yes' }),
    },
    body: { class: 'ready', style: '--gap: 1px;' },
  };
}

/** Gives the attributes of the last frame, and counts the frames that were painted light. */
async function watchFrames(page) {
  await page.evaluate(() => {
    const read = (element) =>
      Object.fromEntries(
        [...element.attributes].map(({ name, value }) => [
          name,
          name === 'class' ? value.split(' ').toSorted().join(' ') : value,
        ]),
      );
    let lightFrames = 0;
    (function onFrame() {
      if (!document.documentElement.classList.contains('dark')) lightFrames++;
      window.seen = {
        html: read(document.documentElement),
        body: read(document.body),
        lightFrames,
      };
      requestAnimationFrame(onFrame);
    })();
  });
  return (locale) =>
    expect
      .poll(() => page.evaluate(() => window.seen))
      .toEqual({ ...attributesIn(locale), lightFrames: 0 });
}

for (const isCached of [true, false]) {
  test.describe(
    isCached ? 'with cacheComponents' : 'with webpack, and no cacheComponents @slow',
    () => {
      const server = serving(() => {
        const folder = overBase('switching', [], `switching-${isCached}`);
        const env = isCached ? {} : { WITHOUT_CACHE_COMPONENTS: '1' };
        if (!isCached) rmSync(join(folder, 'app/[locale]/moved'), { recursive: true });
        build(folder, isCached ? [] : ['--webpack'], env);
        return start(folder, env);
      });

      async function thereAndBack(page) {
        await open(page, `${server.url}/en`);
        await click(page, 'setLocale');
        await expect(heading(page)).toHaveText('Hallo');
        await click(page, 'setLocale');
        await expect(heading(page)).toHaveText('Hello');
      }

      if (isCached) {
        test("a redirect in 'use cache' is each locale's own", async () => {
          for (const locale of ['en', 'de']) {
            const { headers } = await server.get(`/${locale}/moved`);
            expect(headers.location).toMatch(new RegExp(`^/${locale}/gallery`));
          }
        });
      }

      test('useNow and useFormat leave a page static, on both sides', async () => {
        const { body, headers } = await server.get('/de/clock');
        expect(body.match(/<time>vor \d+ Jahren</g)).toHaveLength(2);
        expect(headers['cache-control']).toContain('s-maxage');
      });

      test('a proxy can import getPathname', async () => {
        expect((await server.get('/where')).body).toBe('/de/galerie/bild');
      });

      test('an error page is in the locale that was switched back to', async ({
        page,
        problems,
      }) => {
        await thereAndBack(page);
        await click(page, 'fail');
        await expect(heading(page)).toHaveText('Failed');
        expect(problems.splice(0).join()).toContain('On purpose.');
      });

      test('a redirect in a handler stays in the locale that was switched back to', async ({
        page,
      }) => {
        await thereAndBack(page);
        await click(page, 'redirect');
        await expect(page).toHaveURL(`${server.url}/en/gallery`);
      });

      test('a redirect in a render goes by the route that is coming', async ({ page }) => {
        await thereAndBack(page);
        await click(page, 'switch /moved-client');
        await expect(page).toHaveURL(`${server.url}/de/gallery`);
      });

      for (const [control, from, search] of [
        ['setLocale', '/de/galerie/bild', ''],
        ['switch /gallery/item?a=1', '/de/gallery', '?a=1'],
      ]) {
        test(`${control} from ${from} is not intercepted`, async ({ page }) => {
          await open(page, server.url + from);
          await click(page, control);
          await expect(heading(page)).toHaveText('item Hello');
          await expect(page).toHaveURL(`${server.url}/en/gallery/item${search}`);
          await expect(page.locator('aside')).toHaveCount(0);
        });
      }

      test('a switch in an open modal shows its page', async ({ page }) => {
        await open(page, `${server.url}/en/gallery`);
        await click(page, 'open');
        await expect(page.locator('aside')).toHaveText('modal Hello');
        await click(page, 'setLocale');
        await expect(heading(page)).toHaveText('item Hallo');
      });

      test('where nothing intercepts, a switch stays a client navigation', async ({ page }) => {
        await open(page, `${server.url}/de`);
        const isSameDocument = await markDocument(page);
        await click(page, 'switch /gallery/item?a=1');
        await expect(heading(page)).toHaveText('item Hello');
        expect(await isSameDocument()).toBe(true);
      });

      for (const control of ['setLocale', 'switch /', 'push']) {
        test(`what a script did to <html> and <body> outlasts "${control}"`, async ({ page }) => {
          await open(page, `${server.url}/de`);
          const expectFrames = await watchFrames(page);
          for (const locale of ['en', 'de', 'en']) {
            await click(page, control);
            await expectFrames(locale);
          }
        });
      }

      test("the back button keeps them too, but not the old page's scroll lock", async ({
        page,
      }) => {
        await open(page, `${server.url}/de`);
        const expectFrames = await watchFrames(page);
        await click(page, 'push');
        await expectFrames('en');
        await click(page, 'lock');
        await expect(page.locator('html')).toHaveClass(/locked/);
        await page.goBack();
        await expectFrames('de');
      });
    },
  );
}
