import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { writeFiles } from '../test/support/files.js';
import { installCopy } from '../test/support/installed.js';
import { serve } from '../test/support/next.js';
import { expect, overBase, serving, test } from './support/test.js';

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next');

const throwing = (name, directive = '') => `${directive}
export default function ${name}() {
  if (Math.max(1)) throw new Error('${name} broke');
}`;

const FAULTS = [
  { name: 'Page', file: 'server/page.tsx' },
  { name: 'Layout', file: 'outer/layout.jsx' },
  { name: 'Client', file: 'client/page.jsx', directive: "'use client';" },
  { name: 'Fallback', file: 'failing/error.jsx', directive: "'use client';" },
];

const FILES = {
  ...Object.fromEntries(
    FAULTS.map(({ name, file, directive }) => [`app/[locale]/${file}`, throwing(name, directive)]),
  ),
  'app/[locale]/outer/page.jsx': 'export default () => null;',
  'app/[locale]/failing/page.jsx': `'use client';
import { useEffect } from 'react';
export default function Failing() {
  useEffect(() => { throw new Error('First'); });
}`,
  'next.config.js': "export { default } from '../next.config.base.mjs';",
  '../next.config.base.mjs':
    "import { withFluent } from 'ftlkit/next/plugin';\nexport default withFluent();",
};

for (const bundler of ['turbopack', 'webpack']) {
  test.describe(`next dev in a monorepo, ${bundler} @slow`, () => {
    test.describe.configure({ timeout: 120_000 });
    const server = serving(async () => {
      const folder = writeFiles(overBase('base', [], `overlay-${bundler}/web`), FILES);
      const root = installCopy(dirname(folder));
      const args = [NEXT, 'dev', 'web', '-H', 'localhost', `--${bundler}`];
      return { root, ...(await serve(args, root, { NODE_ENV: 'test' })) };
    });

    test('a shared config finds the locales of the app, and edits show under NODE_ENV=test', async () => {
      const body = async () => (await server.get('/de')).body;
      expect(await body()).toContain('<h1>Hallo</h1>');
      writeFiles(join(server.root, 'web'), { 'locales/de/app.ftl': 'hello = Servus' });
      await expect.poll(body).toContain('<h1>Servus</h1>');
    });

    for (const { name, file } of FAULTS) {
      test(`an error in ${file} is shown at its place`, async ({ page, problems }) => {
        await page.goto(`${server.url}/de/${dirname(file)}`);
        const frame = page.locator('[data-nextjs-codeframe]');
        await expect(frame).toContainText(`app/[locale]/${file} (3:26) @ ${name}`);
        await expect(frame).toContainText(`throw new Error('${name} broke')`);
        // Turbopack names it from where Next was started, and webpack from the app.
        const log = () => server.log().replaceAll('(web/', '(');
        await expect.poll(log).toContain(`at ${name} (app/[locale]/${file}:3:26)`);
        expect(server.log()).not.toMatch(/ftlkit-(original|wrapper)/);
        await page.close();
        problems.length = 0;
      });
    }
  });
}
