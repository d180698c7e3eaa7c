import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { createNextProject } from './next-project.js';
import { publicMessages, sliceMessages } from '../server/audience.js';
import { scanServerIds } from './server-ids.js';
import { planRoute } from './route-slice.js';

const IDS = 'a b c error-x error-y login login.title x-title'.split(' ');
const MESSAGES = Object.fromEntries(IDS.map((id) => [id, id]));
const PAGE = 'app/[locale]/page.tsx';
const client = (code) => `'use client'; export default function C() { ${code} }`;

function planOf(files, file = PAGE, config = {}, nextConfig = {}) {
  const root = folderWith(files);
  if (files['packages/ui/package.json'])
    symlinkSync(join(root, 'packages/ui'), join(root, 'node_modules/ui'), 'dir');
  return planRoute(
    join(root, file),
    join(root, 'app'),
    createNextProject(root, config, nextConfig),
  );
}

function sent(...args) {
  const { slice } = planOf(...args);
  const lists = { include: [], exclude: [], ...args[2]?.client };
  return Object.keys(sliceMessages(MESSAGES, MESSAGES, slice, lists))
    .toSorted()
    .join(' ');
}

test.each([
  ["ftl('a'); ftl.rich('b'); <Ftl id=\"c\" />; ftl.attrs('login')", ''],
  ["ftl(x ? 'a' : y ?? 'b'); ftl(`error-${code}`); <Ftl id={x ? 'c' : `login`} />", ''],
  ["const { ftl: t } = await getFtl(); t('a'); (await getFtl()).ftl('b')", ''],
  ["<Button label=\"a\" />; const ids = ['b']; ftl('login', { next: 'c' })", 'a b c'],
  ["type Id = 'a'; let id: 'b'; /* 'c' */", ''],
])('in a server module, %s sends "%s"', (code, ids) => {
  expect(sent({ [PAGE]: `export default async function P() { ${code} }` })).toBe(ids);
});

test.each([
  ['ftl(\'a\'); <Ftl id="b" />', 'a b'],
  ["ftl.attrs('login')", 'login login.title'],
  ["ftl('login.title')", 'login login.title'],
  ["ftl('error-' + code); ftl(kind + '-' + 'title')", 'error-x error-y x-title'],
  ['track(`${id}-title`); track(`error-${code}`)', ''],
  ['show(`error-${code}`); track(`${id}-title`); ftl(id)', 'error-x error-y'],
  ['ftl(`error-${code}`); const id = `${kind}-title`; ftl(id)', 'error-x error-y x-title'],
  ["const key = `${a}-${b}`, size = `${n}x`, all = '*'; ftl(key)", ''],
])('in a client module, %s sends "%s"', (code, ids) => {
  expect(sent({ [PAGE]: client(code) })).toBe(ids);
});

test('a module without a directive is on the side of whoever imports it', () => {
  const shared = {
    'shared.tsx': "export const S = () => ftl('a');",
    'island.tsx': "'use client'; export { S } from './shared';",
  };
  expect(sent({ ...shared, [PAGE]: "import { S } from '../../shared';" })).toBe('');
  expect(sent({ ...shared, [PAGE]: "import { S } from '../../island';" })).toBe('a');
});

test('what a Server Action formats stays on the server', () => {
  const action = "'use server'; export async function act() { return x ? ftl('a') : 'b' }";
  expect(
    sent({ 'action.ts': action, [PAGE]: "'use client'; import { act } from '../../action';" }),
  ).toBe('b');
});

test.each([
  ["import { A } from '@/ui';", 'a'],
  ["import { B } from '@/ui';", 'b'],
  ["import { C } from '@/ui';", 'c'],
  ["import type { A } from '@/ui'; import { type B } from '@/ui';", ''],
  ["import * as all from '@/ui';", 'a b c'],
  ["const B = dynamic(() => import('@/ui/b.js'));", 'b'],
  ['const any = import(`../../ui/${name}`);', 'a b c'],
  ["export { default } from '@/ui/a';", 'a'],
])('through a barrel and an alias, %s sends "%s"', (code, ids) => {
  const files = {
    'tsconfig.json': '{ /* comment */ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'ui/index.ts':
      "export { default as A } from './a'; import B from './b'; export { B }; export * from './c'; export * from './index';",
    'ui/a.tsx': client("ftl('a')"),
    'ui/b.tsx': client("ftl('b')"),
    'ui/c.tsx': "'use client'; export const { C } = make(() => ftl('c'));",
  };
  expect(sent({ ...files, [PAGE]: code })).toBe(ids);
});

test('workspace packages are followed, and installed ones only if they depend on ftlkit', () => {
  const files = {
    'packages/ui/package.json': '{ "exports": "./index.tsx" }',
    'packages/ui/index.tsx': client("ftl('a')"),
    'node_modules/ours/package.json': '{ "peerDependencies": { "ftlkit": "*" } }',
    'node_modules/ours/index.js': client("ftl('b')"),
    'node_modules/theirs/package.json': '{}',
    'node_modules/theirs/index.js': client("other('c')"),
  };
  expect(sent({ ...files, [PAGE]: "import 'ui'; import 'ours'; import 'theirs';" })).toBe('a b');
});

