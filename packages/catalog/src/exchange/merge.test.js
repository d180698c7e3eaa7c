// Export, a translator's edits, the team's edits meanwhile, and import.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';

const [EN, DE] = ['locales/en/app.ftl', 'locales/de/app.ftl'];

function appWith(files) {
  const root = folderWith(files);
  const read = (name) => readFileSync(join(root, name), 'utf8');
  return {
    root,
    read,
    json: (name) => JSON.parse(read(`json/${name}.json`)),
    edit: (name, from, to) => writeFiles(root, { [name]: read(name).replaceAll(from, to) }),
    handOut: (...flags) => ftlkit(root, ['export', '--out', 'json', ...flags]),
    bringIn: () => ftlkit(root, ['import', 'json']),
  };
}

function exported(german, english = german) {
  const app = appWith({ [EN]: english, [DE]: german });
  expect(app.handOut()).toMatchObject({ status: 0, stderr: '' });
  return app;
}

const TEXTS = '-brand = Acme\ntypo = Halo\nby = Von { -brand }\nold = Alt\nother = Anders\n';

test('an untouched export undoes nothing that was changed since', () => {
  const { edit, read, bringIn } = exported(TEXTS);
  const now = '-name = Neu\ntypo = Hallo\nby = Von { -name }\nother = Anders\n';
  for (const file of [EN, DE]) edit(file, TEXTS, now);
  expect([bringIn().status, read(EN), read(DE)]).toEqual([0, now, now]);
});

test("a translator's edit comes in, unless the file has changed that entry too", () => {
  const { edit, read, bringIn } = exported(TEXTS);
  edit(DE, 'Halo', 'Hallo');
  edit('json/de.json', 'Halo', 'Servus');
  edit('json/de.json', 'Anders', 'Sonst');
  const { status, stdout } = bringIn();
  expect([status, read(DE)]).toEqual([
    1,
    TEXTS.replace('Halo', 'Hallo').replace('Anders', 'Sonst'),
  ]);
  expect(stdout).toMatch(/"typo": .* changed it too .* locales\/de\/app.ftl:2/);
});

test('JSON from an earlier export is compared with that export', () => {
  const { root, edit, read, handOut, bringIn } = exported(TEXTS);
  const first = read('json/de.json');
  edit(DE, 'Halo', 'Hallo');
  handOut();
  writeFiles(root, { 'json/de.json': first.replace('Anders', 'Sonst') });
  expect([bringIn().status, read(DE)]).toEqual([
    0,
    TEXTS.replace('Halo', 'Hallo').replace('Anders', 'Sonst'),
  ]);
});

test('a text that was imported and then mended is not imported again', () => {
  const { edit, read, bringIn } = exported(TEXTS);
  edit('json/de.json', 'Anders', 'Sonnst');
  bringIn();
  edit(DE, 'Sonnst', 'Sonst');
  expect([bringIn().status, read(DE)]).toEqual([0, TEXTS.replace('Anders', 'Sonst')]);
});

test("a select on a term's gender is not lost to an edit", () => {
  const text =
    '-brand = Acme\n    .gender = f\nup = { -brand.gender ->\n    [f] Sie ist neu\n   *[m] Er ist neu\n}\n';
  const { edit, read, bringIn } = exported(text);
  edit('json/de.json', 'neu', 'frisch');
  expect([bringIn().stdout, read(DE)]).toEqual([expect.stringContaining('JSON cannot hold'), text]);
});

test('a placeable that was not edited stays as it was', () => {
  const text =
    'due = Bis { DATETIME($d, dateStyle: "medium") }, { NUMBER($n, style: "decimal") }\n';
  const { edit, read, bringIn } = exported(text);
  edit('json/de.json', 'Bis', 'Vor');
  expect([bringIn().status, read(DE)]).toEqual([0, text.replace('Bis', 'Vor')]);
});

test('export replaces its own output, and translations only when it is forced', () => {
  const { edit, json, handOut } = exported(TEXTS);
  edit(DE, 'Halo', 'Hallo');
  expect([handOut().status, json('de').typo]).toEqual([0, 'Hallo']);
  edit('json/de.json', 'Anders', 'Sonst');
  expect([handOut().stderr, json('de').other]).toEqual([
    expect.stringContaining('json/de.json'),
    'Sonst',
  ]);
  expect([handOut('--force').status, json('de').other]).toEqual([0, 'Anders']);
});

