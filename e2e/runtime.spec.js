// load: 'runtime', with no prefixes and with domains, from standalone output.
import { readFileSync, renameSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from '../test/support/files.js';
import { build } from '../test/support/next.js';
import {
  expect,
  open,
  overBase,
  serveStandalone,
  serving,
  test,
  withoutMarks,
} from './support/test.js';

const server = serving(() => {
  const folder = overBase('runtime');
  build(folder);
  return serveStandalone(folder);
});
const reload = () => server.get('/api/reload', {}, { method: 'POST' });
const heading = async (path, headers) =>
  /<h1>(.*?)<\/h1>/.exec((await server.get(path, headers)).body)?.[1];
const GERMAN = { 'accept-language': 'de' };

test('one URL serves each reader their language, and no shared cache may keep it', async () => {
  expect([
    await heading('/', GERMAN),
    await heading('/', { ...GERMAN, cookie: 'NEXT_LOCALE=pl' }),
  ]).toEqual(['Hallo', 'Cześć']);
  expect((await server.get('/', GERMAN)).headers['cache-control']).toContain('private');
  const { status, headers } = await server.get('/de/live');
  expect([status, headers.location, headers['set-cookie'][0].split(';')[0]]).toEqual([
    307,
    '/live',
    'NEXT_LOCALE=de',
  ]);
});

test('a domain serves its locale, and sends others to theirs', async () => {
  expect(await heading('/', { host: 'example.de' })).toBe('Hallo');
  expect((await server.get('/de/live', { host: 'example.com' })).headers.location).toBe(
    'http://example.de/live',
  );
});

test('setLocale changes the language under the same URL', async ({ page }) => {
  await open(page, `${server.url}/?a=1#b`);
  await page.getByRole('button', { name: 'to de' }).click();
  await expect(page.locator('h1')).toHaveText('Hallo');
  await expect(page).toHaveURL(`${server.url}/?a=1#b`);
});

test('loadAssembly works in a Route Handler', async () => {
  expect((await server.get('/api/direct')).body).toBe('Cześć');
});

test('a reload brings new texts to dynamic and static pages, and one that fails keeps them', async () => {
  expect(await heading('/live', GERMAN)).toBe('Hallo');
  writeFiles(server.app, { 'locales/de/app.ftl': 'hello = Servus\nfiles = { $n } Dateien' });
  expect(await heading('/live', GERMAN)).toBe('Hallo');
  expect((await reload()).status).toBe(204);
  expect([await heading('/live', GERMAN), await heading('/', GERMAN)]).toEqual([
    'Servus',
    'Servus',
  ]);

  const [folder, hidden] = [join(server.app, 'locales/de'), join(server.app, 'locales/.de')];
  renameSync(folder, hidden);
  expect(await reload()).toMatchObject({
    status: 500,
    body: expect.stringContaining('no .ftl files for de'),
  });
  expect(await heading('/live', GERMAN)).toBe('Servus');
  renameSync(hidden, folder);
});

test('a file that is empty or cut off does not replace good texts', async () => {
  const whole = readFileSync(join(server.app, 'locales/en/app.ftl'), 'utf8');
  for (const part of ['', whole.slice(0, whole.indexOf('files'))]) {
    writeFiles(server.app, { 'locales/en/app.ftl': part });
    expect(await reload()).toMatchObject({
      status: 500,
      body: expect.stringMatching(/has lost .*files/),
    });
    expect(await heading('/live')).toBe('Hello');
  }
  writeFiles(server.app, { 'locales/en/app.ftl': whole });
});

test('a response that a reload overtakes has only the old texts', async () => {
  writeFiles(server.app, { 'locales/de/app.ftl': 'hello = Alt' });
  await reload();
  await heading('/slow', GERMAN);
  const pending = heading('/slow', GERMAN);
  await sleep(500);
  writeFiles(server.app, { 'locales/de/app.ftl': 'hello = Neu' });
  await reload();
  expect([await pending, await heading('/live', GERMAN)]).toEqual(['Alt Alt', 'Neu']);
});

test('10,000 requests, 50 at a time, in mixed locales and across a reload, are all right @slow', async () => {
  test.setTimeout(400_000);
  const WORDS = { en: '1,000 files', de: '1.000 Dateien', pl: '1000 plików' };
  const locales = Object.keys(WORDS);
  const publish = (round) => {
    const file = (locale) =>
      `hello = ${locale} ${round}\nfiles = { $n } ${WORDS[locale].split(' ')[1]}`;
    writeFiles(
      server.app,
      Object.fromEntries(locales.map((locale) => [`locales/${locale}/app.ftl`, file(locale)])),
    );
    return reload();
  };
  await publish('old');

  const agent = new Agent({ keepAlive: true });
  const seen = {};
  let sent = 0;
  const client = async () => {
    while (sent < 10_000) {
      const turn = sent++;
      if (turn === 5000) await publish('new');
      const locale = locales[turn % 3];
      const { status, body } = await server.get('/live', { 'accept-language': locale }, { agent });
      const parts = /<html lang="(\w+)".*<h1>(.*?)<\/h1><output>(.*?)</s
        .exec(withoutMarks(body))
        ?.slice(1);
      const outcome = `${locale} ${status}: ${parts?.join(' / ')}`;
      seen[outcome] = (seen[outcome] ?? 0) + 1;
    }
  };
  await Promise.all(Array.from({ length: 50 }, client));
  agent.destroy();

  const right = locales.flatMap((name) =>
    ['old', 'new'].map((round) => `${name} 200: ${name} / ${name} ${round} / ${WORDS[name]}`),
  );
  expect(Object.keys(seen).toSorted()).toEqual(right.toSorted());
  expect(Object.values(seen).reduce((sum, count) => sum + count)).toBe(10_000);
});
