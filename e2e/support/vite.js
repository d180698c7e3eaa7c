// What the Vite example has to do, wherever it is installed.
import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { writeFiles } from '../../test/support/files.js';
import { freePort, mustRun, serve, tryToRun } from '../../test/support/next.js';
import { TSC } from '../../test/support/typescript.js';
import { serveFiles } from './static-server.js';
import { expect, expectText, leaveAndStop, serving, test } from './test.js';

const viteIn = (folder) =>
  join(dirname(createRequire(join(folder, 'a.js')).resolve('vite/package.json')), 'bin/vite.js');

/** `makeApp` gives the folder of a copy that the tests may change. */
export function testViteExample(makeApp) {
  test.describe.configure({ mode: 'serial' });
  test.use({ locale: 'de-CH' });
  const server = serving(async () => {
    const [folder, port] = [makeApp(), await freePort()];
    const args = [viteIn(folder), '--port', port, '--host', 'localhost'];
    return { folder, ...(await serve(args, folder, { PORT: port })) };
  });
  const write = (files) => writeFiles(server.folder, files);
  const button = (page, name) => page.getByRole('button', { name, exact: true });
  const typeErrors = () => tryToRun(process.execPath, [TSC], server.folder).output;

  async function countAndSwitch(page, url) {
    await page.goto(url);
    await expectText(page.locator('p'), 'Du hast eine Nachricht.');
    await button(page, 'Noch eine').click();
    await button(page, 'en').click();
    await expectText(page.locator('p b'), '2 messages');
  }

  test('a build has a chunk per locale, and a reader downloads one', async ({ page }) => {
    mustRun(process.execPath, [viteIn(server.folder), 'build'], server.folder);
    const assets = join(server.folder, 'dist/assets');
    const holding = (text) =>
      readdirSync(assets).filter((name) => readFileSync(join(assets, name), 'utf8').includes(text));
    expect([
      holding('Noch eine'),
      holding('One more'),
      holding('en-XA'),
      holding('ftlkit.edits'),
    ]).toEqual([[expect.stringMatching(/^de-/)], [expect.stringMatching(/^en-/)], [], []]);

    const files = await serveFiles(dirname(assets));
    const fetched = [];
    page.on('request', (request) =>
      fetched.push(/assets\/(de|en)-/.exec(request.url())?.[1] ?? []),
    );
    await countAndSwitch(page, files.url).finally(() => leaveAndStop(page, files));
    expect(fetched.flat()).toEqual(['de', 'en']);
  });

  test('the types follow the files', async () => {
    expect(typeErrors()).toBe('');
    write({ 'src/new.ts': "export const id: import('ftlkit').MessageId = 'brand-new';" });
    expect(typeErrors()).toContain('brand-new');
    write({ 'locales/en/new.ftl': 'brand-new = New' });
    await expect.poll(typeErrors).toBe('');
  });

  test('the pseudo-locales are there in development', async ({ page }) => {
    await page.goto(server.url);
    await button(page, 'ar-XB').click();
    await expect(page.locator('section')).toHaveAttribute('dir', 'rtl');
  });

  test('edits, new files and new locales keep the state and the chosen locale', async ({
    page,
  }) => {
    await countAndSwitch(page, server.url);
    for (const word of ['letters', 'cards']) {
      write({ 'locales/en/0.ftl': `unread = <b>{ $count } ${word}</b>` });
      await expectText(page.locator('p b'), `2 ${word}`);
    }
    write({ 'locales/fr/app.ftl': 'unread = <b>{ $count } lettres</b>' });
    await button(page, 'fr').click();
    await expectText(page.locator('p b'), '2 lettres');
    rmSync(join(server.folder, 'locales/fr'), { recursive: true });
    rmSync(join(server.folder, 'locales/en/0.ftl'));
    await expectText(page.locator('p b'), '2 messages');
  });

  test('a broken file shows in the overlay with its place, until it is mended', async ({
    page,
  }) => {
    await countAndSwitch(page, server.url);
    const overlay = page.locator('vite-error-overlay');
    write({ 'locales/en/0.ftl': '\nbroken = { $count' });
    await expect(overlay.locator('.file')).toHaveText(/locales.en.0\.ftl:2:10/);
    await expect(overlay.locator('.frame')).toContainText('broken = { $count');
    write({ 'locales/en/0.ftl': 'unread = <b>{ $count } mended</b>' });
    await expectText(page.locator('p b'), '2 mended');
    await expect(overlay).toHaveCount(0);

    const [here, away] = ['locales', 'away'].map((name) => join(server.folder, name));
    renameSync(here, away);
    await expect(overlay.locator('.message-body')).toContainText('does not exist. Create it');
    renameSync(away, here);
    await expect(overlay).toHaveCount(0);
    await expectText(page.locator('p b'), '2 mended');
  });

  test('a server render hydrates, also where the browser lacks the locale', async ({ page }) => {
    write({ 'locales/is/app.ftl': 'unread = { $count } { NUMBER(12345.5) }', ...SERVER_RENDERED });
    const ssr = await serve(['server.js'], server.folder);
    try {
      await page.goto(ssr.url);
      await page.locator('body[data-hydrated]').waitFor();
      await button(page, 'One more').click();
      await expectText(page.locator('p'), '2 12.345,5');
      write({ 'locales/is/app.ftl': 'unread = { $count } ný' });
      await expectText(page.locator('p'), '2 ný');
      expect((await ssr.get('/')).body).toContain('ný</p>');
    } finally {
      await leaveAndStop(page, ssr);
    }
  });

  return server;
}

const SERVER_RENDERED = {
  'server.js': `import { createServer } from 'node:http';
    import * as vite from 'vite';
    const http = createServer((request, response) =>
      dev.middlewares(request, response, async () => {
        const { render } = await dev.ssrLoadModule('/src/server.jsx');
        response.setHeader('content-type', 'text/html; charset=utf-8');
        response.end(await dev.transformIndexHtml('/', await render()));
      }));
    const dev = await vite.createServer({ appType: 'custom', cacheDir: 'node_modules/.ssr', optimizeDeps: { entries: ['src/client.jsx'] }, server: { middlewareMode: true, hmr: { server: http } } });
    http.listen(process.env.PORT, 'localhost');`,
  'src/app.jsx': `import { FluentProvider } from 'ftlkit/react';
    import { Suspense, useEffect } from 'react';
    import { load } from 'virtual:ftlkit';
    import { Inbox } from './inbox';
    function Mark() { useEffect(() => document.body.setAttribute('data-hydrated', ''), []); }
    export const App = ({ bundle }) => (
      <div>
        <FluentProvider bundle={bundle} load={load}><Suspense><Inbox /><Mark /></Suspense></FluentProvider>
        <footer />
      </div>
    );`,
  'src/server.jsx': `import { renderToString } from 'react-dom/server';
    import { load } from 'virtual:ftlkit';
    import { App } from './app.jsx';
    export async function render() {
      const bundle = await load('is');
      return '<!doctype html><html><head></head><body><main>' + renderToString(<App bundle={bundle} />) +
        '</main><script>window.bundle = ' + JSON.stringify(bundle) + '</script><script type="module" src="/src/client.jsx"></script></body></html>';
    }`,
  'src/client.jsx': `import { hydrateRoot } from 'react-dom/client';
    import { App } from './app.jsx';
    hydrateRoot(document.querySelector('main'), <App bundle={window.bundle} />);`,
};
