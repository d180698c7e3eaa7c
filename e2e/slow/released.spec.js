// The apps of the releases, unchanged, on today's code.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../../scripts/steps/run.js';
import { repository, writeFiles } from '../../test/support/files.js';
import { build, mustRun, start, workingCopy } from '../../test/support/next.js';
import { RELEASES, releasedFiles } from '../../test/support/released.js';
import { serveFiles } from '../support/static-server.js';
import { expect, expectText, leaveAndStop, open, test } from '../support/test.js';

test.describe.configure({ timeout: 300_000 });
test.use({ locale: 'de-CH' });

for (const commit of RELEASES) {
  const released = (name) =>
    writeFiles(
      workingCopy(undefined, `released-${commit}-${name}`),
      releasedFiles(commit, `apps/${name}`),
    );

  test(`the demo of ${commit} builds with no warning, detects the language and switches`, async ({
    page,
  }) => {
    const folder = released('demo');
    expect(build(folder)).not.toMatch(/warn|ftlkit:/i);
    const server = await start(folder);
    try {
      await open(page, `${server.url}/invite`);
      await expect(page.locator('h1')).toHaveText('Jemanden einladen');
      await page.getByLabel('Sprache').selectOption('pl');
      await expect(page.locator('h1')).toHaveText('Zaproś kogoś');
      await open(page, `${server.url}/pl`);
      await page.getByLabel('Liczba zdjęć').fill('112');
      for (const side of ['client', 'server'])
        await expectText(
          page.getByTestId(side).locator('p').last(),
          'Anna udostępniła znajomym 112 zdjęć.',
        );
    } finally {
      await leaveAndStop(page, server);
    }
  });

  test(`the Vite example of ${commit} builds and runs`, async ({ page }) => {
    const folder = released('vite');
    // The workspace of today's example holds the plugins that it needs.
    symlinkSync(
      join(repository, 'apps/vite/node_modules'),
      join(folder, 'node_modules'),
      'junction',
    );
    mustRun(...npm(['run', 'build']), folder);
    const server = await serveFiles(join(folder, 'dist'));
    try {
      await page.goto(server.url);
      await page.getByRole('button', { name: 'Noch eine' }).click();
      await page.getByRole('button', { name: 'en', exact: true }).click();
      await expectText(page.locator('p b'), '2 messages');
    } finally {
      await leaveAndStop(page, server);
    }
  });
}
