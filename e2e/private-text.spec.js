// Names messages from server code in many ways, and then searches all that a browser can download.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { writeFiles } from '../test/support/files.js';
import { build, start, tryToBuild } from '../test/support/next.js';
import { expect, expectText, open, overBase, serving, test } from './support/test.js';

/** Each gives the expression for an id, and what the page and a module beside it declare for that. */
const NAMINGS = [
  (id) => ({ name: `'${id}'` }),
  (id) => ({ name: `\`${id}\`` }),
  (id, n) => ({ own: `const ID${n} = '${id}';`, name: `ID${n}` }),
  (id, n) => ({ own: `const IDS${n} = ['${id}'];`, name: `IDS${n}[0]` }),
  (id, n) => ({ own: `const pick${n} = () => '${id}';`, name: `pick${n}()` }),
  (id, n) => ({ shared: `export const ID${n} = '${id}';`, imports: `ID${n}`, name: `ID${n}` }),
  (id, n) => ({
    shared: `export const ID${n} = '${id}';`,
    imports: `ID${n} as OTHER${n}`,
    name: `OTHER${n}`,
  }),
  (id, n) => ({ shared: `export const ID${n} = '${id}';`, name: `all.ID${n}` }),
  (id, n) => ({
    shared: `const A${n} = '${id}'; export const B${n} = A${n};`,
    imports: `B${n}`,
    name: `B${n}`,
  }),
  (id, n) => ({
    shared: `export const T${n} = { mail: { id: '${id}' } };`,
    imports: `T${n}`,
    own: `const { mail: m${n} } = T${n};`,
    name: `m${n}.id`,
  }),
  (id, n) => ({
    shared: `export function idOf${n}() { return '${id}'; }`,
    imports: `idOf${n}`,
    name: `idOf${n}()`,
  }),
];
const CALLS = [
  (name) => `ftl(${name})`,
  (name) => `ftl.rich(${name})`,
  (name) => `renamed(${name})`,
  (name) => `(await getFtl()).ftl(${name})`,
  (name) => `ftl.message(msg(${name}))`,
  (name) => `t(${name})`,
  (name) => `t.rich(${name})`,
  (name) => `inMail(${name})`,
];
const PLACES = {
  'app/api/mail/route.js': (texts) =>
    `export async function GET() { @ return Response.json([${texts}].map((text) => text.length)); }`,
  'app/[locale]/counted/page.jsx': (texts) =>
    `export default async function Page() { @ return <p>{[${texts}].map((text) => text.length).join()}</p>; }`,
  'app/[locale]/counted/action.js': (texts) =>
    `export async function act() { @ return [${texts}].length; }`,
};
const TOOLS = `const { ftl } = await getFtl(); const { ftl: renamed } = await getFtl();
  const [t, inMail] = await Promise.all([getTranslations(), getTranslations('Mail')]);`;

const ways = fc
  .sample(
    fc.tuple(
      fc.constantFrom(...NAMINGS),
      fc.constantFrom(...CALLS),
      fc.constantFrom(...Object.keys(PLACES)),
    ),
    { seed: 22, numRuns: 150 },
  )
  .map(([naming, call, file], n) => {
    const named = naming(`secret${n}`, n);
    const code = call(named.name);
    return {
      ...named,
      file,
      code,
      id: `${code.startsWith('inMail') ? 'Mail-' : ''}secret${n}`,
      text: `SECRET${n}X`,
    };
  });

function sourceOf(file) {
  const own = ways.filter((way) => way.file === file);
  const barrel = `${'../'.repeat(file.split('/').length - 2)}barrel`;
  return `${file.endsWith('action.js') ? "'use server';" : ''}
import { msg } from 'ftlkit';
import { getTranslations } from 'ftlkit/compat/next-intl/server';
import { getFtl } from 'ftlkit/next';
import { ${own.flatMap(({ imports = [] }) => imports)} } from '${barrel}';
import * as all from '${barrel}';
${own.map((way) => way.own ?? '').join('\n')}
${PLACES[file](own.map(({ code }) => code)).replace('@', TOOLS)}`;
}

