// ICU that is imported and exported again has to format the same in intl-messageformat.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { folderWith } from '../../../../test/support/folders.js';

const NUMBER_STYLES =
  `integer percent ::000 ::@@# ::.00 ::.0# ::percent ::compact-short ::group-off ::scale/100
  ::sign-always ::scientific ::precision-integer ::unit/kilometer ::currency/JPY ::currency/EUR`.split(
    /\s+/,
  );
NUMBER_STYLES.push(
  '::currency/USD sign-accounting',
  '::.0 rounding-mode-floor',
  '::currency/JPY .##',
  '::currency/EUR unit-width-full-name',
);
const DATE_STYLES =
  'short medium long full ::jm ::Gy ::yMMMd ::Hms ::hm ::EEEE ::MMMMd ::hma ::Kmz'.split(' ');

const TEXTS = [
  'a',
  ' ',
  'é',
  "''",
  "'{'",
  "'}'",
  "'<b>'",
  "'</b>'",
  '\n',
  '\t',
  '*',
  '[',
  '.',
  '"',
  '\\',
  '&amp;',
  ' < ',
  '$x',
];
const variants = (keys, inner) =>
  fc
    .tuple(
      fc.subarray(keys),
      fc.array(inner, { minLength: keys.length + 1, maxLength: keys.length + 1 }),
    )
    .map(([chosen, texts]) =>
      [...chosen, 'other'].map((key, at) => `${key} {${texts[at]}}`).join(' '),
    );

function messageOf(depth) {
  const parts = [
    fc.constantFrom(...TEXTS).map((text) => `${text}z`),
    fc.constantFrom('{name}', '{n}', '{n, number}', '{d, date}', '{d, time}', '{d, time, short}'),
    fc.constantFrom(...NUMBER_STYLES).map((style) => `{x, number, ${style}}`),
    fc.constantFrom(...DATE_STYLES).map((style) => `{d, date, ${style}}`),
  ];
  if (depth) {
    const inner = messageOf(depth - 1);
    const counted = fc.tuple(fc.constantFrom('', '#'), inner).map((both) => both.join(''));
    parts.push(
      inner.map((text) => `<i>${text}</i>`),
      variants(['one', 'many', 'cat', '1'], inner).map((text) => `{mode, select, ${text}}`),
      fc
        .tuple(
          fc.constantFrom('plural,', 'selectordinal,', 'plural, offset:1'),
          variants(['=0', 'one', 'few'], counted),
        )
        .map(([kind, text]) => `{n, ${kind} ${text}}`),
    );
  }
  return fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 3 }).map((all) => all.join(''));
}

const VALUES = [
  [0, 'one'],
  [1, 'cat'],
  [2, 1],
  [3, 'many'],
  [5000, 5000],
].map(([n, mode]) => ({
  n,
  mode,
  x: -1234.567 + n,
  name: 'Ada',
  d: new Date(Date.UTC(2026, 2, 4, 15 + n, 6, 7)),
  i: (chunks) => `(${chunks.join('')})`,
}));

const textsOf = (message) => {
  const format = new IntlMessageFormat(message, 'pl');
  return VALUES.map((values) => format.format(values));
};

function roundTrip(messages) {
  const root = folderWith({ 'in/pl.json': JSON.stringify({ m: messages }) });
  const run = (...args) => ftlkit(root, [...args, '--default-locale', 'pl']);
  expect(run('import', 'in')).toMatchObject({ status: 0 });
  expect(run('export', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  return JSON.parse(readFileSync(join(root, 'out/pl.json'), 'utf8')).m;
}

test('generated messages format the same after import and export', () => {
  const messages = fc.sample(messageOf(2), { seed: 23, numRuns: 600 });
  roundTrip(messages).forEach((back, at) => {
    expect(textsOf(back), `${messages[at]} came back as ${back}`).toEqual(textsOf(messages[at]));
  });
});

test('a select stays a select, and a quoted tag stays text', () => {
  const messages = ['{mode, select, one {A} other {B}}', "Write '<'b>"];
  expect(roundTrip(messages)).toEqual(messages);
});

test('currency options are exported with the digits and the style that they print', () => {
  const root = folderWith({
    'locales/pl/app.ftl': `yen = { NUMBER($x, style: "currency", currency: "JPY", minimumFractionDigits: 0) }
bare = { NUMBER($x, currency: "EUR") }`,
  });
  ftlkit(root, ['export', '--out', 'out', '--default-locale', 'pl']);
  const { yen, bare } = JSON.parse(readFileSync(join(root, 'out/pl.json'), 'utf8'));
  expect([textsOf(yen)[0], textsOf(bare)[0]]).toEqual(['-1235\u00a0JPY', '-1234,567']);
});
