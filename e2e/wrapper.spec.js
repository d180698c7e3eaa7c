import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../test/support/files.js';
import { installCopy } from '../test/support/installed.js';
import { build, start } from '../test/support/next.js';
import { serveFiles } from './support/static-server.js';
import { expect, expectText, open, overBase, serving, test } from './support/test.js';

const UI_PACKAGE = {
  'package.json': '{ "name": "ui", "type": "module", "dependencies": { "ftlkit": "*" } }',
  'index.js': `export { Imported } from './imported.js';
export { Required } from './required.cjs';
import { getFtl } from 'ftlkit/next';
export const Server = async () => (await getFtl()).ftl('hello');`,
  'imported.js': `'use client';
import { createElement } from 'react';
import { useFtl } from 'ftlkit/react';
import { Link } from 'ftlkit/next/navigation';
export const Imported = () => createElement(Link, { href: '/hoc' }, useFtl().ftl('hello'));`,
  'required.cjs': `'use client';
const { useFtl } = require('ftlkit/react');
exports.Required = function Required() { return useFtl().ftl('hello'); };`,
};

for (const bundler of ['turbopack', 'webpack']) {
  test.describe(`wrapped routes, ${bundler}${bundler === 'webpack' ? ' @slow' : ''}`, () => {
    const server = serving(async () => {
      const folder = installCopy(overBase('wrapper', [], `wrapper-${bundler}`));
      writeFiles(installCopy(join(folder, 'node_modules/ui')), UI_PACKAGE);
      build(folder, [`--${bundler}`]);
      return { folder, ...(await start(folder)) };
    });

    test('a client page gets its props, however it reads them', async ({ page }) => {
      await open(page, `${server.url}/de/computed?q=1&q=2`);
      await expectText(
        page.locator('main'),
        '[["params","searchParams"],{"locale":"de"},{"q":["1","2"]}]',
      );
      await open(page, `${server.url}/de/alias`);
      await expect(page.locator('main')).toContainText('{"from":"rewrite"}');
    });

    test('so do a client layout, and a client page that is re-exported', async ({ page }) => {
      await open(page, `${server.url}/de/shelf/7?q=1`);
      await expectText(
        page.locator('nav, main'),
        '[["children","params"],{"locale":"de","id":"7"}]|[["params","searchParams"],{"locale":"de","id":"7"},{"q":"1"}]',
      );
    });

    test('a client page that does not read searchParams stays static', async ({ page }) => {
      const manifest = readFileSync(join(server.folder, '.next/prerender-manifest.json'), 'utf8');
      const prerendered = Object.keys(JSON.parse(manifest).routes);
      expect(prerendered).toEqual(
        expect.arrayContaining(['/de/hoc', '/de/reexported', '/de/config']),
      );
      expect(prerendered).not.toContain('/de/computed');
      await open(page, `${server.url}/de/reexported`);
      await expectText(page.locator('main'), 'Hallo params,searchParams a=1');
      await expect(page).toHaveTitle('Starred');
    });

    test("a server route downloads no second copy of Next's roots for client routes", async () => {
      const { body } = await server.get('/de/forced');
      const paths = new Set(body.match(/(?<=<script src=")[^"]+/g));
      const scripts = await Promise.all([...paths].map((path) => server.get(path)));
      expect(scripts.filter((each) => each.body.includes('serverProvidedParams'))).toHaveLength(1);
    });

    test('a force-static page has its locale, and a handler is asked for one', async () => {
      expect((await server.get('/de/forced')).body).toContain('<main>Hallo</main>');
      expect(JSON.parse((await server.get('/de/feed')).body)).toEqual({
        unnamed: expect.stringMatching(/\/\[locale\]\/feed is force-static.*getFtl\(\{ locale/),
        named: 'Hallo',
      });
    });

    test("a package with its own copy of ftlkit uses the app's", async ({ page }) => {
      await open(page, `${server.url}/de/library`);
      await expectText(page.locator('main'), 'HalloHalloHallo');
      await expect(page.getByRole('link')).toHaveAttribute('href', '/de/hoc');
    });
  });
}

const NEED_A_PLAIN_SERVER = ['config', 'feed', 'forced', 'library', 'shelf', 'computed'];

/** The fixture with another config, less the routes that it would not allow. */
function appWith(name, config) {
  const folder = overBase('wrapper', ['proxy.js'], `wrapper-${name}`);
  for (const route of NEED_A_PLAIN_SERVER)
    rmSync(join(folder, 'app/[locale]', route), { recursive: true });
  const code = `import { withFluent } from 'ftlkit/next/plugin';
export default withFluent(${JSON.stringify(config)});`;
  return writeFiles(folder, { 'next.config.js': code });
}

test.describe("client pages under output: 'export' @slow", () => {
  const server = serving(() => {
    const folder = appWith('export', { output: 'export', trailingSlash: true });
    build(folder);
    return serveFiles(join(folder, 'out'));
  });

  test('one behind a HOC is exported', async ({ page }) => {
    await open(page, `${server.url}/de/hoc/`);
    await expectText(page.locator('main'), 'Hallo params,searchParams a=1');
  });
});

test.describe('client pages under cacheComponents @slow', () => {
  const server = serving(async () => {
    const folder = writeFiles(appWith('cached', { cacheComponents: true }), {
      'app/[locale]/[id]/loading.jsx': 'export default () => null;',
      'app/[locale]/[id]/page.jsx': readFileSync(
        new URL('fixtures/wrapper/app/[locale]/computed/page.jsx', import.meta.url),
        'utf8',
      ),
    });
    build(folder);
    return { folder, ...(await start(folder)) };
  });

  test('one behind a HOC is prerendered, and one that reads its props gets them', async ({
    page,
  }) => {
    const { body, headers } = await server.get('/de/hoc');
    expect(body).toContain('<main>Hallo params,searchParams a=1</main>');
    expect(headers['cache-control']).toContain('s-maxage');
    await open(page, `${server.url}/de/7?q=1`);
    await expectText(
      page.locator('main'),
      '[["params","searchParams"],{"locale":"de","id":"7"},{"q":"1"}]',
    );
  });
});
