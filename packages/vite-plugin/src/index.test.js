import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFtl } from 'ftlkit';
import fluent from 'ftlkit/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ftlkit } from '../../../test/support/command.js';
import { writeFiles } from '../../../test/support/files.js';
import { folderWith } from '../../../test/support/folders.js';
import { installCopy } from '../../../test/support/installed.js';
import { asTypeScriptProject } from '../../../test/support/typescript.js';

const FILES = {
  'locales/en/a.ftl': 'hi = Hi',
  'locales/de/a.ftl': 'hi = Hallo',
  'main.js': "export * from 'virtual:ftlkit';",
};
const appWith = (files) => asTypeScriptProject(folderWith({ ...FILES, ...files }));
const configOf = (root, options) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [fluent(options)],
});

async function serverIn(root, options, config) {
  const server = await createServer({
    ...configOf(root, options),
    ...config,
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(async () => {
    await Promise.all(Object.values(server.environments).map(dependenciesBundled));
    await server.close();
  });
  return server;
}

/** Closing does not wait for this, and it writes into the folder that is about to be removed. */
async function dependenciesBundled({ depsOptimizer }) {
  await depsOptimizer?.scanProcessing;
  const pending = Object.values(depsOptimizer?.metadata.discovered ?? {});
  await Promise.all(pending.map(({ processing }) => processing));
}

const greeting = async ({ load }, locale) => createFtl(await load(locale))('hi');

test('load gives the closest locale, with the options of an assembly applied', async () => {
  const root = appWith({ 'docs/en/a.ftl': 'hi = Docs' });
  const options = { transform: (text) => `${text}!`, assemblies: { docs: { dir: 'docs' } } };
  const server = await serverIn(root, options);
  const main = await server.ssrLoadModule('virtual:ftlkit');
  expect([main.defaultLocale, main.locales]).toEqual(['en', ['de', 'en']]);
  expect([await greeting(main, 'de-AT'), await greeting(main, 'constructor')]).toEqual([
    'Hallo!',
    'Hi!',
  ]);
  expect(await greeting(await server.ssrLoadModule('virtual:ftlkit/docs'), 'de')).toBe('Docs!');
});

test.each([
  ['client', {}],
  // As the plugins for edge runtimes set it.
  ['ssr', { ssr: { noExternal: true, optimizeDeps: { noDiscovery: false } } }],
])(
  'the %s meets no new dependency in virtual:ftlkit, for which Vite would reload',
  async (name, config) => {
    const server = await serverIn(installCopy(folderWith(FILES)), {}, config);
    const environment = server.environments[name];
    const optimizer = environment.depsOptimizer;
    const known = () =>
      Object.keys({ ...optimizer.metadata.optimized, ...optimizer.metadata.discovered });
    await optimizer.scanProcessing;
    const atStart = known();
    const { code } = await environment.transformRequest('virtual:ftlkit');
    expect(code).toContain('/.vite/deps');
    expect(known()).toEqual(atStart);
  },
);

test('a server that starts with no locales stays up, and serves them once they exist', async () => {
  const root = appWith();
  const server = await serverIn(root, { dir: 'later' });
  await expect(server.ssrLoadModule('/main.js')).rejects.toThrow('does not exist. Create it');
  writeFiles(root, { 'later/en/a.ftl': 'hi = At last' });
  await vi.waitFor(
    async () =>
      expect(await greeting(await server.ssrLoadModule('/main.js'), 'en')).toBe('At last'),
    10_000,
  );
});

test('a build for the server runs, warns of a broken entry, and falls back for it', async () => {
  const root = appWith({ 'locales/de/a.ftl': 'hi = { $x', 'package.json': '{ "type": "module" }' });
  const warnings = [];
  const rollupOptions = { onwarn: ({ message }) => warnings.push(message) };
  await build({ ...configOf(root), build: { ssr: 'main.js', rollupOptions } });
  expect(warnings.join()).toMatch(/locales.de.a\.ftl:1:6/);
  expect(await greeting(await import(join(root, 'dist/main.js')), 'de')).toBe('Hi');
});

test('a build without the default locale fails', async () => {
  const config = { ...configOf(appWith(), { defaultLocale: 'fr' }), build: { ssr: 'main.js' } };
  await expect(build(config)).rejects.toThrow('"fr" has no .ftl files');
});

test.each([
  [{ functions: {} }, /Pass it to <FluentProvider>/],
  [{ transform: 'upper' }, /"transform" must be a function/],
])('%j is refused', (options, message) => {
  expect(() => fluent(options)).toThrow(message);
});

test('the command takes the options from vite.config, and declares the module', () => {
  const root = appWith({
    'l10n/de/a.ftl': 'nur-hier = Hier',
    'src/main.ts': '',
    'vite.config.ts': `import fluent from 'ftlkit/vite';
      export default () => ({ plugins: [fluent({ dir: 'l10n', defaultLocale: 'de' })] });`,
  });
  expect(ftlkit(root, ['types']).stderr).toBe('');
  expect(readFileSync(join(root, 'src/ftlkit-env.d.ts'), 'utf8')).toMatch(
    /'nur-hier'[^]*declare module "virtual:ftlkit"/,
  );
});

test("client.exclude keeps text out of the browser's chunks, and out of a server's bundle as JSON", async () => {
  const root = appWith({ 'locales/en/private.ftl': 'secret = SECRET &amp;\n    .title = SECRET' });
  const options = { client: { exclude: ['./private.ftl'] } };
  const lib = { entry: 'main.js', formats: ['es'] };
  const [{ output }] = await build({ ...configOf(root, options), build: { lib, write: false } });
  const code = output.map((chunk) => chunk.code).join();
  expect([code.includes('Hallo'), code.includes('SECRET')]).toEqual([true, false]);

  const { load } = await (await serverIn(root, options)).ssrLoadModule('/main.js');
  const bundle = await load('en');
  expect(createFtl(bundle)('secret.title')).toBe('SECRET');
  expect(JSON.stringify(bundle)).not.toContain('SECRET');

  const wrong = configOf(root, { client: { exclude: ['privat.ftl'] } });
  await expect(build({ ...wrong, build: { lib } })).rejects.toThrow('client.exclude names');
});

test('edits still show after a restart', async () => {
  const root = appWith();
  const server = await serverIn(root);
  await server.restart();
  const hi = async () => (await (await server.ssrLoadModule('/main.js')).load('en')).messages.hi;
  expect(await hi()).toBe('Hi');
  writeFiles(root, { 'locales/en/a.ftl': 'hi = Hello' });
  await expect.poll(hi, { timeout: 10_000 }).toBe('Hello');
});
