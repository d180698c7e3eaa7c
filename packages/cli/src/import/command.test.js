import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createTranslator } from 'ftlkit/compat/next-intl';
import { loadAssemblySync } from 'ftlkit/node';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { createTranslator as createTheirs } from 'use-intl/core';
import { parse } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';
import { idOfKey, keyOfId } from '@ftlkit/core';
import { ftlkit } from '../../../../test/support/command.js';
import { repository, testData } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';

const fail = (error) => {
  throw error;
};

function imported(files, defaultLocale = 'en', from = 'json') {
  const root = folderWith(files);
  const result = ftlkit(root, ['import', from, '--default-locale', defaultLocale]);
  const load = () =>
    loadAssemblySync({ dir: join(root, 'locales'), defaultLocale, useIsolating: false });
  return {
    ...result,
    root,
    load,
    read: (locale) => readFileSync(join(root, `locales/${locale}/messages.ftl`), 'utf8'),
  };
}

const CASES = JSON.parse(
  readFileSync(join(repository, 'test/cases/icu.json'), 'utf8'),
  (_, value) => (value?.$date ? new Date(value.$date) : value),
);

test.each(CASES)('$name', ({ locale, messages, key, vars, text }) => {
  const bundle = imported({ [`json/${locale}.json`]: JSON.stringify(messages) }, locale)
    .load()
    .serialize(locale);
  expect(createTranslator({ bundle, onError: fail })(key, vars)).toBe(text);
});

test('no two keys share an id, and each id is valid', () => {
  const key = fc.string({ unit: fc.constantFrom(...'aZ0n2f._-_-/ é😀'), maxLength: 8 });
  fc.assert(
    fc.property(
      key,
      (each) => /^[a-zA-Z][\w-]*$/.test(idOfKey(each)) && keyOfId(idOfKey(each)) === each,
    ),
    { seed: 16, numRuns: 20_000 },
  );
});

test('a file that is named like a locale and translates nothing gets a warning', () => {
  const { status, stdout } = imported({
    'json/en.json': '{ "title": "Shop" }',
    'json/de.json': '{ "old": "Alt", "title": "Laden" }',
    'json/fr.json': '{}',
    'json/faq.json': '{ "why": "Because" }',
  });
  expect([status, stdout.match(/.*warning.*/g)]).toEqual([
    0,
    [expect.stringMatching(/^json\/faq\.json:1: .* If "faq" is no locale, delete the folder faq/)],
  ]);
});

test("the FTL is laid out as usual, in the source's order", () => {
  const { read, status } = imported({
    'json/en.json':
      '{ "title": "Shop", "Cart": { "sign-in": "Hi, {name}", "2": "{n, plural, one {# item} other {# items}}", "gone": "x" } }',
    'json/de.json':
      '{ "Cart": { "gone": "", "2": "{n, plural, other {# Stück}}", "sign-in": "Hallo, {name}" }, "title": "Laden" }',
  });
  expect([status, read('de').replace(/.*\n/, '')]).toEqual([
    0,
    `
title = Laden

## Cart

Cart-sign--in = Hallo, { $name }

Cart-2 =
    { $n ->
       *[other] { $n } Stück
    }
`,
  ]);
});

test('what cannot be converted is named, and kept', () => {
  const { stdout, status, load, read } = imported({
    'json/en.json':
      '{\n"html": "<a href=\\"/\\">x</a>",\n"hi": "Hi, {name}",\n"list": ["a", "b"] }',
    'json/de.json': '{\n"html": "<a href=\\"/\\">y</a>",\n"hi": "Hallo, {name\\u001b" }',
  });
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(
      /en\.json:2: error: "html": It is not valid ICU[^]*de\.json:3: error: "hi"/,
    ),
  ]);
  expect(read('de')).toContain('# hi could not be converted: Hallo, {name');
  const t = createTranslator({ bundle: load().serialize('de') });
  expect([t.raw('html'), t('hi', { name: 'Bo' }), t.raw('list'), t.has('list')]).toEqual([
    '<a href="/">y</a>',
    'Hi, Bo',
    ['a', 'b'],
    true,
  ]);
});

