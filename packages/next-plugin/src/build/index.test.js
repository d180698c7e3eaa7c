import { join } from 'node:path';
import { withFluent } from 'ftlkit/next/plugin';
import { expect, test, vi } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { readConfig } from '@ftlkit/project';
import { checkVersions } from './versions.js';

test("the user's config is kept, with its loader rules", () => {
  const svg = { loaders: ['svg-loader'], as: '*.js' };
  const webpack = vi.fn((config) => ({
    plugins: [],
    module: { rules: [...config.module.rules, 'theirs'] },
  }));
  const config = withFluent({
    basePath: '/b',
    transpilePackages: ['ui'],
    turbopack: { root: '/r', rules: { '*.svg': svg } },
    webpack,
  });
  expect(config).toMatchObject({
    basePath: '/b',
    turbopack: { root: '/r', rules: { '*.svg': svg } },
  });
  expect(config.transpilePackages).toContain('ui');
  const context = { webpack: { NormalModuleReplacementPlugin: Object } };
  expect(config.webpack({ module: { rules: ['next'] } }, context).module.rules).toMatchObject([
    'next',
    'theirs',
    {},
    {},
    {},
    {},
  ]);
  expect(webpack.mock.calls[0][1]).toBe(context);
});

test('a config that is a function or a promise stays one', async () => {
  const fromFunction = await withFluent(async (phase) => ({ distDir: phase }))('phase', {});
  const fromPromise = await withFluent(Promise.resolve({ distDir: 'phase' }));
  for (const config of [fromFunction, fromPromise])
    expect(config).toMatchObject({ distDir: 'phase', turbopack: { rules: {} } });
});

test.each([
  [{}, { defaultlocale: 'en' }, /no option "defaultlocale"/],
  [{}, { functions: {} }, /"functions" must be exported by the module that "setup" names/],
  [
    {},
    { routing: { prefix: 'sometimes' } },
    /"routing\.prefix" must be "always" or "as-needed" or "never"/,
  ],
  [
    {},
    { routing: { domains: [{ domain: 'https://example.de', locales: ['de'] }] } },
    /without https/,
  ],
  [{}, { assemblies: { docs: {} } }, /"assemblies" must be an object of \{ dir \}/],
  [{ i18n: {} }, {}, /Remove "i18n"/],
  [{ output: 'export' }, { routing: { prefix: 'never' } }, /A static export has no proxy/],
])('%j with %j is refused', (config, options, message) => {
  expect(() => withFluent(config, options)).toThrow(message);
});

test('options go over fluent.config', () => {
  const stored =
    "const dir: string = 'l10n'; export default { dir, defaultLocale: 'de', routing: { detection: false } };";
  const config = readConfig(folderWith({ 'fluent.config.ts': stored }), {
    defaultLocale: 'fr',
    routing: { prefix: 'never' },
  });
  expect(config).toMatchObject({
    dir: 'l10n',
    defaultLocale: 'fr',
    routing: { detection: false, prefix: 'never' },
  });
});

test('a mistake in fluent.config names the file', () => {
  const root = folderWith({ 'fluent.config.json': '{ "dirs": [] }' });
  expect(() => readConfig(root, {})).toThrow(
    `${join(root, 'fluent.config.json')}: ftlkit has no option "dirs"`,
  );
});

function checkWith(versions) {
  const files = Object.entries(versions).map(([name, version]) => [
    `node_modules/${name}/package.json`,
    JSON.stringify({ version }),
  ]);
  return checkVersions(folderWith(Object.fromEntries(files)));
}

test('an old Next or React is refused, and a newer one than we know is only warned of', () => {
  expect(() => checkWith({ next: '15.4.9', react: '19.0.0' })).toThrow(
    /needs Next\.js 15\.5 or later, and this app has next 15\.4\.9/,
  );
  expect(() => checkWith({ next: '16.5.0', react: '18.1.0' })).toThrow('needs React 18.2 or later');
  expect(checkWith({ next: '15.5.0', react: '0.0.0-experimental-1' })).toEqual([]);
  expect(checkWith({ next: '17.0.0-canary.1', react: '20.0.0' })).toEqual([
    expect.stringContaining('next 17.0.0-canary.1 is newer'),
    expect.stringContaining('react 20.0.0 is newer'),
  ]);
});