test('what a layout sent is not sent again, also where patterns overlap', () => {
  const files = {
    'app/[locale]/layout.tsx': client("ftl('a'); ftl('error-x'); ftl('login.title')"),
    'app/[locale]/(group)/template.tsx': client("ftl('a'); ftl('b')"),
    'app/[locale]/(group)/page.tsx': client(
      "ftl('a'); ftl('b'); ftl('c'); ftl(`error-${x}`); ftl('login')",
    ),
  };
  expect(Object.keys(files).map((file) => sent(files, file))).toEqual([
    'a error-x login login.title',
    'b',
    'c error-y',
  ]);
});

test('client.include goes with the root, and * turns slicing off', () => {
  const files = { 'app/[locale]/layout.tsx': '', [PAGE]: client("ftl('a')") };
  const both = (include) =>
    Object.keys(files).map((file) => sent(files, file, { client: { include } }));
  expect(both(['error-*'])).toEqual(['error-x error-y', 'a']);
  expect(both(['*'])).toEqual([IDS.join(' '), '']);
});

test("an error page's messages go only with the routes that it stands in for", () => {
  const files = {
    'app/[locale]/layout.tsx': '',
    [PAGE]: '',
    'app/[locale]/shop/cart/page.tsx': '',
  };
  const all = { ...files, 'app/[locale]/shop/error.tsx': client("ftl('a')") };
  expect(Object.keys(files).map((file) => sent(all, file))).toEqual(['', '', 'a']);
});

test('a route outside [locale] that shows no messages is left alone', () => {
  expect(
    planOf({ 'app/admin/page.tsx': client("other('a')") }, 'app/admin/page.tsx').slice,
  ).toBeUndefined();
});

test('useFtl() is found in an async function, and not in a component inside one', () => {
  expect(
    planOf({ [PAGE]: 'export default async function P() { useFtl() }' }).own.asyncHook,
  ).toMatchObject({ offset: 36 });
  expect(
    planOf({ [PAGE]: 'export default async function P() { const C = () => useFtl() }' }).own
      .asyncHook,
  ).toBeUndefined();
});

test('an error page that alone shows messages still gets them', () => {
  const files = {
    'app/layout.tsx': '',
    'app/error.tsx': `${client("ftl('a')")} import 'ftlkit/react';`,
  };
  expect(sent(files, 'app/layout.tsx')).toBe('a');
});

test('what the elems of setup ask for goes with the root', () => {
  const files = { [PAGE]: '', 'setup.tsx': "export const elems = { help: () => ftl('a') };" };
  expect(sent(files, PAGE, { setup: 'setup.tsx' })).toBe('a');
});

const TABLES = {
  'tables.ts': `export const NAV = [{ href: link(), label: 'a' }]; export const loose = [{ label: fetchIt() }];
    export enum Kind { B = 'b' } export * from './more'; export default { one: 'c' };`,
  'more.ts': "export function labelOf(x) { if (x) return 'a'; return 'b'; }",
  'data.json': '{ "items": [{ "label": "c" }] }',
};
const IMPORTS = `import table, { NAV, loose, Kind, labelOf } from '../../tables'; import * as all from '../../tables';
  import data from '../../data.json'; import { Ftl as Text } from 'ftlkit/react';`;
const gapsIn = (code) =>
  planOf({ ...TABLES, [PAGE]: `${client(code)} ${IMPORTS}` }).gaps.map(({ kind }) => kind);

test.each([
  "ftl(x ? 'a' : y && 'b'); ftl(`error-${code}`); ftl('error-' + code); ftl.has('c')",
  "const ids = { x: 'a', y: 'b' } as const; ftl(ids[kind] ?? 'c')",
  "['a', 'b'].map((id) => ftl(id)); for (const id of ['a']) ftl(id)",
  'NAV.filter(isShown).map(({ label }) => <Text id={label} />); ftl(all.NAV[0].label)',
  'ftl(Kind.B); ftl(table[x]); ftl(labelOf(x)); data.items.map((item) => ftl(item.label))',
  'Object.entries(table).map(([key, id]) => ftl(id)); Object.keys(table).map((key) => ftl(key))',
  "const id = 'a'; useMemo(() => ftl(id), [ftl]); <Child ftl={ftl} />; use({ ftl })",
  "const { ftl: t } = useFtl(); t('a'); jsx(Text, { id: 'b' })",
])('%s needs no more than its slice', (code) => {
  expect(gapsIn(code)).toEqual([]);
});

test.each([
  'ftl(props.id)',
  'ftl.has(query)',
  '<Text {...props} />',
  'ftl(`${a}-${b}`)',
  "let id = 'a'; id = other; ftl(id)",
  "const id = 'a'; rows.map((id) => ftl(id))",
  'const ids = []; ids.map((id) => ftl(id))',
  'loose.map(({ label }) => ftl(label))',
  'const t = useFtl().ftl; t(id)',
  'describe(ftl)',
  'return useFtl().ftl',
  '<Context value={ftl} />',
  'const a = b.x, b = a.y; ftl(a)',
])('%s needs the rest', (code) => {
  expect(gapsIn(code)).toEqual(['id']);
});