test('--missing hands out the work that is left with its comments, and takes it back in either form', () => {
  const { root, json, read, handOut, bringIn } = appWith({
    [EN]: '## Cart\n\ndone = Done\n# A verb.\norder = Order\n',
    [DE]: 'done = Fertig\n',
    'locales/fr/app.ftl': '',
  });
  expect(handOut('--locale', 'de,pl', '--missing').status).toBe(0);
  expect(existsSync(join(root, 'json/fr.json'))).toBe(false);
  expect(json('de')).toEqual({ order: '' });
  expect(json('source.formatjs').order).toEqual({
    defaultMessage: 'Order',
    description: 'Cart\nA verb.',
  });
  writeFiles(root, {
    'json/de.json': '{ "order": "Bestellen" }',
    'json/pl.json': '{ "order": { "defaultMessage": "Zamów", "description": "A verb." } }',
  });
  expect([bringIn().status, read(DE), read('locales/pl/app.ftl')]).toEqual([
    0,
    'done = Fertig\n\norder = Bestellen\n',
    'order = Zamów\n',
  ]);
});

const FILE = 'locales/en/messages.ftl';

test('the heading of an imported file decides nothing', () => {
  const { edit, json, handOut, bringIn } = appWith({
    'json/en.json': '{ "Cart": { "title": "Cart" } }',
  });
  bringIn();
  edit(FILE, /^###.*/g, '');
  expect([handOut().status, json('en')]).toEqual([0, { Cart: { title: 'Cart' } }]);
});

test('a catalog that an earlier release imported keeps its keys', () => {
  const { edit, json, handOut } = appWith({
    [FILE]: '### Imported from ICU JSON. An id stands for a key.\n\nCart-title = Cart\n',
  });
  handOut();
  edit(FILE, /^###.*/g, '');
  expect([handOut().status, json('en')]).toEqual([0, { Cart: { title: 'Cart' } }]);
});

test('the last of two equal keys wins with a warning, and a lone tab is quoted', () => {
  const { read, bringIn } = appWith({
    'json/en.json': '{ "a": { "x": "X" },\n"tab": "\\t",\n"a": { "y": "Y" } }',
  });
  expect(bringIn().stdout).toMatch(/en.json:3: warning: "a.y": Line 1 has this key too/);
  expect(read(FILE).match(/^\S+ = .*/gm)).toEqual(['tab = {"\\u0009"}', 'a-y = Y']);
});

test('a catalog that is too large for one file gets several, which load', () => {
  const messages = Object.fromEntries(
    Array.from({ length: 1000 }, (_, at) => [`m${at}`, 'word '.repeat(2000) + at]),
  );
  const { root, bringIn } = appWith({ 'json/en.json': JSON.stringify(messages) });
  expect([bringIn().status, readdirSync(join(root, 'locales/en')).length]).toEqual([0, 3]);
  expect(ftlkit(root, ['stats']).stdout).toContain('1000/1000');
});

test('what is nested too deep is named, and costs nothing else', () => {
  const { read, bringIn } = appWith({
    'json/en.json': JSON.stringify({
      ok: 'Fine',
      deep: `${'{a, select, b {c} other {'.repeat(70)}x${'}}'.repeat(70)}`,
    }),
    'json/de.json': `${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`,
  });
  const { status, stdout } = bringIn();
  expect(stdout).toMatch(/en.json:1: error: "deep": It is nested more than 30 deep/);
  expect(stdout).toMatch(/de.json:1: error: This file is nested more than 100 deep/);
  expect([status, read(FILE)]).toEqual([1, expect.stringContaining('ok = Fine')]);
});

test('selects that ICU could only write at great length are refused by name', () => {
  const nested = `${'{ $a ->\n    [x] x\n   *[y] '.repeat(24)}end${'\n}'.repeat(24)}`;
  const { json, handOut } = appWith({ [EN]: `ok = Fine\nhuge = ${nested}\n` });
  expect([handOut().stderr, json('en')]).toEqual([
    expect.stringContaining('"huge" is left out'),
    { ok: 'Fine' },
  ]);
});
