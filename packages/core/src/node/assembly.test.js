import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { createFtl, FluentError } from 'ftlkit';
import { loadAssembly, loadAssemblySync } from 'ftlkit/node';
import { describe, expect, test } from 'vitest';
import { writeFiles } from '../../../../test/support/files.js';
import { assemblyWith, folderWith } from '../../../../test/support/folders.js';
import { runModule } from '../../../../test/support/run-module.js';

const BASIC = {
  'en/a.ftl': 'hi = Hi\nuser = Hi, { $name }',
  'it/a.ftl': 'hi = Ciao\nuser = Ciao, { $name }',
};
const saying = (...locales) =>
  Object.fromEntries(locales.map((name) => [`${name}/a.ftl`, `m = ${name}`]));

describe('locales', () => {
  test('are named after their folders, and spelled one way', () => {
    const others = { '.git/a.ftl': '', 'empty/notes.txt': '', 'README.md': '' };
    const { app } = assemblyWith({
      ...saying('en', 'pt_br', 'zh-hant-tw', 'templates', 'tl'),
      ...others,
    });
    expect(app.locales).toEqual(['en', 'pt-BR', 'templates', 'tl', 'zh-Hant-TW']);
    expect(app.forLocale('PT_BR').locale).toBe('pt-BR');
  });

  test('are those both asked for and found, and the default', () => {
    expect(assemblyWith(saying('en', 'de', 'fr'), { locales: ['de', 'xx'] }).app.locales).toEqual([
      'de',
      'en',
    ]);
  });

  test('know their direction', () => {
    const { app } = assemblyWith(saying('en', 'ar', 'he', 'ckb', 'dv', 'ku', 'az-Arab', 'ur'));
    expect(app.locales.filter((name) => app.forLocale(name).dir === 'ltr')).toEqual(['en', 'ku']);
  });

  test('that are unknown give the closest one, or else the default', () => {
    const { app } = assemblyWith(saying('en', 'de'));
    expect(['de-CH', 'fr', '../x'].map((name) => app.forLocale(name)('m'))).toEqual([
      'de',
      'en',
      'en',
    ]);
  });
});

describe('fallback', () => {
  test.each([
    ['zh-TW', ['zh'], undefined, 'en'],
    ['zh-TW', ['zh', 'zh-Hant'], undefined, 'zh-Hant'],
    ['sr-Latn', ['sr'], undefined, 'en'],
    ['sr-RS', ['sr'], undefined, 'sr'],
    ['gl', ['es'], { gl: ['es'] }, 'es'],
    ['gl', ['es'], { gl: ['es'], es: ['gl'] }, 'es'],
    ['de-AT', ['de', 'de-CH'], { de_at: ['de-CH'] }, 'de-CH'],
  ])('of %s among %j with %j is %s', (locale, others, fallbacks, text) => {
    const { app } = assemblyWith(
      { ...saying('en', ...others), [`${locale}/a.ftl`]: '' },
      { fallbacks },
    );
    expect(app.forLocale(locale)('m')).toBe(text);
  });

  test('inside a reference keeps the number rules of its own locale', () => {
    const { app } = assemblyWith({
      'en/a.ftl': 'size = { $n } MB',
      'de/a.ftl': 'm = { $n }: { size }',
    });
    expect(app.forLocale('de')('m', { n: 1.5 })).toBe('1,5: 1.5 MB');
  });

  test('comes with a diagnostic when a reference leads nowhere', () => {
    const { app, dir } = assemblyWith({
      'en/a.ftl': '-brand = A\nm = M',
      'de/a.ftl': '\nm = Ä { -brnad }',
    });
    expect(app.diagnostics).toEqual([
      {
        severity: 'error',
        code: 'unknown-reference',
        message: expect.stringMatching(
          /"\{ -brnad \}" refers to a term .* Did you mean "-brand"\?/,
        ),
        file: join(dir, 'de', 'a.ftl'),
        line: 2,
        column: 9,
        locale: 'de',
        id: 'm',
      },
    ]);
  });
});

