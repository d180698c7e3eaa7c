// Text that is not written right in JSX: where `extract` follows it, and where it has to leave it.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { repository, writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { mustRun } from '../../../../test/support/next.js';

const RENDER = `import { existsSync } from 'node:fs';
import { loadAssemblySync } from 'ftlkit/node';
import { FluentProvider } from 'ftlkit/react';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Page } from './built.mjs';
const bundle = existsSync('locales') && loadAssemblySync({ useIsolating: false }).serialize(process.argv[2]);
const page = [0, 1, 10, 2026].map((n) => h(Page, { n, key: n }));
const onError = (error) => { throw error; };
console.log(renderToStaticMarkup(bundle ? h(FluentProvider, { bundle, onError }, page) : page).replace(/<meta[^>]*>/g, ''));`;

function appWith(files) {
  const root = folderWith(files);
  symlinkSync(join(repository, 'node_modules'), join(root, 'node_modules'), 'junction');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  function render(entry, locale = 'en') {
    buildSync({
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: '.out/built.mjs',
      bundle: true,
      packages: 'external',
      format: 'esm',
      jsx: 'automatic',
      logLevel: 'error',
    });
    return mustRun(
      process.execPath,
      ['.out/render.mjs', locale],
      writeFiles(root, { '.out/render.mjs': RENDER }),
    );
  }
  function extract(...args) {
    const { stdout, stderr, status } = ftlkit(root, ['extract', ...args]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return { stdout, left: stdout.match(/(?<=:\d+ +").*?(?=": )/g) ?? [] };
  }
  const messages = () =>
    readdirSync(join(root, 'locales/en'))
      .map((name) => read(`locales/en/${name}`))
      .join('');
  return { root, read, render, extract, messages };
}

const page = (body, head = '') => `${head}\nexport function Page({ n }) {\n  ${body}\n}\n`;
const FIELD = 'const Field = ({ label, ...rest }) => <label {...rest}>{label}</label>;';
const LINKS =
  "export const links = [{ label: 'Home', href: '/' }, { label: 'API', href: '/api', hint: 'For coders' }];";

test.each([
  [
    'a prop that is rendered',
    page('return <Field label="Product name" id="Not text" />;', FIELD),
    ['Product name'],
  ],
  [
    'a default parameter',
    page(
      'return <><Empty /><Empty text={null} /></>;',
      "function Empty({ text = 'No results' }) { return <p>{text}</p>; }",
    ),
    ['No results'],
  ],
  [
    'a variable',
    page("const title = n ? 'Edit it' : `Add item ${n}`;\n  return <h1>{title}</h1>;"),
    ['Edit it', 'Add item { $n }'],
  ],
  [
    'state',
    page(
      "const [error, setError] = useState('Not yet');\n  return <b onClick={() => setError('It failed')}>{error}</b>;",
      "import { useState } from 'react';",
    ),
    ['Not yet', 'It failed'],
  ],
  [
    'data that is mapped',
    page('return links.map(({ label, hint }) => <a key={label} title={hint}>{label}</a>);', LINKS),
    ['Home', 'API', 'For coders'],
  ],
  [
    'data that goes through a prop',
    page(
      'return <Menu items={links} />;',
      `${LINKS}\nconst Menu = ({ items }) => items.filter(Boolean).map((item) => <p>Go to {item.label}</p>);`,
    ),
    ['Home', 'API', 'Go to { $itemLabel }'],
  ],
  [
    'a word that is a label',
    page(
      'return tabs.map((tab) => <p title={tab.label.charAt(0)}>{tab.label}</p>);',
      "const tabs = [{ label: 'monthly', id: 'monthly' }];",
    ),
    ['monthly'],
  ],
  [
    'a table by key',
    page('return <p>{NAMES[n]}</p>;', "const NAMES = { 0: 'Nothing', 1: 'Single' };"),
    ['Nothing', 'Single'],
  ],
  [
    'what a function returns',
    page(
      'return <p>{size(n)}</p>;',
      "function size(n) { if (n > 5) return 'Large'; return 'Small'; }",
    ),
    ['Large', 'Small'],
  ],
])('%s is moved, and the page stays the same', (_, code, texts) => {
  const { render, extract, messages } = appWith({ 'page.jsx': code });
  const before = render('page.jsx');
  expect(extract().left).toEqual([]);
  expect(
    messages()
      .match(/(?<=^\S+ = ).*/gm)
      .toSorted(),
  ).toEqual(texts.toSorted());
  expect(render('page.jsx')).toBe(before);
  expect(extract().stdout).toContain('0 new messages. Moved 0 texts, and left 0.');
});

test.each([
  [
    'compared',
    page("const tab = 'Overview';\n  return <p hidden={n === tab}>{tab}</p>;"),
    'uses it as data',
  ],
  [
    'a key',
    page('return tabs.map((tab) => <p id={ids[tab]}>{tab}</p>);', "const tabs = ['Overview'];"),
    'uses it as data',
  ],
  [
    'a value',
    page(
      'return tabs.map((tab) => <option value={tab}>{tab}</option>);',
      "const tabs = ['Overview'];",
    ),
    'uses it as data',
  ],
  [
    'sent',
    page("const tab = 'Overview';\n  track(tab);\n  return <p>{tab}</p>;"),
    'goes into track()',
  ],
  [
    'compared in a component',
    page(
      'return <Tab title="Overview" />;',
      'const Tab = ({ title }) => <p hidden={title === open}>{title}</p>;',
    ),
    'uses it as data',
  ],
  [
    'beside data from elsewhere',
    page(
      'return <><Menu items={tabs} /><Menu items={load()} /></>;',
      "const tabs = [{ label: 'Overview' }];\nconst Menu = ({ items }) => items.map((item) => <p>{item.label}</p>);",
    ),
    'cannot become a message',
  ],
  [
    'in a schema',
    "import { z } from 'zod';\nexport const name = z.string().min(2, 'Overview');",
    'a schema takes only strings',
  ],
])('a string that is %s is left', (_, code, reason) => {
  const { root, read, extract } = appWith({ 'page.jsx': code, 'locales/en/app.ftl': '' });
  const { stdout, left } = extract();
  expect(read('page.jsx')).toBe(code);
  expect([left, stdout]).toEqual([['Overview'], expect.stringContaining(reason)]);
  expect(ftlkit(root, ['check', '--on', 'hard-coded-text']).stdout).toContain(
    '"Overview" is in no message',
  );
});

test('a number reaches a plural as a number, and prints as it did', () => {
  const { root, render, extract, messages } = appWith({
    'page.jsx': page('return <p>{n} rows</p>;'),
  });
  const before = render('page.jsx');
  extract();
  writeFiles(root, {
    'locales/pl/a.ftl': messages().replace(
      '{ $n } rows',
      '{ $n ->\n [many] { $n } wierszy\n *[other] { $n } wiersza\n}',
    ),
  });
  expect([render('page.jsx'), render('page.jsx', 'pl')]).toEqual([
    before,
    expect.stringMatching(/10 wierszy.*2026 wierszy/),
  ]);
});

test.each([
  [
    "{n} stor{n === 1 ? 'y' : 'ies'} left",
    '[one] { $n } story left\n       *[other] { $n } stories left',
  ],
  ["{n} {n > 1 ? 'files' : 'file'}", '[0] { $n } file\n        [one] { $n } file'],
  ["{n !== 1 ? `${n} files` : 'One file'}", '[one] One file\n       *[other] { $n } files'],
  ["You can upload{n ? ` ${n} files` : ' one file'}", '*[false] You can upload one file'],
])('%s becomes one message with whole sentences', (jsx, variants) => {
  const { render, extract, messages } = appWith({ 'page.jsx': page(`return <p>${jsx}</p>;`) });
  const before = render('page.jsx');
  expect(extract().stdout).toContain('1 new message.');
  expect([messages(), render('page.jsx')]).toEqual([expect.stringContaining(variants), before]);
});

test('the space beside an icon stays in the JSX', () => {
  const { read, extract } = appWith({
    'user.jsx': page('return <Button><svg /> Add user</Button>;'),
  });
  extract();
  expect(read('user.jsx')).toMatch(/<svg \/> \{ftl\('\S+add-user'\)\}/);
});

test("toasts, installed components and the team's own sinks are known, and a comment keeps a text", () => {
  const { extract, messages } = appWith({
    'fluent.config.json':
      '{ "extract": { "props": ["motto"], "functions": ["notify"], "ignore": ["legacy/"] } }',
    'legacy/old.jsx': page('return <p>Old page</p>;'),
    'page.jsx': page(
      `toast.success('Saved', { description: 'All done' }); notify('Sent'); console.log('Debug only');
  // ftlkit-keep
  toast('Kept as typed');
  return <Kit helperText="Some help" motto="Be kind" mystery="Who knows" className="flex gap-2" />;`,
      "import { toast } from 'sonner';\nimport { Kit, notify } from 'kit';",
    ),
  });
  expect(extract().left).toEqual(['Who knows']);
  expect(messages().match(/(?<== ).*/g)).toEqual([
    'Saved',
    'All done',
    'Sent',
    'Some help',
    'Be kind',
  ]);
});

test('a Next app gets generateMetadata, a file per feature, and no edits to what it does not reach', () => {
  const untouched = {
    'scripts/template.jsx': page('return <p>A template</p>;'),
    'app/solid.jsx': page('return <p>In Solid</p>;', "import 'solid-js';"),
  };
  const { root, read, extract } = appWith({
    ...untouched,
    'package.json': '{ "devDependencies": { "prettier": "3" } }',
    'app/layout.jsx':
      'export default function layout({ children }) {\n  return <html><body><img alt="Our logo" />{children}</body></html>;\n}\n',
    'app/(shop)/cart/page.jsx':
      "import '../../solid';\nexport const metadata = { title: 'Your cart', robots: 'No index' };\nexport default () => null;\n",
  });
  ftlkit(root, ['init', '--in-place']);
  expect(extract().stdout).toContain(
    "npx prettier --write 'app/(shop)/cart/page.jsx' app/layout.jsx",
  );
  expect(read('app/(shop)/cart/page.jsx')).toMatch(
    /export async function generateMetadata\(\) \{\n.*await getFtl\(\);\n.*title: ftl\(/,
  );
  expect(read('app/layout.jsx').match(/.*await getFtl.*/g)).toEqual([
    '  const { ftl, locale, dir } = await getFtl();',
  ]);
  expect(['app', 'cart'].map((name) => read(`locales/en/${name}.ftl`).match(/(?<== ).*/g))).toEqual(
    [['Our logo'], ['Your cart']],
  );
  for (const [name, code] of Object.entries(untouched)) expect(read(name)).toBe(code);
});

test("a field's type becomes Message, unless TypeScript refuses that", () => {
  const { read, extract } = appWith({
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        strict: true,
        skipLibCheck: true,
        jsx: 'react-jsx',
        module: 'preserve',
        lib: ['es2022', 'dom'],
        types: [],
      },
    }),
    'types.ts':
      'export interface Link { label: string }\nexport interface Tab { name: string }\nexport const size = (tab: Tab): number => tab.name.length;',
    'data.ts':
      "import type { Link, Tab } from './types';\nexport const links: Link[] = [{ label: 'Home' }];\nexport const tabs: Tab[] = [{ name: 'Overview' }];",
    'page.tsx':
      "import { links, tabs } from './data';\nexport const Page = () => <>{links.map((link) => <a>{link.label}</a>)}\n{tabs.map((tab) => <b>{tab.name}</b>)}</>;",
  });
  const { left, stdout } = extract();
  expect([left, stdout]).toEqual([['Overview'], expect.not.stringContaining('Run tsc')]);
  expect(read('types.ts')).toMatch(/label: Message \}\n.*name: string/);
  expect(read('page.tsx')).toMatch(/ftl.message\(link.label\)[^]*\{tab.name\}/);
});
