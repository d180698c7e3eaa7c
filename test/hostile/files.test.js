// Files as translators and their tools really save them.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { loadAssemblySync } from 'ftlkit/node';
import { describe, expect, test } from 'vitest';
import { assemblyWith, folderWith } from '../support/folders.js';

const CLEAN =
  'a = Größe 😀\n# Note\nb =\n    one\n\n    two { $n ->\n       *[x] 写真\n    }\n    .title = T\n';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const load = (content) => assemblyWith({ 'en/a.ftl': content }).app;

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16 LE', utf16(CLEAN)],
  ['UTF-16 BE with CRLF', utf16(CLEAN.replaceAll('\n', '\r\n')).swap16()],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
  ['no final newline', CLEAN.trimEnd()],
])('a file with %s reads like the clean one', (_, content) => {
  const app = load(content);
  expect([app.serialize('en'), app.diagnostics]).toEqual([load(CLEAN).serialize('en'), []]);
  expect(app.ftl('b', { n: 1 })).toBe('one\n\ntwo 写真');
});

test.each(['', '\n', '\ufeff', utf16('')])('an empty file (%j) is fine', (content) => {
  expect(load(content)).toMatchObject({ locales: ['en'], diagnostics: [] });
});

test.each([
  [
    Buffer.from('# A\nb = Größe', 'latin1'),
    2,
    7,
    /0xF6 is not UTF-8.*legacy code page.*Save the file as UTF-8/,
  ],
  [Buffer.from('b = B', 'utf16le'), 1, 1, /UTF-16 without a byte-order mark/],
  [utf16('b = B').subarray(0, -1), 1, 5, /cut off/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x62, 0, 0, 0]), 1, 1, /UTF-32/],
])('a file in another encoding is never shown garbled (%#)', (content, line, column, message) => {
  const { app, dir } = assemblyWith({
    'en/a.ftl': 'b = Size',
    'de/a.ftl': content,
    'de/b.ftl': 'c = Fein',
  });
  const file = join(dir, 'de', 'a.ftl');
  expect(app.diagnostics).toMatchObject([
    { code: 'encoding', file, line, column, message: expect.stringMatching(message) },
  ]);
  expect(app.serialize('de').messages).toEqual({ b: 'Size', c: 'Fein' });
});

test('a stray byte costs one entry, and a legacy code page all but those in ASCII', () => {
  const idsIn = (...parts) =>
    Object.keys(
      load(Buffer.concat(parts.map((part) => Buffer.from(part)))).serialize('en').messages,
    );
  expect(idsIn(`a = ${'ż'.repeat(30)}\nb = Zo`, [0xeb], '\nc = C')).toEqual(['a', 'c']);
  // In GBK, the first of these two characters happens to be valid UTF-8.
  expect(idsIn('a = ', [0xd2, 0xbb], '\nb = ', [0xb6, 0xfe], '\nc = C')).toEqual(['c']);
});

test('upper-case .FTL and links are read, and droppings are not', () => {
  const dir = folderWith({
    'en/APP.FTL': 'a = A',
    'en/._app.ftl': Buffer.from([0, 5, 22, 7, 0xff]),
    'en/app.ftl~': 'a = backup',
    'en/notes.txt': '{',
    '__MACOSX/en/a.ftl': '{',
    'stray.ftl': '{',
    '.DS_Store': '',
  });
  const elsewhere = folderWith({ 'b.ftl': 'b = B' });
  symlinkSync(elsewhere, join(dir, 'de'), 'dir');
  symlinkSync(elsewhere, join(dir, 'en', 'shared'), 'dir');
  symlinkSync('editor@host.123', join(dir, 'en', '.#app.ftl'));
  const app = loadAssemblySync({ dir });
  expect([
    app.locales,
    app.diagnostics.map(({ code }) => code),
    app.serialize('en').messages,
  ]).toEqual([['de', 'en'], ['stray-file'], { a: 'A', b: 'B' }]);
});

test('loops of links end, and lose nothing', () => {
  const dir = folderWith({ 'en/a.ftl': 'a = A', 'de/a.ftl': 'a = Ä' });
  symlinkSync(join(dir, 'en'), join(dir, 'en', 'self'), 'dir');
  symlinkSync(dir, join(dir, 'en', 'all'), 'dir');
  symlinkSync('knot', join(dir, 'en', 'knot'));
  const app = loadAssemblySync({ dir });
  expect(app.ftl('a')).toBe('A');
  expect(app.diagnostics.map(({ code }) => code)).toEqual([
    'unreadable',
    'unreadable',
    'unreadable',
  ]);
});

