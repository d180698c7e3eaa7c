import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { appAt, appWithHistory } from '../../../../test/support/history.js';
import { entriesIn } from '../entries/resource.js';

const [EN, DE, LEDGER] = [
  'locales/en/app.ftl',
  'locales/de/app.ftl',
  '.ftlkit/ledger/default/de.txt',
];
const FIRST = { [EN]: 'a = Delete\nb = Save\n', [DE]: 'a = Löschen\nb = Sichern\n' };
const REWORDED = { [EN]: 'a = Archive\nb = Save\n' };

function synced(...commits) {
  const app = appWithHistory(...commits);
  expect(app.run('sync')).toMatchObject({ status: 0, stderr: '' });
  app.commit();
  return app;
}

test('a ledger of format 1 means what it always meant', () => {
  const { write, stale, withCode } = appAt(folderWith({ ...FIRST, ...REWORDED }));
  write({
    [LEDGER]:
      '# ftlkit ledger, format 1.\r\n\r\na e3dcb5b92a f4c1c08601\r\nb b13368862b 63659d900a machine',
  });
  expect([stale(), withCode('unreviewed-translation', '--on', 'unreviewed-translation')]).toEqual([
    ['de a'],
    ['de b'],
  ]);
  const full =
    'a = <b>{ -t(c: "x") }</b> { m.t } { NUMBER($n, d: 1) ->\n [0] É\n *[other] { $n }\n}\n .t = T';
  expect(entriesIn(full)[0].fingerprint).toBe('b8c9c7965f');
});

test('a fingerprint ignores comments, layout and order, and nothing else', () => {
  const print = (source) => entriesIn(source)[0].fingerprint;
  const base = 'a = One two { F($n, x: 1, y: 2) ->\n [one] A\n *[other] B\n}\n .p = P\n .q = Q';
  expect(
    print('# Note\nb=\n  One\n  {"two"} {F($n,y:2,x:1)->\n *[other]B\n [one]A\n}\n .q=Q\n .p=P'),
  ).toBe(print(base));
  const changes = [
    ['two', 'Two'],
    ['$n', '$m'],
    ['x: 1', 'x: 2'],
    ['[one]', '[1]'],
    ['.p', '.r'],
    ['= Q', '= Q.'],
    ['One two', 'Onetwo'],
  ];
  expect(new Set([base, ...changes.map((pair) => base.replace(...pair))].map(print)).size).toBe(8);
});

test('without a ledger nothing is stale, and the first sync finds it in the history', () => {
  const app = appWithHistory(FIRST, REWORDED, {
    [DE]: '# Checked\nb = Speichern\na   = Löschen\n',
  });
  expect(app.stale()).toEqual([]);
  expect(app.run('sync').stdout).toContain('2 translations, of which 1 is stale');
  expect(app.findings()).toMatchObject([
    {
      code: 'stale-translation',
      file: DE,
      line: 3,
      message: expect.stringContaining('from "Delete" to "Archive"'),
    },
  ]);
});

test('a translation is stale until it is edited or accepted, with no further sync', () => {
  const { write, commit, stale, run } = synced(FIRST);
  write(REWORDED);
  expect(stale()).toEqual(['de a']);
  commit({ [DE]: 'a = Archivieren\nb = Sichern\n' });
  expect(stale()).toEqual([]);
  commit({ [EN]: 'a = Hide\nb = Keep\n' });
  expect(stale()).toEqual(['de a', 'de b']);
  expect(run('accept', 'b', '--locale', 'de').stdout).toContain('Accepted 1 translation');
  expect(stale()).toEqual(['de a']);
});

test('history is followed through a moved folder, a moved entry and a new id', () => {
  const old = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`old/${name}`, text]));
  const app = appWithHistory(old(FIRST), old(REWORDED));
  app.git('mv', 'old/locales', 'locales');
  app.commit();
  app.commit({ [DE]: 'b = Sichern\n', 'locales/de/more.ftl': 'a = Löschen\n' });
  app.commit({ [EN]: 'hide = Archive\nb = Save\n', 'locales/de/more.ftl': 'hide = Löschen\n' });
  app.run('sync');
  expect(app.stale()).toEqual(['de hide']);
});