test('a selector that only a translation has is optional', () => {
  const select = '{ $gender ->\n [f] ona\n *[m] on\n}';
  const { app, errors } = assemblyWith({
    'en/a.ftl': `a = they\nb = ${select}`,
    'pl/a.ftl': `a = ${select}\nb = ${select}`,
  });
  const ftl = app.forLocale('pl');
  expect([ftl('a'), ftl('a', { gender: 'f' }), errors.length]).toEqual(['on', 'ona', 0]);
  expect([ftl('b'), errors.length]).toEqual(['on', 1]);
});

test('a translation cannot add an attribute that would act on an element', () => {
  const { app } = assemblyWith({
    'en/a.ftl': 'm = M',
    'de/a.ftl': 'm = M\n .href = javascript:x()\n .title = T',
  });
  expect(app.forLocale('de').attrs('m')).toEqual({ title: 'T' });
  expect(app.diagnostics).toMatchObject([{ code: 'extra-attribute', id: 'm.href', line: 2 }]);
});

test('resources choose the files and their order, and a missing one is a diagnostic', () => {
  const files = { 'en/a.ftl': 'm = a', 'en/z/b.ftl': 'm = b', 'en/c.ftl': 'c = c', 'de/a.ftl': '' };
  const { app } = assemblyWith(files, { resources: ['./z/b.ftl', 'a.ftl'] });
  expect([app.forLocale('en')('m'), app.forLocale('en').has('c')]).toEqual(['b', false]);
  expect(app.diagnostics.map(({ code, locale }) => [code, locale])).toEqual([
    ['missing-resource', 'de'],
    ['duplicate', 'en'],
  ]);
});

test('overrides replace whole entries, also inside references, and the last folder wins', () => {
  const overrides = [
    folderWith({ 'en/x.ftl': '-brand = B\nm = first', 'fr/x.ftl': 'm = fr' }),
    folderWith({ 'en/y.ftl': 'm = last' }),
  ];
  const { app } = assemblyWith(
    { 'en/a.ftl': '-brand = A\nabout = About { -brand }\nm = M\n .title = T' },
    { overrides },
  );
  expect(app.serialize('en').messages).toEqual({ about: 'About B', m: 'last' });
  expect([app.locales, app.diagnostics]).toEqual([['en', 'fr'], []]);
});

test('a transform gives the same text in preformatted and lazy messages, and spares selectors', () => {
  const source =
    '-t = term\n .g = f\nplain = a { -t } { "lit" } { -t.g ->\n [f] she\n *[m] he\n}\nlazy = { plain }{ $v }';
  const { app } = assemblyWith({ 'en/a.ftl': source }, { transform: (text) => text.toUpperCase() });
  expect(app.serialize('en').messages.plain).toBe('A TERM lit SHE');
  expect(app.forLocale('en')('lazy', { v: 'v' })).toBe('A TERM lit SHEv');
});

test('translate and ltranslate throw where ftl reports', () => {
  const { app, errors } = assemblyWith(BASIC);
  expect([app.translate('hi'), app.ltranslate('it', 'user', { name: 'Ana' })]).toEqual([
    'Hi',
    'Ciao, Ana',
  ]);
  expect(() => app.translate('nope')).toThrow(FluentError);
  expect(() => app.ltranslate('it', 'user')).toThrow(
    expect.objectContaining({ code: 'missing-variable', locale: 'it' }),
  );
  expect([app.ftl('nope'), errors.length]).toEqual(['nope', 1]);
});

describe('serialize', () => {
  const files = { 'en/a.ftl': 'error-a = A\nerror-b = { $n }\nlogin = L\n .title = T\nother = O' };

  test('takes ids with their attributes, and patterns', () => {
    const { app } = assemblyWith(files);
    expect(Object.keys(app.serialize('en', { ids: ['login'] }).messages)).toEqual([
      'login',
      'login.title',
    ]);
    expect(Object.keys(app.serialize('en', { ids: ['error-*', 'login.title'] }).messages)).toEqual([
      'error-a',
      'error-b',
      'login.title',
    ]);
  });

  test('reports an id that does not exist', () => {
    const { app, errors } = assemblyWith(files);
    expect(app.serialize('en', { ids: ['nope'] }).messages).toEqual({});
    expect(errors).toMatchObject([{ id: 'nope' }]);
  });

  test('gives strings only when preformatted, with the text that the lazy bundle gives', () => {
    const functions = { SHOUT: ([text]) => `${text}!` };
    const { app } = assemblyWith({ 'en/a.ftl': 'm = { SHOUT("a") } { $n }' }, { functions });
    const vars = { n: 1000 };
    expect(app.serialize('en', { mode: 'preformatted', vars }).messages).toEqual({ m: 'a! 1,000' });
    expect(createFtl(app.serialize('en'), { functions })('m', vars)).toBe('a! 1,000');
  });

  test('gives a copy', () => {
    const { app } = assemblyWith(files);
    app.serialize('en').messages['error-b'][0] = 'changed';
    expect(app.ftl('error-b', { n: 1 })).toBe('1');
  });
});

