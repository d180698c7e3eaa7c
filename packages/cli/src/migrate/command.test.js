import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { repository, writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { committed } from '../../../../test/support/shop-app.js';

function appFrom(name, files = {}) {
  const repo = folderWith({ '.gitignore': 'node_modules' });
  cpSync(join(repository, 'e2e/fixtures/migrate', name), repo, { recursive: true });
  const root = name === 'workspace' ? join(repo, 'apps/shop') : repo;
  mkdirSync(join(repo, 'node_modules'));
  symlinkSync(repository, join(repo, 'node_modules/ftlkit'), 'junction');
  if (root !== repo)
    symlinkSync(join(repo, 'packages/ui'), join(repo, 'node_modules/acme-ui'), 'junction');
  writeFiles(root, files);
  committed(repo);
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const under = (folder) =>
    readdirSync(folder)
      .filter((each) => !/^(\.git|node_modules)$/.test(each))
      .map((each) => join(folder, each))
      .flatMap((path) =>
        statSync(path).isFile() ? [[path, readFileSync(path, 'utf8')]] : under(path),
      );
  return {
    root,
    read,
    all: () => under(repo),
    run: (...args) => ftlkit(root, ['migrate', ...args]),
  };
}

test.each(['workspace', 'no-prefix', 'fluent-react'])(
  '%s: a dry run and a second run change nothing, and no file is lost',
  (name) => {
    const { all, run } = appFrom(name);
    const before = all();
    expect(run('--dry-run')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('+import'),
    });
    expect(all()).toEqual(before);
    expect(run()).toMatchObject({ status: 0, stderr: '' });
    const after = all();
    const catalogs = before.filter(([path]) => /(messages|lang|l10n)[\\/]/.test(path));
    expect(after).toEqual(expect.arrayContaining(catalogs));
    expect(run('--force').stdout).toContain('has been migrated');
    expect(all()).toEqual(after);
  },
);

test('afterwards no file of a workspace names next-intl, and check knows the namespaces', () => {
  const { root, all, run, read } = appFrom('workspace');
  run();
  expect(all().filter(([, text]) => /['"]next-intl/.test(text))).toEqual([]);
  expect(JSON.parse(read('../../packages/ui/package.json')).dependencies).toEqual({ ftlkit: '*' });
  writeFiles(root, {
    'src/typo.ts': `import { getTranslations } from 'ftlkit/compat/next-intl/server';
      export const say = async () => { const t = await getTranslations('Home'); return t('greting'); };`,
  });
  const found = JSON.parse(ftlkit(root, ['check', '--format', 'json']).stdout);
  expect(
    found.filter(({ severity }) => severity === 'error').map(({ message }) => message),
  ).toEqual([expect.stringContaining('Did you mean "Home.greeting"')]);
});

test('uncommitted work stops it, unless it is forced', () => {
  const { root, all, run } = appFrom('no-prefix');
  writeFiles(root, { 'lib/draft.js': '' });
  const before = all();
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringContaining('lib/draft.js') });
  expect(all()).toEqual(before);
  expect(run('--force').status).toBe(0);
});

test('it writes nothing if one file cannot be written', () => {
  const { all, run } = appFrom('no-prefix', { locales: 'A file where the folder belongs' });
  const before = all();
  expect(run().stderr).toContain('Nothing was changed');
  expect(all()).toEqual(before);
});

test("the app's request code is not run, and what only running could tell is listed at its line", () => {
  const { run, read } = appFrom('no-prefix', {
    'lib/i18n.js': `import { getRequestConfig } from 'next-intl/server';\r
process.exit(9);\r
export default getRequestConfig(async () => ({\r
  locale: 'en-US',\r
  messages: await fromDatabase(),\r
  onError: report,\r
}));\r
`,
    'app/broken.jsx': "import { useTranslations } from 'next-intl';\n<div",
  });
  const { status, stdout } = run();
  expect(status).toBe(0);
  expect(stdout).toMatch(/lib\/i18n.js:5 +these messages are not read/);
  expect(stdout).toMatch(/lib\/i18n.js:6 +onError: export onError/);
  expect(stdout).toMatch(/app\/broken.jsx:2 +this file does not parse/);
  expect(read('lib/i18n.js')).not.toMatch(/[^\r]\n/);
});

test("@fluent/react: it finds the locales and the app's default, and lists the files beside them", () => {
  const { run, read } = appFrom('fluent-react', {
    ...Object.fromEntries(
      ['nav', 'faq', 'sms', 'pay'].map((name) => [`public/l10n/pl/${name}.ftl`, '']),
    ),
    'pending/new.ftl': '',
    'brand/en-US/a.ftl': '',
    'brand/pl/a.ftl': '',
    'src/pick.js': "export const options = { defaultLocale: 'pl' };",
    'src/a.test.js': "new FluentBundle('en', { useIsolating: false });",
  });
  const { stdout } = run();
  expect(read('fluent.config.mjs')).toContain(
    "{\n  dir: 'public/l10n',\n  defaultLocale: 'pl',\n}",
  );
  expect(stdout.match(/\S+(?=:1 +the .ftl files here)/g).toSorted()).toEqual([
    'brand/en-US/a.ftl',
    'pending/new.ftl',
  ]);
});

test('@fluent/react: afterwards check knows its calls', () => {
  const { root, run } = appFrom('fluent-react');
  run();
  writeFiles(root, {
    'public/l10n/en-US/more.ftl': 'hi = Hi { $name }\nfield =\n  .title = T\nunnamed = U',
    'src/typos.jsx': `import { Localized } from 'ftlkit/compat/fluent-react';
      export const A = ({ l10n, id }) => <>
        <Localized id="typo-one" />{l10n.getString('typo-two')}<Localized id="hi" />
        <Localized id="field" />{l10n.getString('maybe', null, 'Fallback')}<Localized id={id} />
      </>;`,
  });
  const found = JSON.parse(ftlkit(root, ['check', '--format', 'json']).stdout).filter(
    ({ severity, code }) => severity === 'error' || code === 'unused-message',
  );
  expect(found.map(({ code, id }) => `${code} ${id}`).toSorted()).toEqual([
    'missing-variable hi',
    'unknown-id typo-one',
    'unknown-id typo-two',
  ]);
});

test('an app with neither library is sent to init', () => {
  expect(ftlkit(folderWith({ 'a.js': '' }), ['migrate']).stderr).toContain('ftlkit init');
});