test('a translation from a branch is stale if the source changed meanwhile', () => {
  const { git, commit, stale } = synced({ ...FIRST, [DE]: 'b = Sichern\n' });
  git('switch', '-c', 'translate');
  commit({ [DE]: FIRST[DE] });
  git('switch', 'main');
  commit(REWORDED);
  git('merge', 'translate', '-m', 'Merge');
  expect(stale()).toEqual(['de a']);
});

test('two branches that add and accept neighbouring messages merge', () => {
  const { git, write, commit, run, findings } = synced(FIRST, { [EN]: 'a = Archive\nb = Keep\n' });
  for (const [branch, id] of [
    ['one', 'a'],
    ['two', 'b'],
  ]) {
    git('switch', '-c', branch, 'main');
    write({
      [`locales/en/${branch}.ftl`]: `new-${branch} = New`,
      [`locales/de/${branch}.ftl`]: `new-${branch} = Neu`,
    });
    run('accept', id);
    commit();
  }
  git('merge', 'one', '-m', 'Merge');
  expect(findings()).toEqual([]);
});

test('sync says what it cannot know in a shallow clone and outside git', () => {
  const { root, git } = appWithHistory(FIRST, REWORDED);
  const clone = join(folderWith({}), 'clone');
  git('clone', '--depth=1', pathToFileURL(root).href, clone);
  expect(appAt(clone).run('sync').stderr).toMatch(
    /which source 2 translations came from.*shallow clone/,
  );
  expect(appAt(folderWith(FIRST)).run('sync').stderr).toMatch(/2 translations.*no git history/);
});

test('a damaged line is named, costs only itself, and sync repairs it', () => {
  const { read, write, run, findings } = synced(FIRST, REWORDED);
  const whole = read(LEDGER);
  write({ [LEDGER]: whole.replace('\nb ', '\n<<<<<<< HEAD\nb ') });
  expect(findings()).toMatchObject([
    { code: 'damaged-ledger', file: LEDGER, line: 5 },
    { code: 'stale-translation' },
  ]);
  expect(run('compile', '--out', 'out').status).toBe(0);
  run('sync');
  expect(read(LEDGER)).toBe(whole);
});

test('stats and export --missing count what is stale', () => {
  const { run, read } = synced({ ...FIRST, 'locales/fr/app.ftl': 'b = Garder' }, REWORDED);
  expect(run('stats').stdout).toContain('2/2, 1 stale');
  expect(JSON.parse(run('stats', '--format', 'json', '--locale', 'de').stdout)).toEqual([
    {
      assembly: 'default',
      locale: 'de',
      total: 2,
      translated: 2,
      percent: 100,
      stale: 1,
      unreviewed: 0,
    },
  ]);
  expect([run('stats', '--min', '50').status, run('stats', '--min', '51')]).toMatchObject([
    0,
    { status: 1, stderr: 'Below 51%: fr.\n' },
  ]);
  run('export', '--out', 'json', '--missing');
  expect(JSON.parse(read('json/de.json'))).toEqual({ a: '' });
});

test('a translation of an export that is older than its source comes in as stale', () => {
  const { run, commit, write, stale } = synced({ ...FIRST, [DE]: 'b = Sichern\n' });
  run('export', '--out', 'json', '--missing');
  commit(REWORDED);
  write({ 'json/de.json': '{ "a": "Löschen" }' });
  expect([run('import', 'json').status, stale()]).toEqual([0, ['de a']]);
});

test('--since and --locale keep the findings to what a branch has touched', () => {
  const { git, commit, findings, run } = appWithHistory({
    [EN]: 'a = { $n } A\nb = { $n } B\nc = C\n',
    [DE]: 'a = A\nb = { $n } B\n',
    'locales/fr/app.ftl': 'a = A\n',
  });
  git('switch', '-c', 'change');
  commit({ [DE]: 'a = A\nb = B\n' });
  const brief = (...args) =>
    findings(...args).map(({ locale, id, code }) => `${locale} ${id} ${code}`);
  expect(brief('--since', 'main')).toEqual(['de b dropped-variable']);
  expect(brief('--locale', 'fr')).toEqual([
    'fr a dropped-variable',
    'fr b missing-translation',
    'fr c missing-translation',
  ]);
  expect(run('check', '--since', 'nowhere')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"nowhere"'),
  });
});
