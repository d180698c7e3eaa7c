import { join } from 'node:path';
import fluent from 'ftlkit/vite';
import { createServer } from 'vite';
import { repository, writeFiles } from '../test/support/files.js';
import { freePort, workingCopy } from '../test/support/next.js';
import { expect, leaveAndStop, test } from './support/test.js';
import { testViteExample } from './support/vite.js';

testViteExample(() => workingCopy(join(repository, 'apps/vite'), 'vite'));

test('a page that gets its bundle from a loader on the server shows an edit', async ({ page }) => {
  const root = writeFiles(workingCopy(undefined, 'vite-loader'), { 'locales/en/a.ftl': 'hi = Hi' });
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    appType: 'custom',
    plugins: [fluent()],
    server: { host: 'localhost', port: await freePort() },
  });
  vite.middlewares.use(async (_, response) => {
    const { messages } = await (await vite.ssrLoadModule('virtual:ftlkit')).load('en');
    response.setHeader('content-type', 'text/html');
    response.end(
      await vite.transformIndexHtml('/', `<!doctype html><head></head><h1>${messages.hi}</h1>`),
    );
  });
  await vite.listen();
  try {
    await page.goto(vite.resolvedUrls.local[0]);
    await expect.poll(() => vite.ws.clients.size).toBe(1);
    writeFiles(root, { 'locales/en/a.ftl': 'hi = Hello' });
    await expect(page.locator('h1')).toHaveText('Hello');
  } finally {
    await leaveAndStop(page, { stop: () => vite.close() });
  }
});
