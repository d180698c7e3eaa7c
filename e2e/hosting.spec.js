// An app behind a CDN, with a deployment id, its own prefix and a page on the edge.
import { build, start } from '../test/support/next.js';
import { expect, expectText, open, overBase, serving, test } from './support/test.js';

const server = serving(async () => {
  const folder = overBase('hosting');
  return { folder, buildLog: build(folder), ...(await start(folder)) };
});
const headingOf = async (path) => /<h1>(.*?)<\/h1>/.exec((await server.get(path)).body)?.[1];

test("with sharedCache, a page keeps Next's header, and what depends on the reader is private", async () => {
  const cacheOf = async (...request) => (await server.get(...request)).headers['cache-control'];
  const english = { 'accept-language': 'en' };
  expect(await cacheOf('/news', english)).toBe('s-maxage=31536000');
  expect(await cacheOf('/news', { 'accept-language': 'de' })).toContain('private');
  expect(await cacheOf('/deutsch/news', english)).toContain('private');
});

for (const [query, renewed] of [
  ['path=/news', ['/news', '/deutsch/news']],
  ['path=/news&locale=de', ['/deutsch/news']],
  ['path=/news/1&locale=en', ['/news/1']],
  ['path=/news/[id]', ['/news/1', '/deutsch/news/1']],
  ['path=/&type=layout', ['/news', '/deutsch/news', '/news/1', '/deutsch/news/1']],
]) {
  test(`revalidatePath with ${query} renews ${renewed}`, async () => {
    const paths = ['/news', '/deutsch/news', '/news/1', '/deutsch/news/1'];
    const before = await Promise.all(paths.map(headingOf));
    await server.get(`/renew?${query}`);
    await expect
      .poll(async () => {
        const after = await Promise.all(paths.map(headingOf));
        return paths.filter((_, at) => after[at] !== before[at]);
      })
      .toEqual(renewed);
  });
}

test('the build names a page on the edge, which Next gives the prefix for its locale', async () => {
  expect(await headingOf('/edge/7')).toContain('en {');
  expect(server.buildLog).toMatch(/edge\/\[id\]\/page\.jsx:3:1 .*\/deutsch/);
});

test("a missing file gets Next's 404, and no page of the app", async () => {
  const { status, body } = await server.get('/missing.pdf');
  expect([status, body.includes('could not be found')]).toEqual([404, true]);
});

test('the file with the other messages is asked of the same deployment as the scripts', async ({
  page,
}) => {
  const asked = page.waitForRequest(/\/_next\/static\/media\/ftlkit\/\w+\.json\?dpl=one$/);
  await open(page, `${server.url}/data#from-data`);
  await page.getByRole('button').click();
  await asked;
  await expectText(page.getByRole('button'), 'Named by data');
});
