import { join } from 'node:path';
import { npm } from '../scripts/steps/run.js';
import { repository } from '../test/support/files.js';
import { mustRun, workingCopy } from '../test/support/next.js';
import { serveFiles } from './support/static-server.js';
import { expectText, serving, test } from './support/test.js';

const server = serving(() => {
  const folder = workingCopy(join(repository, 'apps/vite'), 'vite');
  mustRun(...npm(['run', 'build']), folder);
  return serveFiles(join(folder, 'dist'));
});

test.use({ locale: 'de-CH' });

test("plain React starts in the browser's language, and keeps its state across a switch", async ({
  page,
}) => {
  await page.goto(server.url);
  await expectText(page.locator('p'), 'Du hast eine Nachricht.');
  await page.getByRole('button', { name: 'Noch eine' }).click();
  await page.getByRole('button', { name: 'en', exact: true }).click();
  await expectText(page.locator('p b'), '2 messages');
});