test('an import that leads nowhere needs the rest, and an open call on the server does not', () => {
  expect(planOf({ [PAGE]: "import 'unknown-alias/x'; import 'a.css';" }).gaps).toHaveLength(1);
  expect(planOf({ [PAGE]: 'export default () => ftl(id)' }).gaps).toEqual([]);
});

test.each([
  ["import.meta.glob(['../../ui/**/*.{tsx,jsx}', '!x'])", 'a b'],
  ["require.context('../../ui', true, /b\\.tsx$/)", 'b'],
  ["import('../../ui/deep/' + name + '.tsx')", 'b'],
  ["import Text from '../../text.mdx'", 'a c login login.title'],
  ["import list from '../../list.yaml'", 'a b'],
  ["import '../../ui/own'", 'error-x'],
  ["'use client'; import 'sided'", 'a'],
])('as the bundler does, it follows %s', (code, ids) => {
  const files = {
    'ui/a.tsx': client("ftl('a')"),
    'ui/deep/b.tsx': client("ftl('b')"),
    'ui/own.web.js': client("ftl('error-x')"),
    'text.mdx':
      "import A from './ui/a'\n\n# It's b\n\n```js\nimport './ui/deep/b'\n```\n\n<A id=\"login\" />",
    'mdx-components.tsx': client("ftl('c')"),
    'list.yaml': 'items:\n  - a\n  - label: "b" # c d',
  };
  const turbopack = {
    resolveExtensions: ['.web.js'],
    resolveAlias: { sided: { browser: './ui/a.tsx' } },
  };
  expect(sent({ ...files, [PAGE]: code }, PAGE, {}, { turbopack })).toBe(ids);
});

test("an MDX page's messages come with its nearest layout", () => {
  const files = {
    'app/[locale]/layout.tsx': '',
    'app/[locale]/docs/layout.tsx': '',
    'app/[locale]/docs/intro/page.mdx': '<Copy label="a" />',
  };
  const config = { pageExtensions: ['tsx', 'mdx'] };
  expect(
    Object.keys(files)
      .slice(0, 2)
      .map((file) => sent(files, file, {}, config)),
  ).toEqual(['', 'a']);
});

test('client.exclude beats the code and client.include', () => {
  const config = { client: { include: ['*'], exclude: ['error-*', 'a', 'login.title'] } };
  expect(sent({ [PAGE]: client("ftl('a')") }, PAGE, config)).toBe('b c login x-title');
});

test.each([
  [
    { [PAGE]: "ftl('a'); ftl(`error-${x}`); ftl.attrs('login')" },
    'a error-x error-y login login.title',
  ],
  [{ 'app/api/route.ts': "const SUBJECTS = { x: 'a' }; ftl(SUBJECTS[kind])" }, 'a'],
  [{ 'app/api/route.ts': "const ids = { x: 'a' }; ftl(ids.x); ftl('b'); answer(ids, 'b')" }, ''],
  [
    {
      'job.ts': "import 'ftlkit/node'; const t = app.forLocale(x); t('a'); app.ltranslate(x, 'b')",
    },
    'a b',
  ],
  [{ [PAGE]: "ftl('a'); ftl('b')", 'far.tsx': client("ftl('a')") }, 'b'],
  [{ [PAGE]: "ftl('a')", 'behind-an-alias.tsx': "ftl('a')" }, ''],
  [{ 'act.ts': "'use server'; import './mail'", 'mail.tsx': '<Ftl id="a" />' }, 'a'],
])('of %j, "%s" stays on the server', (files, ids) => {
  const project = createNextProject(folderWith(files), {});
  const open = publicMessages(MESSAGES, { ...project.client, ...scanServerIds(project).ids });
  expect(IDS.filter((id) => !(id in open)).join(' ')).toBe(ids);
});

test.each([
  ['export default async () => 1', false],
  ['const Page = () => 1; export default Page', false],
  ['export function Page() {} export default Page', false],
  ["export { default } from './server'", false],
  ["'use client'; export default () => 1", true],
  ["export { default } from './client'", true],
  ["export { Passed as default } from './server'", true],
  ["import Page from './client'; export default Page", true],
  ["import C from './client'; let Page = () => 1; Page = C; export default Page", true],
  ["import C from './client'; const Page = wrap(C); export default Page", true],
  ["export { default } from './page'", true],
  ["export { default } from 'absent'", true],
])('%s may be a Client Component: %s', (code, expected) => {
  const files = {
    [PAGE]: code,
    'app/[locale]/client.tsx': client(''),
    'app/[locale]/server.tsx':
      "export default function S() {} export { default as Passed } from './client'",
  };
  expect(planOf(files).mayBeClient).toBe(expected);
});
