import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startEditor } from '../../../../test/support/editor.js';
import { writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { appWithHistory } from '../../../../test/support/history.js';

const [EN, PL, PAGE] = ['locales/en/app.ftl', 'locales/pl/app.ftl', 'page.tsx'];
const APP = {
  'package.json': '{}',
  [EN]: `-brand = Acme
# Greets whoever signs in.
hello = Hello, <b>{ $name }</b>, from { -brand }
items = { $count ->
    [one] One item
   *[other] { $count } items
}
login = Log in
    .title = Go { hello }
`,
  [PL]: `-brand = Akme
hello = 😀 Cześć, <b>{ $name }</b>, od { -brand }
items = { $count ->
    [one] Jedna rzecz
    [few] { $count } rzeczy
    [many] { $count } rzeczy!
   *[other] { $count } rzeczy?
}
login = Zaloguj
    .title = Idź { hello }
`,
  [PAGE]: `import { useFtl } from 'ftlkit/react';
export function Page() {
  const { ftl } = useFtl();
  return ['😀', ftl('hello', { name: 'A' }), ftl('items', { count: 1 }), ftl('login'), ftl('login.title', { name: 'A' })];
}
`,
};
const SLOWLY = { timeout: 30_000 };

async function editorIn(root) {
  const editor = await startEditor(root);
  onTestFinished(async () => {
    expect(editor.logged).toEqual([]);
    expect(await editor.stop()).toBe(0);
  });
  return Object.assign(editor, { root });
}
const editorWith = (files) => editorIn(folderWith({ ...APP, ...files }));

describe('findings', () => {
  test('follow unsaved text, and underline exactly what is wrong', async () => {
    const editor = await editorWith();
    expect(await editor.findings(PL)).toEqual([]);
    for (const [from, to, expected] of [
      ['$name', '$imie', ['unknown-variable $imie']],
      ['od { -brand }', 'od { -marka }', ['unknown-reference -marka']],
      ['</b>', '', ['unbalanced-tag <b>']],
      ['[few]', '[two]', ['plural-category [two]']],
      ['login =', 'stary = X\nlogin =', ['obsolete-translation stary']],
    ]) {
      await editor.type(PL, APP[PL].replace(from, to));
      expect(await editor.findings(PL)).toEqual(expect.arrayContaining(expected));
    }
    await editor.type(PL, APP[PL]);
    expect(await editor.findings(PL)).toEqual([]);
  });

  test('are those of check, with its options', async () => {
    const app = appWithHistory({
      ...APP,
      'fluent.config.json': '{ "check": { "off": ["slip"] } }',
      [EN]: `${APP[EN]}idle = Hi $name\n`,
      [PL]: `${APP[PL].replace('$name', '$imie')}idle = Hej $name\nbroken = {\n`,
    });
    const editor = await editorIn(app.root);
    for (const name of [EN, PL]) {
      const expected = app.findings().filter(({ file }) => file === name);
      const found = (await editor.diagnostics(name)).map(({ message, range: { start } }) => [
        start.line + 1,
        start.character + 1,
        message,
      ]);
      expect(found).not.toEqual([]);
      expect(found.toSorted()).toEqual(
        expected.map(({ line, column, message }) => [line, column, message]).toSorted(),
      );
    }
  });

  test('of a translation follow the unsaved source, and a missing message names all its locales', async () => {
    const editor = await editorWith({ 'locales/de/app.ftl': APP[EN] });
    await editor.diagnostics(PL);
    await editor.type(EN, `${APP[EN].replace('$name', '$who')}new = New { login }\n`);
    expect((await editor.diagnostics(EN)).map(({ message }) => message)).toContain(
      '"new" is not translated into de, pl, so it falls back.',
    );
    await expect
      .poll(() => editor.findings(PL), SLOWLY)
      .toEqual(expect.arrayContaining(['unknown-variable $name', 'missing-translation -brand']));
  });

  test.each([
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
  ])('and renames fit a file with %s line ends', async (_, convert) => {
    const editor = await editorWith({ [PL]: convert(APP[PL].replace('Idź', '{ $x } Idź')) });
    expect(await editor.findings(PL)).toEqual(['unknown-variable $x']);
    const before = editor.textOf(PL);
    editor.apply(await editor.ask('rename', PL, '{ h‸ello }', { newName: 'hi' }));
    expect(editor.textOf(PL)).toBe(before.replaceAll('hello', 'hi'));
  });
});

test('completion offers what fits into a half-typed entry', async () => {
  const editor = await editorWith({
    [EN]: `${APP[EN]}role = { $role ->\n [admin] A\n *[other] B\n}\n`,
  });
  for (const [typed, expected] of [
    ['hello = { $‸', ['$name', '-brand', 'NUMBER', 'DATETIME', 'LIST', 'RELATIVETIME']],
    ['hello = 😀 $‸', ['$name']],
    ['hello = A <‸', ['<b>', '</b>']],
    ['hello = Wor‸', []],
    ['hello = { "a ‸', []],
    ['hello = A\n# A comment { ‸', []],
    ['items = { $count ->\n  [one] A { $count }\n  [‸', ['few', 'many', 'other']],
    ['items = { NUMBER($count, type: "ordinal") ->\n  *[‸', ['other']],
    ['role = { $role ->\n  [‸', ['admin', 'other']],
    ['login = A\n  .title = $‸', ['$name']],
  ]) {
    await editor.type(PL, `-brand = Akme\n${typed.replace('‸', '')}\nnext = Next\n`);
    const items = await editor.ask('completion', PL, typed);
    expect(
      items.map(({ label }) => label),
      typed,
    ).toEqual(expected);
  }
});

test('a variable that is completed in text gets its braces', async () => {
  const editor = await editorWith();
  await editor.type(PL, 'hello = 😀 $n');
  const [{ textEdit }] = await editor.ask('completion', PL, '$n‸');
  expect(textEdit).toEqual({
    newText: '{ $name }',
    range: { start: { line: 0, character: 11 }, end: { line: 0, character: 13 } },
  });
});

test('hover shows the source, its comment and each variant, all as text', async () => {
  const editor = await editorWith({ [EN]: `${APP[EN]}# [x](command:y) \`\`\`\nodd = Odd\n` });
  const hover = async (...place) => (await editor.ask('hover', ...place)).contents.value;
  expect(await hover(PL, 'he‸llo =')).toMatch(
    /hello = Hello, <b>[^]*Greets whoever[^]*Cześć, <b>Ada<\/b>, od Akme/,
  );
  expect(await hover(PL, 'Je‸dna')).toContain(
    '[one] Jedna rzecz\n[few] 2 rzeczy\n[many] 5 rzeczy!\n[other] 1,5 rzeczy?',
  );
  expect(await hover(PL, '{ -br‸and }')).toMatch(/Acme[^]*Akme/);
  expect(await hover(EN, 'o‸dd =')).toContain('````fluent\n# [x](command:y) ```\n````');
});

test('definitions, references and the outline', async () => {
  const editor = await editorWith();
  const ask = async (...request) => (await editor.ask(...request)).map(editor.describe);
  expect(await ask('definition', PL, 'it‸ems')).toEqual([`${EN}:4 items`]);
  expect(await ask('definition', PL, 'I‸dź')).toEqual([`${EN}:9 .title`]);
  expect(await ask('definition', PL, '{ -b‸rand }')).toEqual([`${PL}:1 -brand`]);
  expect(await ask('definition', PAGE, "'login.t‸itle'")).toEqual([`${EN}:9 .title`]);
  expect(await editor.ask('definition', PAGE, "name: '‸A'")).toBeNull();
  const all = [`${EN}:3`, `${EN}:9`, `${PL}:2`, `${PL}:10`, `${PAGE}:4`].map(
    (place) => `${place} hello`,
  );
  expect(
    await ask('references', PAGE, "'h‸ello'", { context: { includeDeclaration: true } }),
  ).toEqual(all);
  expect(await ask('references', EN, '‸hello =', { context: {} })).toEqual([
    all[1],
    all[3],
    all[4],
  ]);
  const outline = await editor.ask('documentSymbol', EN, '‸');
  expect(
    outline.map(({ name, children, range }) => [
      name,
      range.end.line,
      ...children.map((each) => each.name),
    ]),
  ).toEqual([
    ['-brand', 0],
    ['hello', 2],
    ['items', 6],
    ['login', 8, '.title'],
  ]);
});

describe('rename', () => {
  test('changes every locale, the unsaved code and the ledger, and a stale translation stays stale', async () => {
    const app = appWithHistory({ ...APP, 'locales/de/app.ftl': '\ufefflogin = Anmelden\n' });
    app.run('sync');
    app.commit({ [EN]: APP[EN].replace('Log in', 'Sign in') });
    const editor = await editorIn(app.root);
    await editor.type(
      PAGE,
      `// 😀\nconst ID = 'login';\n${APP[PAGE].replace("ftl('login')", 'ftl(ID)')}`,
    );
    const names = editor.apply(
      await editor.ask('rename', PAGE, "= 'lo‸gin'", { newName: 'sign-in' }),
    );
    app.write(Object.fromEntries(names.map((name) => [name, editor.textOf(name)])));
    expect(names.filter((name) => app.read(name).includes('login'))).toEqual([]);
    expect(app.read(PAGE)).toMatch(/ID = 'sign-in'[^]*'sign-in.title'/);
    expect(app.read('locales/de/app.ftl')).toBe('sign-in = Anmelden\n');
    expect(app.stale()).toEqual(['de sign-in', 'pl sign-in']);
  });

  test.each([
    [{}, 'items', /"items" is taken/],
    [{}, 'no id', /is no id/],
    [
      { 'data.ts': "export const rows = { a: 'hello' };" },
      'hi',
      /Nothing was renamed, because at data.ts:1:26 .* "npx ftlkit rename hello hi"/,
    ],
    [{ 'locales/de/app.ftl': 'hello = {' }, 'hi', /Mend this first/],
  ])('is refused rather than done by half: %j', async (files, newName, reason) => {
    const editor = await editorWith(files);
    await expect(editor.ask('rename', EN, 'h‸ello =', { newName })).rejects.toThrow(reason);
  });

  test("takes a key of next-intl's below its namespace", async () => {
    const editor = await editorWith({
      [EN]: `${APP[EN]}Cart-title = Cart\n`,
      'cart.tsx': `import { useTranslations } from 'ftlkit/compat/next-intl';
export function Cart() { const t = useTranslations('Cart'); return t('title'); }`,
    });
    expect((await editor.ask('hover', 'cart.tsx', "'ti‸tle'")).contents.value).toMatch(
      /= Cart[^]*Missing in pl\./,
    );
    editor.apply(await editor.ask('rename', 'cart.tsx', "'ti‸tle'", { newName: 'heading' }));
    expect(editor.textOf('cart.tsx')).toContain("t('heading')");
    expect(editor.textOf(EN)).toContain('Cart-heading = Cart');
  });
});

describe('quick fixes', () => {
  const fixAt = async (editor, place) =>
    (await editor.ask('codeAction', PL, place, { context: { diagnostics: [] } }))[0];

  test('add the missing messages and attributes of this file alone', async () => {
    const editor = await editorWith({
      [PL]: 'login = Zaloguj\n',
      'locales/en/other.ftl': 'other = Other\n',
    });
    editor.apply((await fixAt(editor, '‸login')).edit);
    expect(editor.textOf(PL)).toMatch(
      /^login = Zaloguj\n {4}.title = Go \{ hello \}\n\nhello = Hello[^]*\nitems = [^]*\n\}\n$/,
    );
    expect((await editor.findings(PL)).join()).not.toMatch(/missing|syntax/);
  });

  test('add the plural variants of the language, also around a nested select', async () => {
    const inner = '{ $x ->\n        [a] A\n       *[b] B { $count }\n    } end';
    const editor = await editorWith();
    await editor.type(PL, `items = { $count ->\n    [one] Jedna\n   *[other] ${inner}\n}\n`);
    const fix = await fixAt(editor, '*[ot‸her]');
    expect(fix.title).toMatch(/^Add \[few\], \[many\],/);
    editor.apply(fix.edit);
    expect(editor.textOf(PL)).toBe(
      `items = { $count ->\n    [one] Jedna\n    [few] ${inner}\n    [many] ${inner}\n   *[other] ${inner}\n}\n`,
    );
  });

  test('accept one stale translation, and typing in another one mends that', async () => {
    const app = appWithHistory(APP);
    app.run('sync');
    app.commit({ [EN]: APP[EN].replace('Log in', 'Sign in').replace('One item', 'An item') });
    const editor = await editorIn(app.root);
    expect(await editor.findings(PL)).toEqual([
      'stale-translation items',
      'stale-translation login',
    ]);
    await editor.type(PL, APP[PL].replace('Jedna', 'Jakaś'));
    expect(await editor.findings(PL)).toEqual(['stale-translation login']);
    await editor.run((await fixAt(editor, 'lo‸gin')).command);
    await expect.poll(() => editor.findings(PL), SLOWLY).toEqual([]);
    expect(app.stale()).toEqual(['pl items']);
  });
});

