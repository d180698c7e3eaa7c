import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { getLocale, putLocale, setDefaultLocale, withLocale } from 'ftlkit/node';
import { expect, onTestFinished, test } from 'vitest';
import { assemblyWith, folderWith } from '../../../../test/support/folders.js';
import { runModule } from '../../../../test/support/run-module.js';

const LOCALES = ['en', 'de', 'fr', 'it', 'pl'];
const FILES = Object.fromEntries(LOCALES.map((name) => [`${name}/a.ftl`, `m = ${name}`]));

test('the ambient locale has four steps of precedence', () => {
  const [withDefault, plain] = [
    assemblyWith(FILES, { defaultLocale: 'de' }).app,
    assemblyWith(FILES).app,
  ];
  const both = () => [withDefault.ftl('m'), plain.ftl('m')];
  onTestFinished(() => setDefaultLocale('en'));

  expect(both()).toEqual(['de', 'en']);
  setDefaultLocale('pl');
  expect(both()).toEqual(['de', 'pl']);
  withLocale('fr', () => {
    expect(both()).toEqual(['fr', 'fr']);
    putLocale(plain, 'it');
    expect(both()).toEqual(['fr', 'it']);
    expect([getLocale(), getLocale(plain), plain.ftl.locale]).toEqual(['fr', 'it', 'it']);
  });
  expect(both()).toEqual(['de', 'pl']);
});

test('withLocale holds across awaits, side by side', async () => {
  const later = (name, index) => withLocale(name, () => sleep(5 - index).then(() => getLocale()));
  expect(await Promise.all(LOCALES.map(later))).toEqual(LOCALES);
});

test('putLocale works at the top of a script, for import and require alike', () => {
  const code = `import { createRequire } from 'node:module';
    import { loadAssembly, putLocale } from 'ftlkit/node';
    putLocale('fr');
    const app = await loadAssembly({ dir: process.argv[1] });
    const required = createRequire(process.cwd() + '/')('ftlkit/node');
    setTimeout(() => console.log(JSON.stringify([app.ftl('m'), required.getLocale()])));`;
  expect(runModule(code, { args: [folderWith(FILES)] })).toEqual(['fr', 'fr']);
});

test('what is no locale is refused', () => {
  expect(() => putLocale(undefined)).toThrow("A locale is a name such as 'de', not undefined");
});

test("1,000 interleaved requests on kept-alive connections never see one another's locale", async () => {
  const { app } = assemblyWith(FILES);
  const sockets = new Set();
  const server = createServer(async (incoming, response) => {
    sockets.add(incoming.socket);
    const before = app.ftl('m');
    const { 'x-locale': locale, 'x-wait': wait } = incoming.headers;
    if (locale && wait % 2) putLocale(locale);
    else if (locale) putLocale(app, locale);
    await text(incoming);
    await sleep(Number(wait));
    response.end(`${before} ${app.ftl('m')}`);
  });
  await withLocale('pl', () => once(server.listen(0, '127.0.0.1'), 'listening'));
  const agent = new Agent({ keepAlive: true, maxSockets: 20 });
  onTestFinished(() => (agent.destroy(), void server.close()));

  // Every third request puts no locale, and must get the one that the server was started in.
  const wanted = Array.from({ length: 1000 }, (_, index) => (index % 3 ? LOCALES[index % 4] : ''));
  const answers = wanted.map(async (locale, index) => {
    const headers = { 'x-locale': locale, 'x-wait': index % 7 };
    const sent = request({
      host: '127.0.0.1',
      port: server.address().port,
      method: 'POST',
      agent,
      headers,
    });
    const [response] = await once(sent.end('body'), 'response');
    return text(response);
  });
  expect(await Promise.all(answers)).toEqual(wanted.map((locale) => `pl ${locale || 'pl'}`));
  expect(sockets.size).toBeLessThanOrEqual(20);
});