describe('reload', () => {
  test('swaps every locale at once, also for an ftl that was taken before', async () => {
    const dir = folderWith(BASIC);
    const app = await loadAssembly({ dir });
    const { ftl } = app;
    writeFiles(dir, { 'en/a.ftl': 'hi = new', 'it/a.ftl': 'hi = new', 'fr/a.ftl': '' });
    const seen = new Set();
    const look = () => seen.add(`${ftl('hi')} ${app.forLocale('it')('hi')}`);
    let isDone = false;
    const reloading = app.reload().then(() => (isDone = true));
    for (look(); !isDone; look()) await new Promise(setImmediate);
    await reloading;
    expect([[...seen], app.locales]).toEqual([
      ['Hi Ciao', 'new new'],
      ['en', 'fr', 'it'],
    ]);
  });

  test('that fails leaves the old texts, and the next one works', async () => {
    const { app, dir } = assemblyWith(BASIC);
    rmSync(join(dir, 'en'), { recursive: true });
    await expect(app.reload()).rejects.toThrow('The default locale "en" has no .ftl files');
    expect(app.ftl('hi')).toBe('Hi');
    writeFiles(dir, { 'en/b.ftl': 'hi = back' });
    await app.reload();
    expect(app.ftl('hi')).toBe('back');
  });
});

test.each([
  [{ dir: '/no/such/folder' }, /folder of locales .*folder does not exist\. Create it/],
  [{ defaultLocale: 'it-IT' }, /"it-IT" has no \.ftl files.* set "defaultLocale" to 'it'/],
  [{ overrides: '/no/such' }, /take it out of "overrides"/],
  [{ locale: 'en' }, /no option "locale"\. The options there are dir, defaultLocale/],
  [{ locales: 'en' }, /"locales" must be an array of strings/],
  [{ timeZone: 'Mars/Olympus' }, /"timeZone" must be an IANA time zone/],
  [{ functions: { shout() {} } }, /upper-case names/],
])('%j is refused with the cure', async (options, message) => {
  const dir = folderWith(BASIC);
  expect(() => loadAssemblySync({ dir, ...options })).toThrow(message);
  await expect(loadAssembly({ dir, ...options })).rejects.toThrow(message);
});

test('it all works in worker threads, also when one is stopped in the middle of a load', () => {
  const work = `const { parentPort, workerData: dir } = require('node:worker_threads');
    const { loadAssembly, withLocale } = require('ftlkit/node');
    const { FluentBundle } = require('ftlkit/native');
    loadAssembly({ dir }).then(async (app) => {
      await app.reload();
      const bundle = new FluentBundle('de');
      bundle.addResource('m = { $n }');
      parentPort.postMessage(withLocale('it', () => app.ftl('hi')) + bundle.formatMany([{ id: 'm', args: { n: 1.5 } }]));
      for (;;) await app.reload();
    });`;
  const code = `import { Worker } from 'node:worker_threads';
    import { once } from 'node:events';
    const run = async () => {
      const worker = new Worker(${JSON.stringify(work)}, { eval: true, execArgv: [], workerData: process.argv[1] });
      const [text] = await once(worker, 'message');
      await worker.terminate();
      return text;
    };
    console.log(JSON.stringify([...await Promise.all([run(), run(), run()]), await run()]));`;
  expect(runModule(code, { args: [folderWith(BASIC)] })).toEqual(Array(4).fill('Ciao1,5'));
});
