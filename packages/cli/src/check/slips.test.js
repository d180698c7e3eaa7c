import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { repository } from '../../../../test/support/files.js';
import { assemblyWith, folderWith } from '../../../../test/support/folders.js';

function run(files, ...args) {
  const root = folderWith({ 'node_modules/.keep': '', ...files });
  symlinkSync(repository, join(root, 'node_modules/ftlkit'), 'junction');
  const { stdout, stderr } = ftlkit(root, args);
  return stdout + stderr;
}

const found = (files) =>
  JSON.parse(
    run(files, 'check', '--format', 'json', '--off', 'unused-message,missing-translation'),
  ).map(({ line, column, code, message }) => `${line}:${column} ${code}: ${message}`);
const calling = (code) => ({
  'a.js': `import { useFtl } from 'ftlkit/react';\nconst { ftl } = useFtl();\n${code}`,
});
const en = (text) => ({ 'locales/en/a.ftl': text });
const de = (source, text) => ({ ...en(source), 'locales/de/a.ftl': text });

test.each([
  [
    'a forgotten indent',
    en('m =\n  One,\ntwo.'),
    /^3:\d+ syntax.*readers get only what stands above/,
  ],
  [
    "a term's variable",
    en('-team = team of { $owner }\nm = By { -team }'),
    /term-variable.*own arguments/,
  ],
  ['ICU', en('m = {n, plural, one {# file} other {# files}}'), /ICU.*\{ \$n ->/s],
  ['a variable as an option', en('m = { NUMBER($n, currency: $c) }'), /FluentNumber/],
  [
    'a bare variable that the code passes',
    { ...en('m = Hello, $name'), ...calling("ftl('m', { name })") },
    /^1:12 slip/,
  ],
  [
    'a bare variable that the source has',
    de('m = Hi, { $name }', 'm = Hallo, $name'),
    /^1:12 slip/,
  ],
  ['quotes', de('m = Hello', 'm = "Hallo"'), /^1:5 slip/],
  ['a backslash', de('m = a\n  b', 'm = a\\nb'), /^1:6 slip/],
  ['a price and a path', de('m = "5 $US" in C:\\new', 'm = "5 $US" in C:\\new')],
  ['the second of two tags', en('a = <i>fine</i> and <i>broken'), /^1:21 unbalanced-tag/],
  [
    'one fault in two selects',
    en(
      'm = { $a ->\n [one] x\n [few] x\n *[other] y\n} { $b ->\n [one] x\n [few] x\n *[other] y\n}',
    ),
    /^3:2 /,
    /^7:2 /,
  ],
  [
    'a fault that a locale has copied',
    de('m = { -gone }', 'm = { -gone }'),
    /also in 1 other locale/,
  ],
  ['a comment before a real fault', en('#note\nm = { oops'), /^2:/, /^1:.*comment/],
  ['zero as a word', en('z = { $key ->\n [zero] none\n *[other] { $key }\n}')],
  [
    'a misspelt id',
    { ...en('hello-user = Hi'), ...calling("ftl('helo-user')") },
    /Did you mean "hello-user"/,
  ],
  [
    'an id with only attributes',
    { ...en('search =\n .title = T'), ...calling("ftl('search')") },
    /search\.title|attrs/,
  ],
  [
    'a misspelt variable',
    { ...en('m = { $name }'), ...calling("ftl('m', { nmae: 1 })") },
    /^3:\d+ missing-variable.*name/,
  ],
  [
    'a Message without its variable',
    { ...en('m = { $name }'), 'a.ts': "import { msg } from 'ftlkit'; msg('m');" },
    /missing-variable/,
  ],
  [
    'a Message with a wrong id',
    { ...en('m = a'), 'a.ts': "import { msg } from 'ftlkit'; msg('m'); msg('n');" },
    /unknown-id/,
  ],
  ['an omitted variable', { ...en('m = { $name }'), ...calling("ftl('m')") }, /missing-variable/],
  [
    'variables that are passed on',
    { ...en('m = { $name }'), ...calling("ftl('m', vars); ftl('m', { ...vars })") },
  ],
  ['a file of no locale', { ...en('m = a'), 'locales/notes and such.ftl': 'x = y' }, /stray-file/],
])('check: %s', (_, files, ...expected) => {
  expect(found(files)).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test.each(['check', 'compile --out out', 'export --out out'])(
  '%s shows an escape sequence as text',
  (command) => {
    const output = run(
      en('m = { NUMBER($n, style: "\x1b[2J") } <a\x1b[2J>\nn = { \x1b[2J }'),
      ...command.split(' '),
    );
    expect(output).toContain('a.ftl:');
    expect(output).not.toContain('\x1b');
  },
);

test('check writes annotations for GitHub, one line each', () => {
  expect(
    run({ 'locales/en/a,b.ftl': 'm = {n, plural, other {100%}}' }, 'check', '--format', 'github'),
  ).toMatch(/^::error file=locales\/en\/a%2Cb.ftl,line=1,col=\d+,title=syntax::.+\n$/);
});

test('the default locale that is suggested is a real one', () => {
  expect(
    run({ 'locales/en-x-owo/a.ftl': 'a = b', 'locales/en_US/a.ftl': 'a = b' }, 'check'),
  ).toMatch(/"defaultLocale" to 'en-US'/);
});

test('stats measures against the source as it is, and lists only locales', () => {
  const output = run(
    { ...de('a = A\nb = { oops', 'a = A'), 'locales/templates/a.ftl': 'a = A' },
    'stats',
  );
  expect(output).toMatch(/^\W*en\b.*100%/m);
  expect(output).not.toContain('templates');
});

test('in development, an unknown id gets the advice that check gives', () => {
  const { app, errors } = assemblyWith({ 'en/a.ftl': 'hello-user = Hi\nsearch =\n .title = T' });
  for (const id of ['helo-user', 'search']) app.forLocale('en')(id);
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('Did you mean "hello-user"'),
    expect.stringMatching(/search\.title|attrs/),
  ]);
});
