import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../../../test/support/folders.js';
import { createNextProject } from './next-project.js';
import { sliceBundle } from '../server/slice.js';
import { planRoute } from './route-slice.js';

const IDS = 'a b c error-x error-y login login.title x-title'.split(' ');
const BUNDLE = { messages: Object.fromEntries(IDS.map((id) => [id, id])) };
const PAGE = 'app/[locale]/page.tsx';
const client = (code) => `'use client'; export default function C() { ${code} }`;

function planOf(files, file = PAGE, config = {}) {
  const root = folderWith(files);
  if (files['packages/ui/package.json'])
    symlinkSync(join(root, 'packages/ui'), join(root, 'node_modules/ui'), 'dir');
  return planRoute(join(root, file), join(root, 'app'), createNextProject(root, config));
}

function sent(...args) {
  const { slice } = planOf(...args);
  return Object.keys(sliceBundle(BUNDLE, slice.ids, slice.sent).messages)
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
  ["ftl('login.title')", 'login.title'],
  ['ftl(`error-${code}`); const id = `${kind}-title`', 'error-x error-y x-title'],
  ["const key = `${a}-${b}`, size = `${n}x`, all = '*'; ftl('error-' + code)", ''],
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
    'a error-x login.title',
    'b',
    'c error-y login',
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
