import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createFtl } from 'ftlkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BIN, ftlkit } from '../../../test/support/command.js';
import { writeFiles } from '../../../test/support/files.js';
import { folderWith } from '../../../test/support/folders.js';

const FILES = {
  'locales/en/a.ftl': 'a = A\nb = <x title="{ $n }">Save</x> &amp; { $n }',
  'locales/de/a.ftl': 'a = Ä\nb = { broken }',
};

test.each(['init', 'migrate', 'check', 'stats', 'types', 'compile', 'extract', 'export', 'import'])(
  '%s has help',
  (name) => {
    expect(ftlkit('.', [name, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: ftlkit ${name}`),
    });
    expect(ftlkit('.', []).stdout).toContain(name);
  },
);

test.each([
  [['chek'], /no command "chek"\. There are init, migrate/],
  [['check', '--strikt'], /Unknown option '--strikt'\. See "ftlkit check --help"/],
  [['check', '--dir'], /argument missing/],
  [['check', 'locales'], /Unexpected argument 'locales'/],
  [['check', '--format', 'xml'], /text, json or github/],
  [['check', '--off', 'nope'], /no rule "nope"/],
  [['stats', '--dir', 'nowhere'], /nowhere does not exist/],
  [['types', '--default-locale', 'fr'], /"fr" has no \.ftl files/],
  [['types', '--out', 'index.ts'], /must name a \.d\.ts file/],
  [['compile'], /--out DIR/],
  [['export'], /--out FOLDER/],
  [['import', 'locales'], /no file such as en\.json/],
  [['extract', 'nope'], /nope does not exist/],
  [['init'], /has no app folder/],
])('%j is one clear line', (args, message) => {
  const { status, stdout, stderr } = ftlkit(folderWith(FILES), args);
  expect([status, stdout, stderr.trimEnd().split('\n')]).toEqual([
    2,
    '',
    [expect.stringMatching(message)],
  ]);
});

test('stats draws a bar per locale, in colour unless NO_COLOR is set', () => {
  const root = folderWith(FILES);
  expect(ftlkit(root, ['stats'], { FORCE_COLOR: '1', NO_COLOR: '1' }).stdout).toBe(
    `  de  ${'█'.repeat(12)}${'░'.repeat(13)}  50%  1/2\n  en  ${'█'.repeat(25)} 100%  2/2\n`,
  );
  expect(ftlkit(root, ['stats'], { FORCE_COLOR: '1' }).stdout).toContain('\u001b[32m█');
});

function compile(config, files) {
  const root = folderWith({
    ...FILES,
    ...files,
    'fluent.config.json': JSON.stringify({ useIsolating: false, ...config }),
  });
  expect(ftlkit(root, ['compile', '--out', 'out']).status).toBe(0);
  const ftlOf = (name) =>
    createFtl(JSON.parse(readFileSync(join(root, 'out', `${name}.json`), 'utf8')));
  return { names: readdirSync(join(root, 'out')), ftlOf };
}

test('compile writes a bundle per locale, and no pseudo-locale that is only for development', () => {
  const { names, ftlOf } = compile({ pseudo: true });
  expect([names, ftlOf('de')('a')]).toEqual([['de.json', 'en.json'], 'Ä']);
});

test('compile applies the transform of the setup module', () => {
  const { ftlOf } = compile(
    { setup: 'setup.js' },
    { 'setup.js': 'export const transform = (text) => `[${text}]`;' },
  );
  expect(ftlOf('de')('a')).toBe('[Ä]');
});

test('pseudo-locales leave tags, entities and variables intact', () => {
  const { ftlOf } = compile({ pseudo: 'always' });
  expect(ftlOf('en-XA')('b', { n: 'as given' })).toBe(
    '<x title="as given">Şaaṽee</x> &amp; as given',
  );
  expect([ftlOf('ar-XB').dir, ftlOf('ar-XB')('b', { n: 1000 })]).toEqual([
    'rtl',
    '<x title="1,000">\u202eSɐʌǝ\u202c</x> &amp; 1,000',
  ]);
});

test('compile --watch follows edits, and outlives a folder that goes', async () => {
  const root = folderWith({ ...FILES, 'out/mine.json': '{}' });
  const child = spawn(process.execPath, [BIN, 'compile', '--out', 'out', '--watch'], { cwd: root });
  onTestFinished(() => child.kill());
  let errors = '';
  child.stderr.on('data', (data) => (errors += data));
  const soon = (check) => vi.waitFor(check, 20_000);
  const read = (name) => readFileSync(join(root, 'out', name), 'utf8');

  await soon(() => expect(read('de.json')).toContain('Ä'));
  rmSync(join(root, 'locales'), { recursive: true });
  await soon(() => expect(errors).toMatch(/does not exist|has no \.ftl files/));
  writeFiles(root, { 'locales/en/a.ftl': 'a = Back' });
  await soon(() => expect(readdirSync(join(root, 'out'))).toEqual(['en.json', 'mine.json']));
  expect(read('en.json')).toContain('Back');
});
