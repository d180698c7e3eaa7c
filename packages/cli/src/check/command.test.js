import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { CORPORA, repository, testData } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';

function check(files, ...args) {
  const root = folderWith({ 'node_modules/.keep': '', ...files });
  symlinkSync(repository, join(root, 'node_modules/ftlkit'), 'junction');
  const { stdout, stderr, status } = ftlkit(root, ['check', '--format', 'json', ...args]);
  expect(stderr).toBe('');
  const place = ({ file, line, column }) =>
    `${relative(root, file).replaceAll('\\', '/')}:${line}:${column}`;
  return { status, found: JSON.parse(stdout).map((f) => `${place(f)} ${f.severity} ${f.code}`) };
}

const plural = (...keys) => `{ $n ->${keys.map((key) => `\n [${key}] x`).join('')}\n *[other] x\n}`;

const money = (currency) => `{ NUMBER($n, style: "currency", currency: "${currency}") }`;
const role = (...keys) => plural(...keys).replace('$n', '$role');

test.each([
  ['<>{n}</>', true],
  ['n.toLocaleString()', true],
  ['`${n}`', true],
  ['n', false],
])('a plural of %s can never match: %s', (value, isError) => {
  const { found } = check({
    'locales/en/a.ftl': 'rows = { $n } rows',
    'locales/de/a.ftl': 'rows = { $n ->\n [one] Eine Zeile\n *[other] { $n } Zeilen\n}',
    'a.jsx': `import { Ftl } from 'ftlkit/react';\n<Ftl id="rows" vars={{ n: ${value} }} />;`,
  });
  expect(found).toEqual(isError ? ['a.jsx:2:9 error plural-of-text'] : []);
});

test.each([
  ['On { $date }', 'Pada { $tanggal }', '1:12 error unknown-variable'],
  ['Saved', '{ $gender ->\n [f] a\n *[m] b\n}'],
  ['{ $n } files', 'Dateien', '1:1 warning dropped-variable'],
  ['{ $n } photos', '{ $n ->\n [1] Ein Foto\n *[other] { $n } Fotos\n}'],
  ['About { -brand }\n-brand = Acme', 'O Acme', '1:7 warning typed-term'],
  ['About { -brand }\n-brand = Acme', 'O nas'],
  [money('USD'), money('PLN'), '1:47 warning changed-unit'],
  [money('USD'), money('usd')],
  [role('admin'), role('administrator'), '2:2 warning unknown-variant'],
  [role('admin'), role('admin', 'guest')],
  [
    '{ $n } rows',
    '{ $liczba ->\n [one] Wiersz\n *[other] { $n } wierszy\n}',
    '1:7 warning unknown-selector',
  ],
  ['Save', '{ "" }', '1:1 warning empty-translation'],
  ['<link>a</link>', '<tautan>a</tautan>', '1:1 warning tag-mismatch'],
  ['<a data-l10n-name="x">a</a>', '<a data-l10n-name="y">a</a>', '1:1 warning tag-mismatch'],
  ['<link>a</link>', 'b <link>a', '1:7 error unbalanced-tag'],
  ['<b>a</b>', '<b>{ $n ->\n [one] a</b>\n *[other] b\n}', '1:5 error unbalanced-tag'],
  ['<b>a</b>', '<B>{ $n ->\n [0] a</b>\n *[other] b</b>\n}<br>'],
  ['<unknown>', '<unbekannt>'],
  [plural('one'), plural('one', 'few'), '3:2 warning plural-category'],
  [plural('one'), plural('0', 'one')],
  ['a', '{ NUMMER(1) }', '1:7 error unknown-function'],
  ['a', '{ NUMBER(1, maxDigits: 2) }', '1:17 warning unknown-option'],
  ['a', '{ DATETIME(1, month: "lang") }', '1:7 error unknown-option'],
  ['a', '{ NUMBER(1, type: "ordinal", useGrouping: "false") }'],
  ['a', '{ -gone }', '1:7 error unknown-reference'],
  ['a', '{ oops', '1:5 error syntax'],
])('%j translated as %j gives %s', (source, translation, ...expected) => {
  const { found, status } = check({
    'locales/en/a.ftl': `m = ${source}`,
    'locales/de/a.ftl': `m = ${translation}`,
  });
  expect(found).toEqual(expected.map((finding) => `locales/de/a.ftl:${finding}`));
  expect(status).toBe(expected.some((finding) => finding.includes('error')) ? 1 : 0);
});

