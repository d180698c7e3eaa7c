import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, start } from '../test/support/next.js';
import {
  expect,
  expectText,
  open,
  serving,
  slicesApp,
  test,
  withoutMarks,
} from './support/test.js';

/** The ids in the slices of a page, in order, with any repeats. */
const idsSent = (html) =>
  [...html.matchAll(/\\"([a-z-]+)\\":\\"(?:de|en):/g)]
    .map(([, id]) => id)
    .filter((id) => id !== 'children')
    .toSorted();

for (const bundler of ['turbopack', 'webpack']) {
  test.describe(`${bundler}${bundler === 'webpack' ? ' @slow' : ''}`, () => {
    const server = serving(async () => {
      const folder = slicesApp(`slices-${bundler}`);
      return { folder, buildLog: build(folder, [`--${bundler}`]), ...(await start(folder)) };
    });
    const scripts = (ending) => {
      const folder = join(server.folder, '.next/static');
      const names = readdirSync(folder, { recursive: true }).filter((name) =>
        name.endsWith(ending),
      );
      return names.map((name) => readFileSync(join(folder, name), 'utf8'));
    };

    test('each route sends what its client code can ask for, once, in one locale', async () => {
      const always = ['included-x', 'layout'];
      for (const [path, ids] of Object.entries({
        '/de': ['barrel-a', 'only-english', 'prop', 'slot', 'workspace'],
        '/de/shop': ['barrel-b', 'template'],
        '/de/client': ['client-page', 'lazy'],
        '/de/photo': ['photo'],
        '/de/again': ['photo'],
        '/de/reexported': [],
      })) {
        const { body } = await server.get(path);
        expect(idsSent(body), path).toEqual([...always, ...ids].toSorted());
        expect(body).not.toMatch(
          /de:(comment|term|hidden|error-page)|en:(?!only-english)[a-z-]+\./,
        );
      }
      expect(scripts('.js').join()).not.toMatch(
        /\b(de|en):(layout|hidden|server-only|error-page|manual)\./,
      );
    });

    test('pages stay static, and keep their metadata and segment config', async () => {
      for (const path of ['/de', '/de/client', '/de/rich', '/de/pinned', '/plain']) {
        expect((await server.get(path)).headers['x-nextjs-prerender'], path).toContain('1');
      }
      const [home, shop] = [
        await server.get('/de'),
        await server.get('/de/shop', { 'accept-language': 'de' }),
      ];
      expect(home.body).toContain('<title>Static title</title>');
      expect(home.body).toContain('From a loader of the app');
      expect(shop.body).toContain('<title>de:home.</title>');
      expect(shop.headers['cache-control']).toContain('s-maxage=1234');
      expect((await server.get('/de/search?q=asked')).body).toContain('<main>asked');
      expect(server.buildLog).not.toMatch(/warn/i);
    });

    test('source maps hold a route file as it was written', () => {
      const source = readFileSync(join(server.folder, 'src/app/[locale]/client/page.jsx'), 'utf8');
      const maps = scripts('.js.map').map((text) => JSON.parse(text));
      const contents = maps
        .flatMap((map) => map.sections?.map((section) => section.map) ?? map)
        .flatMap((map) => map.sourcesContent);
      expect(contents.includes(source)).toBe(true);
    });

    test('messages arrive with client navigation, for every kind of route file', async ({
      page,
      problems,
    }) => {
      await open(page, `${server.url}/de`);
      const main = page.locator('main');
      const go = (name) => page.getByRole('link', { name }).click();
      await go('photo');
      await expect(page.locator('aside')).toHaveText('de:modal.');
      await go('shop');
      await expect(main).toHaveText('de:template.de:barrel-b.de:layout.');
      await go('client');
      await expect(main).toHaveText('de de:client-page. de:lazy.');
      await expect(page.locator('header')).toHaveCSS('color', 'rgb(1, 2, 3)');
      await expect(main).toHaveCSS('color', 'rgb(4, 5, 6)');
      await go('slow');
      await expect(main).toHaveText('de:loading.');
      await expect(main).toHaveText('done 1');
      await page.getByRole('button', { name: 'refresh' }).click();
      await expect(main).toHaveText('done 2');
      expect([await page.evaluate(() => window.ftlChanges), problems]).toEqual([1, []]);

      await go('failing');
      await expect(main).toHaveText('de:error-page.');
      await go('missing');
      await expect(main).toHaveText('de:not-found.');
      await page.goto(`${server.url}/de/failing`);
      await expect(main).toHaveText('de:error-page.');
      expect(problems.splice(0).join()).not.toContain('unknown-message');
    });

    test('an id outside the slice comes with the rest of its locale', async ({ page }) => {
      await open(page, `${server.url}/de/client`);
      for (const id of ['included-x', 'hidden']) {
        await page.locator('input').fill(id);
        await expect(page.locator('output')).toHaveText(`de:${id}.`);
      }
    });

    test('rich text is the same on both sides, with the elems of setup', async ({ page }) => {
      await open(page, `${server.url}/de/rich`);
      const html = await page
        .locator('main p')
        .evaluateAll((all) => all.map((p) => p.innerHTML.replaceAll('<!-- -->', '')));
      expect(html.map(withoutMarks)).toEqual(
        Array(2).fill(
          'Lies <a href="https://example.com/guide">die Anleitung</a>, <u><i>you</i></u>…',
        ),
      );
    });

    test('a subtree, and an assembly, can have a locale of their own', async ({ page }) => {
      await open(page, `${server.url}/en/pinned`);
      await page.getByRole('button', { name: 'switch' }).click();
      await expect(page.locator('main')).toHaveText(
        'de:pinned.en:manual.en:pinned.en:layout.de:manual.',
      );
    });

    test('files are never localized, and pages with a dot are', async () => {
      expect((await server.get('/users/jane.png')).status).toBe(200);
      expect((await server.get('/users/jane.doe')).headers.location).toBe('/en/users/jane.doe');
    });

    test('a page that formats no numbers carries nothing for hydration', async () => {
      expect((await server.get('/de')).body).not.toContain('name="ftlkit"');
    });

    test.describe('in a browser with another language, a far time zone and a strict CSP', () => {
      test.use({ locale: 'th-TH', timezoneId: 'Pacific/Kiritimati' });

      for (const locale of bundler === 'webpack'
        ? ['is']
        : ['is', 'ka', 'sq', 'ar', 'de', 'kk', 'my']) {
        test(`${locale} survives hydration, and keeps its separators later`, async ({ page }) => {
          const response = await open(page, `${server.url}/${locale}/numbers`);
          expect(response.headers()['content-security-policy']).toContain('nonce-');
          expect(await response.headerValue('set-cookie')).toMatch(/session=mine[^]*NEXT_LOCALE/);

          const textOf = (n, time) => {
            const [date, timeZone] = [new Date(time), 'Asia/Tokyo'];
            return [
              n.toLocaleString(locale),
              n.toLocaleString(locale, { style: 'percent' }),
              date.toLocaleString(locale, { dateStyle: 'full', timeStyle: 'short', timeZone }),
              date.toLocaleString(locale, { month: 'long', timeZone: 'UTC' }),
            ].join(' | ');
          };
          const later = (-7654321.25).toLocaleString(locale);
          for (const at of [0, 1]) await page.getByRole('button', { name: 'more' }).nth(at).click();
          await expectText(page.locator('output'), `${later}|${later}`);
          await expectText(
            page.locator('section p'),
            `${textOf(1234567.5, '2026-03-01T23:30Z')}|${textOf(98765.5, '2026-08-31T20:00Z')}`,
          );
        });
      }
    });
  });
}
