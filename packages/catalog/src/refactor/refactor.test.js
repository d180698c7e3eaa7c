// `ftlkit rename`, `prune` and `find`.
import { expect, test } from 'vitest';
import { appWithHistory } from '../../../../test/support/history.js';

const [EN, DE] = ['locales/en/app.ftl', 'locales/de/app.ftl'];
const code = (body) =>
  `import { msg } from 'ftlkit';\nimport { Ftl, useFtl } from 'ftlkit/react';\nconst { ftl } = useFtl();\n${body}\n`;
const TEXTS = {
  [EN]: '-t = T\nold = Old { -t }\n  .title = T\nother = { old }\n',
  [DE]: 'old = Alt { -t }\r\nother = {old}\r\n',
};

test('rename changes the id wherever it is certainly one, and lists what looks the same', () => {
  const body = (id) => `import { ID } from './ids';
    ftl('${id}'); ftl(on ? "${id}.title" : ID); <Ftl id="${id}" />; msg('${id}');
    const items = [{ label: '${id}' }]; items.map((item) => ftl(item.label));
    track('old');`;
  const { run, read } = appWithHistory({
    ...TEXTS,
    'a.jsx': code(body('old')),
    'ids.js': "export const ID = 'old';",
    'a.test.js': code("ftl('old')"),
  });
  const { status, stdout } = run('rename', 'old', 'new');
  expect([status, stdout.match(/\S+(?= +this string looks)/g)]).toEqual([0, ['a.jsx:7:11']]);
  expect(['a.jsx', 'ids.js', 'a.test.js', EN, DE].map(read)).toEqual([
    code(body('new')),
    "export const ID = 'new';",
    code("ftl('new')"),
    TEXTS[EN].replaceAll('old', 'new'),
    TEXTS[DE].replaceAll('old', 'new'),
  ]);
});

test.each([
  ["const tab = 'old'; ftl(tab); go(tab);", 'may also use it as something else'],
  ['ftl(`ol${letter}`);', 'puts its id together'],
])('rename exits with 1 where %s still gets the old id', (body, reason) => {
  const { run, read } = appWithHistory({ ...TEXTS, 'a.js': code(body) });
  expect(run('rename', 'old', 'new')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(reason),
  });
  expect(read('a.js')).toBe(code(body));
});

test.each([
  [['old', 'other'], {}, 'is taken'],
  [['old', '1st'], {}, 'is no id'],
  [['gone', 'new'], {}, 'There is no message'],
  [['old', 'new'], { 'locales/fr/app.ftl': 'old = {' }, 'Mend this first'],
  [
    ['old', 'new'],
    { 'fluent.config.json': '{ "client": { "exclude": ["ol*"] } }' },
    'client.exclude matches',
  ],
])('rename %j is refused with %j', (ids, files, reason) => {
  const { run, read } = appWithHistory({ ...TEXTS, ...files });
  expect([run('rename', ...ids).stderr, read(EN)]).toEqual([
    expect.stringContaining(reason),
    TEXTS[EN],
  ]);
});

test('a renamed term or message keeps each state in the ledger', () => {
  const { run, stale, read } = appWithHistory(TEXTS, { [EN]: TEXTS[EN].replace('Old', 'Older') });
  run('sync');
  expect([run('rename', 'old', 'new', '--dry-run').status, read(DE)]).toEqual([0, TEXTS[DE]]);
  expect([run('rename', '-t', '-brand').status, run('rename', 'old', 'new').status]).toEqual([
    0, 0,
  ]);
  expect([stale(), read(DE)]).toEqual([['de new'], 'new = Alt { -brand }\r\nother = {new}\r\n']);
});

test("rename takes next-intl's keys", () => {
  const body = (key) => `import { useTranslations } from 'ftlkit/compat/next-intl';
    const t = useTranslations('Cart'), all = useTranslations(), nav = useTranslations('Nav');
    t('${key}'); all.rich('Cart.${key}'); nav('title');`;
  const { run, read } = appWithHistory({
    [EN]: 'Cart-title = Cart\nNav-title = Nav\n',
    'a.js': body('title'),
  });
  expect(run('rename', 'Cart.title', 'Cart.main-heading').status).toBe(0);
  expect([read('a.js'), read(EN)]).toEqual([
    body('main-heading'),
    'Cart-main--heading = Cart\nNav-title = Nav\n',
  ]);
  expect(run('rename', 'Nav.title', 'Menu.title')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('not below the namespace "Nav"'),
  });
});

const WITH_DEAD = {
  [EN]: 'live = { part }\npart = P\n\n# Gone soon.\ndead = { dead-part }\n\ndead-part = D\nin-test = T\n',
  [DE]: 'live = { own }\nown = O\ndead = D\nobsolete = O\n',
  'a.test.js': code("ftl('in-test')"),
};

test('prune deletes what is certainly unused, and keeps what a live message or a test needs', () => {
  const { run, read } = appWithHistory({ ...WITH_DEAD, 'a.js': code("ftl('live')") });
  expect([run('prune', '--dry-run').status, read(EN)]).toEqual([0, WITH_DEAD[EN]]);
  expect(run('prune').stdout).toContain(
    '1 obsolete translation and 2 unused messages: dead, dead-part.',
  );
  expect([read(EN), read(DE)]).toEqual([
    'live = { part }\npart = P\n\nin-test = T\n',
    'live = { own }\nown = O\n',
  ]);
});

test('where ids come from a prop, prune takes the probably unused only when asked', () => {
  const { run, read, commit, withCode } = appWithHistory({
    ...WITH_DEAD,
    'a.jsx': code("const A = ({ id }) => ftl(id); <A id='live' />;"),
  });
  expect(withCode('probably-unused')).toEqual(['en dead', 'en dead-part', 'en in-test']);
  expect([run('prune').stdout, read(EN)]).toEqual([
    expect.stringContaining('Kept 2 probably unused'),
    WITH_DEAD[EN],
  ]);
  commit();
  run('prune', '--probably-unused');
  expect(read(EN)).not.toContain('dead');
});

test.each([
  [{ [EN]: 'live = {' }, 'Mend this first'],
  [{ [DE]: 'unsaved = Work' }, 'Commit or stash'],
])('prune is refused after %j', (files, reason) => {
  const { run, write } = appWithHistory({ ...WITH_DEAD, 'a.js': code("ftl('live')") });
  write(files);
  expect(run('prune').stderr).toContain(reason);
});

test('find leads from the screen to the entry and its uses', () => {
  const { run } = appWithHistory({
    [EN]: 'rows = { $n } rows\nterms = Terms\npair = { $a } { $b }\n',
    'locales/pl/app.ftl':
      'rows = { $n ->\n [one] Jeden wiersz\n *[many] { $n } wierszy\n}\nterms = Cześć { $name }, przeczytaj <a>nasz&nbsp;regulamin</a> dziś.\n',
    'a.jsx': code('ftl(\'rows\', { n });\n<Row label="terms" />;'),
  });
  const found = (text) => run('find', text).stdout.match(/^\S+|\S+:\d+/gm);
  expect(found('\u206810\u2069 wierszy')).toEqual(['rows', 'locales/pl/app.ftl:1', 'a.jsx:4']);
  for (const text of [
    'Cześć Ada, przeczytaj nasz regulamin dziś.',
    'Ada, przeczytaj nasz',
    'NASZ REGULAMIN',
  ])
    expect(found(text)).toEqual(['terms', 'locales/pl/app.ftl:5', 'a.jsx:5']);
  expect(run('find', 'nothing like it').status).toBe(1);
});
