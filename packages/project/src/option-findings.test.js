import { loadAssemblySync } from 'ftlkit/node';
import { join } from 'node:path';
import { withResourceIds } from '@ftlkit/core/node';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../test/support/command.js';
import { folderWith } from '../../../test/support/folders.js';
import { checkExclusions } from './option-findings.js';
import { compileProject } from './prepare.js';
import { createProject } from './project.js';

const FILES = {
  'locales/en/app.ftl': 'open = Open',
  'locales/en/mail/private.ftl': 'secret = Secret',
  'locales/de/mail/private.ftl': 'geheim = Geheim',
};
function excluding(entry) {
  const project = createProject(folderWith(FILES), { client: { exclude: [entry] } });
  const compiled = compileProject(project);
  const warnings = checkExclusions(project, compiled);
  const { exclude } = withResourceIds(project.client, compiled.default, project.assemblies.default);
  return { warnings, ids: exclude.slice(1).toSorted() };
}

test.each([
  'mail/private.ftl',
  './mail/private.ftl',
  'en/mail/private.ftl',
  'locales/en/mail/private.ftl',
  './locales/*/mail/private.ftl',
  'locales\\en\\mail\\private.ftl',
  'mail/',
  './mail',
  'locales/en/mail/',
])('client.exclude takes %s for that resource in every locale', (entry) => {
  expect(excluding(entry)).toEqual({ warnings: [], ids: ['geheim', 'secret'] });
});

test.each(['private.ftl', 'mails/', 'locales/fr/mail/private.ftl'])(
  '%s matches nothing, which is an error',
  (entry) => {
    expect(() => excluding(entry)).toThrow(`client.exclude names "${entry}"`);
  },
);

test.each(['mail', 'secrets-*'])(
  'the pattern %s matches nothing, which gets a warning',
  (entry) => {
    expect(excluding(entry).warnings).toMatchObject([
      { severity: 'warning', code: 'unmatched-exclude' },
    ]);
  },
);

test("gettext's names are read as language tags, and check names any other folder", () => {
  const folders = ['en', 'sr@latin', 'sr_RS@cyrillic', 'ca@valencia', 'brazilian'];
  const root = folderWith(
    Object.fromEntries(folders.map((name) => [`locales/${name}/a.ftl`, `a = ${name}`])),
  );
  const app = loadAssemblySync({ dir: join(root, 'locales') });
  expect(app.locales).toEqual(['brazilian', 'ca-valencia', 'en', 'sr-Cyrl-RS', 'sr-Latn']);
  expect(['sr-Latn-RS', 'sr@latin'].map((name) => app.forLocale(name)('a'))).toEqual([
    'sr@latin',
    'sr@latin',
  ]);
  expect(ftlkit(root, ['stats']).stdout).toMatch(/ca-valencia[^]*sr-Latn/);
  const found = JSON.parse(ftlkit(root, ['check', '--format', 'json']).stdout);
  expect(found.filter(({ code }) => code === 'stray-folder')).toMatchObject([
    { locale: 'brazilian' },
  ]);
});