const JSON_TEXT = '{\r\n  "a": "Größe"\r\n}';
test.each([
  ['a byte-order mark', `\ufeff${JSON_TEXT}`],
  ['UTF-16', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
  ['UTF-16 BE with no mark', Buffer.from(JSON_TEXT, 'utf16le').swap16()],
])('JSON with %s is read', (_, content) => {
  expect(imported({ 'json/en.json': content }).read('en')).toContain('a = Größe\n');
});

test.each([
  ['{\n"a": "A",\n}', /de\.json:3:1: This is not valid JSON/],
  [Buffer.from('{\n"a": "Größe"}', 'latin1'), /de\.json:2: This is neither UTF-8/],
])('a broken file is named by its line, and nothing is written', (content, message) => {
  const { stderr, root } = imported({ 'json/en.json': '{ "a": "A" }', 'json/de.json': content });
  expect([stderr, readdirSync(root)]).toEqual([expect.stringMatching(message), ['json']]);
});

/** Values for all that a message takes, which differ by `round`. */
function valuesFor(elements, round, values = {}) {
  for (const { type, value: name, options, children } of elements) {
    if (type === 1) values[name] ??= ['Ana', 2026, 1.5, '<b>'][round];
    else if (type === 2 || type === 6) values[name] = [1, 12345, 2.5, 0][round];
    else if (type === 3 || type === 4) values[name] = new Date(Date.UTC(2026, round, 4, 17, 5));
    else if (type === 5) values[name] = Object.keys(options)[round] ?? 'else';
    else if (type === 8) values[name] = (chunks) => createElement('q', { id: name }, chunks);
    valuesFor(
      children ?? Object.values(options ?? {}).flatMap((option) => option.value),
      round,
      values,
    );
  }
  return values;
}

/** The messages whose text differs from use-intl's, and how many were compared. */
function compare(entries, locale, bundle) {
  const ours = createTranslator({ bundle, onError: fail });
  const [differences, html] = [
    [],
    (node) => (typeof node === 'string' ? node : renderToStaticMarkup(node)),
  ];
  let compared = 0;
  const messages = Object.fromEntries(entries.map(([, message], at) => [`m${at}`, message]));
  const theirs = createTheirs({ locale, messages, timeZone: 'UTC', onError: fail });
  entries.forEach(([key, message], at) => {
    for (let round = 0; round < (message.includes('{') ? 4 : 1); round++) {
      let values, expected;
      try {
        values = valuesFor(parse(message), round);
        expected = html(theirs.rich(`m${at}`, values));
      } catch {
        return;
      }
      compared++;
      const text = html(ours.rich(key, values));
      if (text !== expected) differences.push({ key, message, expected, text });
    }
  });
  return { differences: differences.slice(0, 3), compared };
}

const flatten = (node, path = []) =>
  typeof node === 'string'
    ? [[path.join('.'), node]]
    : Object.entries(node ?? {}).flatMap(([name, child]) => flatten(child, [...path, name]));

describe.skipIf(!testData)('the corpora', () => {
  test.each([
    ['umami', 'en-US', 21_000],
    ['nodejs-org', 'en', 1800],
    ['homarr', 'en', 40_000],
  ])("every message of %s gives use-intl's text", (name, source, least) => {
    const folder = join(testData, 'corpora/icu', name);
    const app = imported({}, source, folder).load();
    expect(app.diagnostics).toEqual([]);
    let total = 0;
    for (const file of readdirSync(folder).filter((each) => each.endsWith('.json'))) {
      const locale = file.replace('.json', '');
      const entries = flatten(JSON.parse(readFileSync(join(folder, file), 'utf8'))).filter(
        ([, text]) => text,
      );
      // A locale that Intl does not know would be the host's for use-intl.
      const known = Intl.NumberFormat.supportedLocalesOf(locale).length ? locale : source;
      const { differences, compared } = compare(entries, known, app.serialize(locale));
      expect(differences, locale).toEqual([]);
      total += compared;
    }
    expect(total).toBeGreaterThan(least);
  });
});

test("generated ICU gives use-intl's text", () => {
  const text = fc
    .array(
      fc.constantFrom(
        ..."a|é| |  |\n|\n\n|\t|\r|\u00a0|[|*|.|#|\"|\\|&amp;|$x|-|''|'{'|'}'|< |>|<br/>".split(
          '|',
        ),
      ),
      { maxLength: 4 },
    )
    .map((parts) => parts.join(''));
  const { message } = fc.letrec((tie) => {
    const select = (head, keys) =>
      fc
        .tuple(fc.shuffledSubarray(keys), fc.array(tie('message'), { minLength: 7, maxLength: 7 }))
        .map(
          ([chosen, texts]) =>
            `{${head} ${[...chosen, 'other'].map((key, at) => `${key} {${texts[at]}}`).join(' ')}}`,
        );
    const plural = fc
      .constantFrom('n, plural,', 'n, plural, offset:1', 'n, selectordinal,', '_m, plural,')
      .chain((head) => select(head, ['=0', '=1', 'one', 'few', 'many']));
    const simple = fc.constantFrom(
      '{x}',
      '{n}',
      '{0}',
      '{n, number}',
      '{n, number, ::percent scale/100}',
      '{n, number, ::.00 group-off}',
      '{d, date, full}',
      '{d, time}',
      '{d, date, ::MMMd}',
    );
    const tag = fc
      .tuple(fc.constantFrom('b', 'B', 'br', 'my_tag'), tie('message'))
      .map(([name, inner]) => `<${name}>${inner}</${name}>`);
    const part = fc.oneof(
      { maxDepth: 2, depthIdentifier: 'icu' },
      text,
      simple,
      tag,
      plural,
      select('g, select,', ['a', '404', '_b', '007']),
    );
    return {
      message: fc
        .array(part, { maxLength: 3, depthIdentifier: 'icu' })
        .map((parts) => parts.join('')),
    };
  });
  const entries = fc
    .sample(message, { seed: 16, numRuns: 1500 })
    .map((each, at) => [`k${at}`, each])
    .filter(([, each]) => each);
  const app = imported(
    { 'json/pl.json': JSON.stringify(Object.fromEntries(entries)) },
    'pl',
  ).load();
  const { differences, compared } = compare(entries, 'pl', app.serialize('pl'));
  expect([app.diagnostics.slice(0, 3), differences]).toEqual([[], []]);
  expect(compared).toBeGreaterThan(2000);
});