describe('real editing', () => {
  test('no half-typed text makes a request fail', async () => {
    const editor = await editorWith();
    const cuts = fc.tuple(
      fc.nat(APP[PL].length),
      fc.nat(12),
      fc.constantFrom('', '{', '}', '"', '[', '->', '\n', '😀', '$', '.'),
    );
    for (const [at, length, typed] of fc.sample(cuts, { seed: 28, numRuns: 120 })) {
      const before = APP[PL].slice(0, at) + typed;
      await editor.type(PL, before + APP[PL].slice(at + length));
      expect((await editor.findings(PL)).join()).not.toContain('config');
      for (const method of [
        'completion',
        'hover',
        'definition',
        'prepareRename',
        'documentSymbol',
        'codeAction',
      ])
        await editor.ask(method, PL, `${before}‸`);
    }
  });

  test.each([
    ['throws', 'throw new Error("oops");'],
    ['prints and exits', 'console.log("oops"); process.exit(1);'],
  ])(
    'a config that %s is named, the old settings stay, and its cure is noticed',
    async (_, code) => {
      const good = "export default { defaultLocale: 'en' };";
      const editor = await editorWith({
        'fluent.config.mjs': code,
        [PL]: `${APP[PL].replace('$name', '$imie')}a = {`,
      });
      const codes = async () => (await editor.diagnostics(PL)).map((each) => each.code);
      expect(await codes()).toEqual(['config', 'syntax']);
      writeFiles(editor.root, { 'fluent.config.mjs': good });
      await expect.poll(codes, SLOWLY).toEqual(['syntax', 'unknown-variable', 'unknown-variable']);
      writeFiles(editor.root, { 'fluent.config.mjs': code });
      await expect
        .poll(codes, SLOWLY)
        .toEqual(['config', 'syntax', 'unknown-variable', 'unknown-variable']);
      await expect(editor.ask('rename', EN, 'i‸tems', { newName: 'x' })).rejects.toThrow(
        'Mend the config',
      );
    },
  );

  test('a switch of branch is noticed, also one that takes the source away, and the types follow', async () => {
    const app = appWithHistory({ ...APP, '.gitignore': '*.d.ts' });
    app.run('types');
    app.git('switch', '-c', 'other');
    app.commit({ [EN]: `${APP[EN]}added = Added\n`, 'locales/fr/app.ftl': 'added = Ajouté\n' });
    app.git('switch', 'main');
    const editor = await editorIn(app.root);
    expect(await editor.findings(PL)).toEqual([]);
    app.git('switch', 'other');
    await expect.poll(() => editor.findings(PL), SLOWLY).toEqual(['missing-translation -brand']);
    expect(app.read('ftlkit-env.d.ts')).toContain('added');
    rmSync(join(app.root, 'locales/en'), { recursive: true });
    await expect.poll(() => editor.findings(PL), SLOWLY).toEqual(['config -brand']);
    app.git('switch', '--force', 'main');
    await expect.poll(() => editor.findings(PL), SLOWLY).toEqual([]);
  });

  test('apps in one linked workspace keep their own settings, in paths with spaces', async () => {
    const config = (options) => JSON.stringify(options);
    const outer = folderWith({
      'real/my shop/fluent.config.json': config({ defaultLocale: 'de' }),
      'real/my shop/locales/de/ä b.ftl': 'a = A\nb = B\n',
      'real/my shop/locales/en/ä b.ftl': 'a = A\n',
      'real/blog/fluent.config.json': config({ dir: '../texts' }),
      'real/docs/fluent.config.json': config({ dir: '../texts' }),
      'real/texts/en/a.ftl': 'c = C\n',
      'real/texts/de/a.ftl': 'c = { $x }\n',
      'real/loose.ftl': 'a = { b }\nc = {',
      'outside/fluent.config.cjs': "require('node:fs').writeFileSync(__dirname + '/ran', '');",
      'outside/locales/en/a.ftl': 'a = A\n',
    });
    symlinkSync(join(outer, 'real'), join(outer, 'link'), 'junction');
    const editor = await editorIn(join(outer, 'link'));
    expect(await editor.findings('my shop/locales/en/ä b.ftl')).toEqual(['missing-translation a']);
    expect(
      (await editor.ask('definition', 'my shop/locales/en/ä b.ftl', '‸a')).map(editor.describe),
    ).toEqual(['my shop/locales/de/ä b.ftl:1 a']);
    expect(await editor.findings('texts/de/a.ftl')).toEqual(['unknown-variable $x']);
    await expect(editor.ask('rename', 'texts/de/a.ftl', '‸c', { newName: 'd' })).rejects.toThrow(
      'reads the same files',
    );
    expect((await editor.diagnostics('loose.ftl')).map(({ code }) => code)).toEqual([
      'config',
      'syntax',
    ]);
    expect(await editor.findings('../outside/locales/en/a.ftl')).toEqual(['config a']);
    expect(existsSync(join(outer, 'outside/ran'))).toBe(false);
  });
});
