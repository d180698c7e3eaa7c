// An app with a login, its own proxy, rewrites and public files.
import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { encode } from 'next-auth/jwt';
import { writeFiles } from '../test/support/files.js';
import { build, start } from '../test/support/next.js';
import { expect, open, overBase, serving, test } from './support/test.js';

const pathnames = { '/dashboard': { de: '/konto' }, '/item/[id]': { de: '/artikel-[id]' } };
const APPS = {
  'as-needed, on 127.0.0.1': {
    next: { basePath: '/base' },
    routing: { prefix: 'as-needed', pathnames, alternateLinks: true },
    host: '127.0.0.1',
    german: '/de',
  },
  'never, with the guard that it always had': {
    routing: { prefix: 'never' },
    guard: 'plain',
    german: '',
  },
  'always, with its own prefixes, under webpack @slow': {
    next: { trailingSlash: true },
    routing: { prefixes: { en: '/us', de: '/eu/de' }, pathnames },
    flags: ['--webpack'],
    german: '/eu/de',
  },
};
const SECRET = 'a secret for this test';

const SEGMENTS =
  `en de DE us eu %64e de_DE dashboard dashboard konto konto Dashboard %64ashboard %6Bonto
  %6bonto %2564ashboard dashboard%2F7 dashboard; dashboard.rsc export 7 a.xml about users u artikel-7 api _next data
  .well-known status base opengraph-image . .. %2E%2E %5C %5Blocale%5D terms.pdf`.split(/\s+/);
const HEADERS = [
  { 'sec-purpose': 'prefetch' },
  { 'sec-fetch-dest': 'empty' },
  { 'sec-fetch-dest': 'iframe' },
  { rsc: '1' },
  { rsc: '1', 'next-router-prefetch': '1' },
  { 'next-url': '/en' },
  { 'x-nextjs-data': '1' },
  { 'x-ftlkit-locale': 'de' },
  { accept: '*/*' },
  { 'accept-language': 'de' },
  { cookie: 'NEXT_LOCALE=de' },
];
const spelling = fc.record({
  start: fc.constantFrom('', '', '/de', '/en', '/eu/de', '/api', '/_next'),
  segments: fc.array(
    fc.constantFrom(...SEGMENTS, ...SEGMENTS.filter((each) => /ashboard|onto|export/.test(each))),
    { minLength: 1, maxLength: 3 },
  ),
  end: fc.constantFrom('', '', '', '/', '/export', '/7'),
  headers: fc.subarray(HEADERS, { maxLength: 2 }).map((all) => Object.assign({}, ...all)),
  method: fc.constantFrom('GET', 'GET', 'GET', 'POST'),
});

/** The site that the app is replacing, page by page. */
async function startOldSite() {
  const server = createServer(({ url }, response) => response.end(`OLD ${url} END`));
  await once(server.listen(0, 'localhost'), 'listening');
  return { url: `http://localhost:${server.address().port}`, stop: () => server.close() };
}

