import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ftlkit } from '../../test/support/command.js';
import { writeFiles } from '../../test/support/files.js';
import { build, start, workingCopy } from '../../test/support/next.js';
import { committed, READY_PROXY, SHOP_APP } from '../../test/support/shop-app.js';
import { expect, test } from '../support/test.js';

test.describe.configure({ timeout: 300_000 });

const GERMAN = { 'accept-language': 'de' };
const LOGIN = { cookie: 'session=1' };

async function withShop(files, args, check) {
  const folder = committed(writeFiles(workingCopy(undefined, 'init'), { ...SHOP_APP, ...files }));
  expect(ftlkit(folder, ['init', ...args])).toMatchObject({ status: 0 });
  // Turbopack looks for Next no further than the repository.
  rmSync(join(folder, '.git'), { recursive: true });
  build(writeFiles(folder, { 'locales/de/app.ftl': 'hello-world = Hallo, Welt!\n' }));
  const server = await start(folder);
  await check(server.get).finally(server.stop);
}

test('in place, the app serves what it served, in the language of the request', () =>
  withShop({}, [], async (get) => {
    expect((await get('/', GERMAN)).body).toContain('<html lang="de" dir="ltr"');
    expect((await get('/products/7')).body).toContain('7 costs 12');
    expect((await get('/dashboard')).headers.location).toBe('/login');
    expect((await get('/dashboard', LOGIN)).headers['x-frame-options']).toBe('DENY');
    expect((await get('/de/dashboard')).status).toBe(404);
  }));

test('after the move, guards, rules, links, handlers and the 404 page hold in every language', () =>
  withShop({ 'proxy.ts': READY_PROXY }, ['--move'], async (get) => {
    expect((await get('/', GERMAN)).headers.location).toBe('/de');
    for (const locale of ['en', 'de']) {
      const home = await get(`/${locale}`);
      expect(home.body).toContain(`href="/${locale}/products/7"`);
      expect(home.headers).toMatchObject({ 'x-home': 'yes', 'x-everywhere': 'yes' });
      expect((await get(`/${locale}/dashboard`)).headers.location).toBe('/login');
      expect((await get(`/${locale}/dashboard`, LOGIN)).headers['x-frame-options']).toBe('DENY');
      expect((await get(`/${locale}/staff`)).headers.location).toBe(`/${locale}/login`);
      expect((await get(`/${locale}/item/7`)).headers.location).toBe(`/${locale}/products/7`);
      expect(await get(`/${locale}/nope`)).toMatchObject({
        status: 404,
        body: expect.stringContaining('Lost in the shop'),
      });
    }
    expect((await get('/api/health')).body).toBe('ok');
    expect((await get('/products/feed.xml')).body).toBe('feed 12');
    expect((await get('/robots.txt')).status).toBe(200);
  }));