test('a Polish plural needs more than one and other', () => {
  const found = (...keys) =>
    check({
      'locales/en/a.ftl': `m = ${plural('one')}`,
      'locales/pl/a.ftl': `m = ${plural(...keys)}`,
    }).found;
  expect([found('one'), found('one', 'few'), found('0')]).toEqual([
    ['locales/pl/a.ftl:3:3 warning plural-category'],
    [],
    [],
  ]);
});

const PARTLY = {
  'locales/en/a.ftl': 'a = A\n .title = T',
  'locales/en-GB/a.ftl': '',
  'locales/de/a.ftl': 'a = { helper }\nhelper = H\ngone = G',
};

test('missing and obsolete translations are warnings, which --strict fails on', () => {
  const found = [
    'locales/de/a.ftl:3:1 warning obsolete-translation',
    'locales/en/a.ftl:2:2 warning missing-translation',
  ];
  expect(check(PARTLY)).toEqual({ status: 0, found });
  expect(check(PARTLY, '--strict').status).toBe(1);
});

test('rules can be turned off, by flag and in the config', () => {
  const files = {
    ...PARTLY,
    'fluent.config.json': '{ "check": { "off": ["missing-translation"] } }',
  };
  expect(check(files, '--strict', '--off', 'obsolete-translation')).toEqual({
    status: 0,
    found: [],
  });
});

test("the code is held against the files, with the options from Next's config", () => {
  const { found } = check({
    'next.config.ts': `import { withFluent } from 'ftlkit/next/plugin';
      export default withFluent({}, { dir: 'l10n', defaultLocale: 'de', client: { include: ['kept-*'] } });`,
    'l10n/de/a.ftl':
      'used = { part } { MINE() }\npart = P\nerror-a = A\nkept-a = K\nfield =\n .title = T\nunused = U',
    'app/page.tsx': `import { Ftl } from 'ftlkit/react';
ftl('used'); ftl(\`error-\${code}\`); ftl.attrs('field'); ftl.has('maybe'); const functions = { MINE };
<Ftl id="typo" />;
ftl('field');`,
    'app/page.test.tsx': "ftl('only-in-a-test');",
  });
  expect(found).toEqual([
    'app/page.tsx:3:9 error unknown-id',
    'app/page.tsx:4:5 error unknown-id',
    'l10n/de/a.ftl:7:1 warning unused-message',
  ]);
});

test('a finding has its place and a code frame', () => {
  const root = folderWith({
    'locales/en/a.ftl': 'm = { $date }',
    'locales/ja/a.ftl': '\r\nm = 日付 { $hi }\r\n',
  });
  expect(ftlkit(root, ['check']).stdout)
    .toBe(`${join('locales/ja/a.ftl')}:2:10: error: The message in en has no $hi, so readers see {$hi}. It has $date; names are not translated. (unknown-variable)
     2 | m = 日付 { $hi }
       |            ^

1 error, 0 warnings.
`);
});

describe.skipIf(!testData)('in the corpora', () => {
  const run = (corpus, ...args) =>
    ftlkit(folderWith({}), [
      'check',
      '--dir',
      join(testData, 'corpora', corpus),
      '--default-locale',
      CORPORA[corpus],
      ...args,
    ]).stdout;

  test.each([
    ['monitor', []],
    ['profiler', ['ia unknown-variable', 'ia unknown-variable']],
    ['firefox-source', ['en-US unknown-reference', 'en-US unknown-reference']],
  ])('%s has only its real faults as errors', (corpus, faults) => {
    const errors = JSON.parse(run(corpus, '--format', 'json')).filter(
      ({ severity }) => severity === 'error',
    );
    expect(errors.map(({ locale, code }) => `${locale} ${code}`)).toEqual(faults);
  });

  test('thousands of findings are summarized', () => {
    const output = run('monitor');
    expect(output.split('\n').length).toBeLessThan(50);
    expect(output).toMatch(/warning missing-translation +4706 .*\n[^]*4,7\d\d findings not shown/);
  });
});

test('no message is called unused where code may reach it', () => {
  const run = (code) =>
    ftlkit(
      folderWith({
        'locales/en/a.ftl': 'part-a = A\nages = B',
        'page.tsx': `import { useFtl } from 'ftlkit/react';\n${code}`,
      }),
      ['check'],
    ).stdout;
  expect(run("ftl('part-' + name)").match(/No code uses "[^"]+"/g)).toEqual([
    'No code uses "ages"',
  ]);
  expect(run('ftl(dataClass)')).toMatch(/^No message is certainly unused, since page.tsx:2:5 may/);
  expect(run('ftl(dataClass)')).not.toContain('unused-message');
  const unparsed = run("ftl('ages') }");
  expect(unparsed).toMatch(/^No message is certainly unused, since page.tsx, which does not parse/);
  expect(unparsed).not.toMatch(/unused-message|"ages"/);
});