for (const [index, [name, app]] of Object.entries(APPS).entries()) {
  test.describe(name, () => {
    const { next, routing, flags, host, guard = 'resolve', german } = app;
    const base = next?.basePath ?? '';
    const slash = next?.trailingSlash ? '/' : '';
    const oldSite = serving(startOldSite);
    const server = serving(async () => {
      const folder = overBase('existing', [], `existing-${index}`);
      const env = {
        SETTINGS: JSON.stringify({ next, routing }),
        GUARD: guard,
        OLD_SITE: oldSite.url,
        NEXTAUTH_SECRET: SECRET,
      };
      const buildLog = build(folder, flags, env);
      writeFiles(folder, {
        'public/sitemap-0.xml': 'late',
        'public/pagefind/a_1.pf_index': 'late',
      });
      return { buildLog, ...(await start(folder, env, host)) };
    });
    const login = async () =>
      `next-auth.session-token=${await encode({ token: { sub: 'ana' }, secret: SECRET })}`;

    /** Each answer on the way, as a client with no cookie jar gets them. */
    async function follow(path, headers, method = 'GET') {
      const answers = [await server.get(path, headers, { method })];
      while (answers.at(-1).headers.location) {
        const { pathname, search } = new URL(answers.at(-1).headers.location, server.url);
        expect(
          answers.push(await server.get(pathname + search, headers, { method })),
          path,
        ).toBeLessThan(9);
      }
      return answers;
    }
    const pageOf = ({ body }) => /ROUTE (\S+) (\S+) END/.exec(body)?.slice(1);

    test('no spelling reaches a private page without a login, or any page but the resolved one', async () => {
      test.setTimeout(240_000);
      const session = await login();
      const reached = new Set();
      for (const { start: prefix, segments, end, headers, method } of fc.sample(spelling, {
        seed: 12,
        numRuns: 300,
      })) {
        const path = `${base}${prefix}/${segments.join('/')}${end}`;
        const label = `${method} ${path} ${JSON.stringify(headers)}`;
        for (const answer of await follow(path, headers, method)) {
          expect(pageOf(answer)?.[1] ?? '', label).not.toContain('/dashboard');
        }
        const cookie = [session, headers.cookie ?? []].flat().join('; ');
        const answer = (await follow(path, { ...headers, cookie }, method)).at(-1);
        const [locale, route] = pageOf(answer) ?? [];
        if (!route) continue;
        reached.add(route);
        expect(answer.headers['x-route'], label).toMatch(
          RegExp(`^${locale} ${route.replace('[id]', '[^/]+')}$`),
        );
      }
      expect([...reached]).toEqual(
        expect.arrayContaining(['/dashboard', '/dashboard/[id]', '/dashboard/export']),
      );
    });

    test('every URL that a page holds answers 200 with no redirect, in its language', async ({
      page,
    }) => {
      await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
      for (const locale of ['de', 'en']) {
        await open(page, `${server.url}${base}/${locale}/links`);
        const urls = await page
          .locator('a, link[rel=canonical], script[src], meta[property="og:image"]')
          .evaluateAll((all) => all.map((node) => node.href || node.src || node.content));
        expect(urls.length).toBeGreaterThan(17);
        for (const { pathname, search } of urls.map((url) => new URL(url))) {
          // Next writes this one itself, without the slash that it then asks for.
          const path = pathname.endsWith('opengraph-image') ? pathname + slash : pathname;
          const answer = await server.get(path + search, { cookie: `NEXT_LOCALE=${locale}` });
          const language =
            pageOf(answer)?.[0] ?? /<svg lang="(\w+)/.exec(answer.body)?.[1] ?? locale;
          expect([answer.status, language], pathname).toEqual([200, locale]);
        }
      }
    });

    test("the app's rewrites, redirects and late files are served", async () => {
      for (const [path, text] of [
        ['/healthz', 'healthy'],
        ['/tunnel', 'healthy'],
        ['/pagefind/a_1.pf_index', 'late'],
        ['/gone', 'ROUTE en /about'],
        [`${german}/gone`, '/about END'],
        ['/u/ana', 'ROUTE en /users/[id]'],
        ['/ping', 'healthy'],
        ['/v1/health', 'healthy'],
        ['/old', 'OLD /v0 END'],
        ['/old/login?a=1', 'OLD /v0/login?a=1 END'],
      ]) {
        expect((await follow(base + path)).at(-1).body, path).toContain(text);
      }
      const secure = await follow(`${base}/about${slash}`, { 'x-forwarded-proto': 'https' });
      expect([secure.at(-1).status, server.buildLog]).toEqual([
        200,
        expect.not.stringContaining('ftlkit:'),
      ]);
    });

    test('no rewrite leads past the guard to a private handler', async () => {
      const get = async (first) => (await follow(`${base}${first}/dashboard/export`)).at(-1);
      expect((await get('/v1')).status).toBe(404);
      expect((await get('/old')).body).toBe('OLD /v0/dashboard/export END');
    });

    test('a Server Action can redirect to another language', async ({ page }) => {
      await open(page, `${server.url}${base}/links`);
      await page.getByRole('button', { name: 'German' }).click();
      await expect(page.locator('main')).toHaveText('ROUTE de /about END');
    });

    if (!german) return;

    test("a crawler's page is cacheable, and a Route Handler keeps its own header", async () => {
      const { headers } = await server.get(`${base}${german}/about${slash}`);
      expect([headers['cache-control'], headers['set-cookie']]).toEqual([
        expect.stringContaining('s-maxage'),
        undefined,
      ]);
      const feed = await server.get(`${base}${german}/feed.xml`, { 'accept-language': 'en' });
      expect(feed.headers['cache-control']).toBe('public, s-maxage=3600');
    });

    if (!routing.alternateLinks) return;

    test('the Link header lists the languages', async () => {
      const { link } = (await server.get('/base/de/artikel-7')).headers;
      for (const [language, path] of Object.entries({
        de: 'de/artikel-7',
        en: 'item/7',
        'x-default': 'item/7',
      })) {
        expect(link).toContain(
          `<${server.url}/base/${path}>; rel="alternate"; hreflang="${language}"`,
        );
      }
    });

    test.describe('a German browser', () => {
      test.use({ locale: 'de-DE' });

      test("keeps English in another site's iframe, also along links", async ({ page }) => {
        const other = `${server.url.replace('localhost', '127.0.0.1')}/embed`;
        const body = `<iframe src="${server.url}/base/en/links"></iframe>`;
        await page.route(other, (route) => route.fulfill({ contentType: 'text/html', body }));
        await page.context().grantPermissions(['local-network-access']);
        await page.goto(other);
        const frame = page.frameLocator('iframe');
        await frame.getByRole('link', { name: 'link 1', exact: true }).click();
        await expect(frame.locator('main')).toHaveText('ROUTE en /about END');
      });
    });
  });
}