describe('a slip is named, with its cure, and costs no other entry', () => {
  test.each([
    ['m =\n\ttext', 2, 1, /a tab .*ordinary spaces/],
    ['m = one\n\ttwo', 2, 1, /a tab/],
    ['m = M\n\t.title = T', 2, 1, /a tab/],
    ['m\t= M', 1, 2, /a tab/],
    ['m = { $n\t}', 1, 9, /a tab/],
    ['m = { $n ->\n\t[one] a\n\t*[other] b\n}', 2, 1, /a tab/],
    ['m = { NUMBER($n, style: “percent”) }', 1, 25, /typographic .* straight "/],
    ['m = M\n  .title = { „x“ }', 2, 14, /typographic/],
    ['m = List:\n  * item', 2, 3, /cannot start with "\*"\. Write \{"\*"\}/],
    ['m =\n  [1] note', 2, 3, /cannot start with "\["/],
    ['m = Wait\n  ...for it', 2, 3, /cannot start with "\."/],
    ['m = { $n ->\n *[a] List:\n  * item\n}', 3, 3, /cannot start with "\*"/],
    ['m = { $n ->\n [one] a\n [other] b\n}', 1, 5, /no default variant\. Mark one with "\*"/],
    ['m =', 1, 1, /"m" has no value.*\{""\}/],
    ['m = M\n  .title =', 2, 4, /"title" has no value/],
    ['m = Hi { $name', 1, 8, /never closed/],
    ['m = a } b', 1, 7, /closes nothing/],
    ['m = 😀 { "\\u00é" }', 1, 15, /not a valid escape/],
    ['m = { "\\{" }', 1, 8, /not a valid escape/],
    ['m = { F(a: b) }', 1, 9, /takes a "string" in quotes or a number/],
    ['größe = x', 1, 1, /Expected "id = text"/],
    ['#comment', 1, 1, /Add the space/],
    ['<<<<<<< HEAD', 1, 1, /merge-conflict marker/],
  ])('%j', (slip, line, column, message) => {
    const app = load(`before = B\n# -\n${slip}\nafter = A\n`);
    expect(app.diagnostics).toMatchObject([
      { severity: 'error', line: line + 2, column, message: expect.stringMatching(message) },
    ]);
    expect([app.ftl('before'), app.ftl('after')]).toEqual(['B', 'A']);
  });

  test('a duplicate id, with both places', () => {
    const { app, dir } = assemblyWith({ 'en/a.ftl': '\nm = first', 'en/b.ftl': 'm = second' });
    const message = expect.stringContaining(`already defined at ${join(dir, 'en', 'a.ftl')}:2:1`);
    expect(app.diagnostics).toMatchObject([
      { code: 'duplicate', file: join(dir, 'en', 'b.ftl'), line: 1, message },
    ]);
    expect(app.ftl('m')).toBe('first');
  });

  test('a whole merge conflict', () => {
    const app = load('<<<<<<< ours\na = A\n=======\nb = B\n>>>>>>> theirs\n');
    expect(app.diagnostics.map(({ line }) => line)).toEqual([1, 3, 5]);
    expect(app.serialize('en').messages).toEqual({ a: 'A', b: 'B' });
  });
});

describe.each(['\u00a0', '\u202f', '\u3000'])('%j where the syntax wants a space', (space) => {
  test.each([
    'm~= M',
    '-t~~= T\nm = {~-t~}',
    'm =\n~one\n~two',
    'm = one\n~\n~ two',
    'm = M\n~.title~= T',
    'm = M\n  ~.title = T',
    '#~Note\nm = M',
    'm = {~NUMBER(~$n,~style:~"percent"~)~} left',
    'm = {~$n~->~\n  ~[~one~] a\n~ *[other] b {~$n~}\n ~}',
  ])('%j is read with one, and a warning', (source) => {
    const [odd, plain] = [space, ' '].map((each) => load(source.replaceAll('~', each)));
    expect(odd.serialize('en')).toEqual(plain.serialize('en'));
    const line = source.slice(0, source.indexOf('~')).split('\n');
    expect(odd.diagnostics[0]).toMatchObject({ line: line.length, column: line.at(-1).length + 1 });
    expect(new Set(odd.diagnostics.map(({ code, severity }) => code + severity))).toEqual(
      new Set(['spacewarning']),
    );
  });

  test.each([
    ['m = a~!', 'a~!'],
    ['m =~a~', '~a~'],
    ['m =\n  ~a\n  ~b', '~a\n~b'],
    ['m = { "\\"~" }~{ "\\\\" }~', '"~~\\~'],
    ['# a {~b\nm = { $n ->\n *[other]~a ->~\n}', '~a ->~'],
  ])('in the text of %j it stays', (source, text) => {
    const app = load(source.replaceAll('~', space));
    expect([app.ftl('m', { n: 2 }), app.diagnostics]).toEqual([text.replaceAll('~', space), []]);
  });

  test('before what looks like the next message, it joins no two', () => {
    const app = load(`a = A\n${space}b = B`);
    expect([app.ftl('a'), app.diagnostics[0].code]).toEqual(['A', 'syntax']);
  });
});

test('a file named for a language is a locale, beside its folder or alone', () => {
  const { app } = assemblyWith({
    'en.ftl': 'a = A\nb = B',
    'pt_br.FTL': 'a = Á',
    'pt-BR/more.ftl': 'b = Bê',
    'app.ftl': 'a = no locale',
    'shared.ftl': 'a = no locale',
  });
  expect(app.locales).toEqual(['en', 'pt-BR']);
  expect(app.diagnostics.map(({ code }) => code)).toEqual(['stray-file', 'stray-file']);
  expect(app.serialize('pt-BR').messages).toEqual({ a: 'Á', b: 'Bê' });
});