const FILES = {
  ...Object.fromEntries(Object.keys(PLACES).map((file) => [file, sourceOf(file)])),
  'app/barrel.js': "export * from './ids';",
  // The browser loads this module too, for the ids at its end.
  'app/ids.js': `import { msg } from 'ftlkit';
${ways.map(({ shared = '' }) => shared).join('\n')}
export const BUTTON = 'button';
export const HANDED_ON = 'handed-on';`,
  'app/menu.js':
    "import { msg } from 'ftlkit'; export const MENU = [{ label: msg('menu-item', { count: 2 }) }];",
  'app/[locale]/menu/page.jsx': `import { MENU } from '../../menu'; import { Menu } from './menu';
export default function Page() { return <Menu items={MENU} />; }`,
  'app/[locale]/menu/menu.jsx': `'use client'; import { Ftl, useFtl } from 'ftlkit/react';
export function Menu({ items }) { const { ftl } = useFtl(); return <button title={ftl.message(items[0].label)}><Ftl message={items[0].label} /></button>; }`,
  'app/[locale]/open/page.jsx': `import { getFtl } from 'ftlkit/next'; import { HANDED_ON } from '../../ids'; import { Any } from './any';
export default async function Page() { return <Any id={HANDED_ON} title={(await getFtl()).ftl(HANDED_ON).length} />; }`,
  'app/[locale]/open/any.jsx': `'use client'; import { Ftl } from 'ftlkit/react'; import { BUTTON } from '../../ids';
export const Any = ({ id }) => <button><Ftl id={BUTTON} /> <Ftl id={id} /></button>;`,
  'locales/en/ways.ftl': ways.map(({ id, text }) => `${id} = ${text}`).join('\n'),
  'locales/en/open.ftl':
    'button = Button\nhanded-on = Handed on\nmenu-item = { $count } items\nunnamed = UNNAMED',
  'locales/en/private.ftl': 'excluded = SECRETFILEX',
  'next.config.js': `import { withFluent } from 'ftlkit/next/plugin';
export default withFluent({}, { client: { exclude: [process.env.EXCLUDE ?? 'locales/en/private.ftl'] } });`,
};

const server = serving(async () => {
  const folder = overBase('base', [], 'private-text');
  writeFiles(folder, FILES);
  build(folder);
  return { folder, ...(await start(folder)) };
});

test('no text that only the server formats is in anything that a browser can download', async () => {
  const home = join(server.folder, '.next/static');
  const files = readdirSync(home, { recursive: true }).filter((name) => /\.\w+$/.test(name));
  const pages = ['', '/counted', '/open', '/menu'].flatMap((path) => [`/en${path}`, `/de${path}`]);
  const answers = await Promise.all(pages.map((path) => server.get(path)));
  expect(answers.map(({ status }) => status)).toEqual(pages.map(() => 200));
  const all = [
    ...files.map((name) => readFileSync(join(home, name), 'utf8')),
    ...answers.map(({ body }) => body),
  ].join();
  expect(all).toContain('UNNAMED');
  expect(
    ways
      .filter(({ text }) => all.includes(text))
      .map(({ code, shared, own }) => [code, shared, own]),
  ).toEqual([]);
  expect(all).not.toContain('SECRET');

  const inHandler = ways.filter(({ file }) => file.endsWith('route.js'));
  expect(JSON.parse((await server.get('/api/mail')).body)).toEqual(
    inHandler.map(({ text }) => text.length),
  );
});

test('an id that the server formats and also hands on still reaches the browser', async ({
  page,
}) => {
  await open(page, `${server.url}/en/open`);
  await expectText(page.getByRole('button'), 'Button Handed on');
});

test('a route that shows only Messages downloads no other text', async ({ page }) => {
  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  await open(page, `${server.url}/en/menu`);
  await expectText(page.getByRole('button'), '2 items');
  await page.waitForTimeout(1500);
  expect(asked.filter((url) => url.includes('/ftlkit/'))).toEqual([]);
});

test('a path in client.exclude that matches nothing stops the build', () => {
  const folder = writeFiles(overBase('base', [], 'private-text-wrong'), {
    'next.config.js': FILES['next.config.js'],
  });
  const { status, output } = tryToBuild(folder, { EXCLUDE: 'privat.ftl' });
  expect([status, output]).toEqual([
    1,
    expect.stringContaining('client.exclude names "privat.ftl"'),
  ]);
});
