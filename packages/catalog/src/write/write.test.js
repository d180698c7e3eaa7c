import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { BIN, ftlkit } from '../../../../test/support/command.js';
import { writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import {
  contentsOf,
  interruptEachStep,
  onFaultyDisk,
} from '../../../../test/support/interrupted.js';
import { committed } from '../../../../test/support/shop-app.js';
import { Plan } from './plan.js';
import { writePlan } from './write.js';

const page = (text) => `export const Page = () => <h1>${text}</h1>;\n`;
const APP = { 'locales/en/a.ftl': 'one = One\n', 'a/page.jsx': page('First page') };
const read = (root, name, encoding = 'utf8') => readFileSync(join(root, name), encoding);

test('Ctrl-C at any step of the write lets it finish', () => {
  const outcomes = interruptEachStep(folderWith(APP), ['extract'], 'SIGINT');
  expect([...new Set(outcomes)]).toEqual(['finished']);
});

test('a file that is saved after a kill is kept, and the write is undone', () => {
  const root = folderWith(APP);
  // By its tenth change it has put the page in place, and not yet the catalog.
  expect(onFaultyDisk(root, ['extract'], 10, 'SIGKILL').signal).toBe('SIGKILL');
  expect(read(root, 'a/page.jsx')).toContain("ftl('a-first-page')");
  writeFiles(root, { 'locales/en/a.ftl': 'saved = Saved\n' });
  expect(ftlkit(root, ['stats']).stderr).toContain('now undone, because locales/en/a.ftl changed');
  expect(contentsOf(root)).toEqual(
    contentsOf(folderWith({ ...APP, 'locales/en/a.ftl': 'saved = Saved\n' })),
  );
});

test('nothing is written if a file was saved after the plan had read it', () => {
  const root = folderWith({ 'a.js': 'a', 'b.js': 'b' });
  const plan = new Plan(root);
  for (const name of ['a.js', 'b.js']) plan.edit(join(root, name), 'edited', 'test');
  writeFiles(root, { 'b.js': 'saved' });
  expect(() => writePlan(plan)).toThrow('Nothing was changed, because b.js changed while this ran');
  expect(contentsOf(root)).toEqual({ 'a.js': 'a', 'b.js': 'saved' });
});

test('commands that run at once each keep the messages of the others', async () => {
  const names = ['north', 'south', 'east', 'west'];
  const root = folderWith({
    ...APP,
    ...Object.fromEntries(names.map((name) => [`a/${name}/page.jsx`, page(`Go ${name}`)])),
  });
  await Promise.all(
    names.map((name) =>
      promisify(execFile)(process.execPath, [BIN, 'extract', `a/${name}`], { cwd: root }),
    ),
  );
  expect(
    read(root, 'locales/en/a.ftl')
      .match(/(?<== Go )\w+/g)
      .toSorted(),
  ).toEqual(names.toSorted());
});

test.each([
  ['CR line ends', 'one = One\r', 'utf8', /^one = One\r\r# .*\ra-first-page = First page\r$/],
  [
    'UTF-16',
    '\ufeffone = One\r\n',
    'utf16le',
    /^\ufeffone = One\r\n\r\n# .*\r\na-first-page = First page\r\n$/,
  ],
])('extract keeps the %s of a file', (_, text, encoding, expected) => {
  const root = folderWith({ ...APP, 'locales/en/a.ftl': Buffer.from(text, encoding) });
  expect(ftlkit(root, ['extract']).status).toBe(0);
  expect(read(root, 'locales/en/a.ftl', encoding)).toMatch(expected);
});

test.each([['init'], ['migrate', '--force']])('%s names a source file in UTF-16', (...args) => {
  const root = folderWith({
    'next.config.mjs': "import intl from 'next-intl/plugin';\nexport default intl()({});",
    'app/layout.js': Buffer.from('\ufeffexport default () => <html />;', 'utf16le'),
    'app/page.js': page('Home'),
  });
  expect(ftlkit(root, args)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/layout.js is UTF-16/),
  });
});

test.each(['workspace', 'link'])('import asks git about a catalog in another place: %s', (kind) => {
  const repository = folderWith({
    'shared/en/app.ftl': 'one = One\n',
    'shared/de/app.ftl': 'one = Eins\n',
    'app/json/de.json': '{ "one": "Ein" }',
  });
  const root = join(repository, 'app');
  if (kind === 'link') symlinkSync(join(repository, 'shared'), join(root, 'locales'), 'junction');
  committed(repository);
  const run = () =>
    ftlkit(root, ['import', 'json', ...(kind === 'link' ? [] : ['--dir', '../shared'])]);
  expect(run()).toMatchObject({ status: 0, stderr: '' });
  writeFiles(repository, { 'shared/de/app.ftl': 'one = Unfertig\n' });
  expect(run().stderr).toContain('Commit or stash');
  expect(read(repository, 'shared/de/app.ftl')).toBe('one = Unfertig\n');
});

test.each([3000, 30_000])(
  'JSX %d deep is named and skipped, and the other files are done',
  (depth) => {
    const deep = `export const A = () => ${'<b>'.repeat(depth)}Deep text${'</b>'.repeat(depth)};`;
    const root = folderWith({ ...APP, 'deep.jsx': deep });
    expect(ftlkit(root, ['extract'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /deep.jsx:1:1 +this file is nested more than 500 deep[^]*1 new message/,
      ),
    });
    expect(ftlkit(root, ['check'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('deep.jsx is nested'),
    });
  },
);

test("a user's text starts no line of check, and steers no terminal", () => {
  const root = folderWith({
    'locales/en/a\x1b[2J\n::error::b.ftl': 'a = { NUMBER($n, style: "x\\u000A::error::y") }',
  });
  const { stdout } = ftlkit(root, ['check']);
  expect(stdout).toContain('Intl refuses');
  expect([stdout.includes('\x1b'), /^::/m.test(stdout)]).toEqual([false, false]);
});
