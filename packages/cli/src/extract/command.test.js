import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ftlkit } from '../../../../test/support/command.js';
import { repository, writeFiles } from '../../../../test/support/files.js';
import { folderWith } from '../../../../test/support/folders.js';
import { mustRun } from '../../../../test/support/next.js';

function appWith(files) {
  const root = folderWith(files);
  symlinkSync(join(repository, 'node_modules'), join(root, 'node_modules'), 'junction');
  const read = (path) => readFileSync(join(root, path), 'utf8');
  return { root, read, run: (...args) => ftlkit(root, ['extract', ...args]) };
}

const CART = `'use client'

export function Cart({ user, items }) {
    return (
        <form className="two words">
            <h1>Your cart</h1>
            <p>
                Hello {user.name}, read <a href="/terms of use">the terms</a> or run <code>npm help</code>.
            </p>
            <input placeholder="Search items" name="some name" />
            <span translate="no">Acme Shop</span>
            {items.length ? 'Check out' : null}
        </form>
    )
}
`;

test('a sentence stays one message, and the code keeps its style', () => {
  const { read, run } = appWith({ 'cart.jsx': CART });
  expect(run('--dry-run').stdout).toContain('+cart-your-cart = Your cart');
  expect(read('cart.jsx')).toBe(CART);
  run();
  const written = [read('cart.jsx'), read('locales/en/cart.ftl')];
  expect(written[0]).toMatchInlineSnapshot(`
    "'use client'
    import { asJsx, Ftl, useFtl } from 'ftlkit/react'

    export function Cart({ user, items }) {
        const { ftl } = useFtl()
        return (
            <form className="two words">
                <h1>{ftl('cart-your-cart')}</h1>
                <p>
                    <Ftl
                        id="cart-hello-read-the-terms-or"
                        vars={{ userName: asJsx(user.name), code: <code>npm help</code> }}
                        elems={{ link: <a href="/terms of use" /> }}
                    />
                </p>
                <input placeholder={ftl('cart-search-items-placeholder')} name="some name" />
                <span translate="no">Acme Shop</span>
                {items.length ? ftl('cart-check-out') : null}
            </form>
        )
    }
    "
  `);
  expect(written[1]).toMatchInlineSnapshot(`
    "# A heading in cart.jsx
    cart-your-cart = Your cart

    # A paragraph in cart.jsx
    # $userName - The value of user.name
    # $code - Shows <code>npm help</code>
    # <link> - Becomes <a href="/terms of use" />
    cart-hello-read-the-terms-or = Hello { $userName }, read <link>the terms</link> or run { $code }.

    # The hint in an empty field in cart.jsx
    cart-search-items-placeholder = Search items

    # Text in cart.jsx
    cart-check-out = Check out
    "
  `);
  expect(run().stdout).toContain('0 new messages');
  expect([read('cart.jsx'), read('locales/en/cart.ftl')]).toEqual(written);
});

test('an async component gets getFtl, and a Client Component no await', () => {
  const { read, run } = appWith({
    'a.tsx': 'export default async function About() {\n  return <img alt="Our team" />;\n}\n',
  });
  run();
  expect(read('a.tsx')).toContain('import { getFtl } from ');
  expect(read('a.tsx')).toContain('const { ftl } = await getFtl();');
});

test('what cannot be moved safely is listed and left, and so is a file that does not parse', () => {
  const files = {
    'broken.jsx': 'export const A = () => <p>Some text',
    'plain.jsx': 'export const row = () => <img alt="A row" />;',
    'plural.jsx': "export const P = ({ a }) => <p>Add{a ? ` ${a.n} files` : ' a file'}</p>;",
    'sum.jsx': 'export const Sum = ({ n }) => <b title={"Total: " + n} />;',
  };
  const { read, run } = appWith(files);
  const { stdout, status } = run();
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /broken.jsx:1:\d+ +this file does not parse[^]*plain.jsx:1:35 +"A row"[^]*plural.jsx.*a select[^]*sum.jsx:1:\d+ +"Total/,
  );
  for (const [name, text] of Object.entries(files)) expect(read(name)).toBe(text);
});

test('code, icons and modes are not text', () => {
  const code = `export const A = ({ id }) => <>
    <Script id="a">{\`start('config', '\${id}')\`}</Script>
    <span className="material-symbols-outlined">shopping_cart</span>
    <Icon>home</Icon>
    <Image placeholder="blur" />
    <Translate>Their message</Translate>
  </>;`;
  const { read, run } = appWith({ 'a.jsx': code });
  expect(run().stdout).not.toContain('Left as it is');
  expect(read('a.jsx')).toBe(code);
});

test('text that is also a value, or that has no provider above it, is listed and left', () => {
  const text = (name, words) => `export const ${name} = () => <p>${words}</p>;`;
  const files = {
    'next.config.mjs': 'export default {};',
    'app/mail/route.js': "import { Mail } from '../../parts'; export const GET = () => send(Mail);",
    'parts/index.js': "export * from './mail'; export * from './shown';",
    'parts/mail.jsx': text('Mail', 'In a mail'),
    'pages/old.jsx': text('Old', 'In the Pages Router'),
    'anchor.jsx':
      'export const Anchor = ({ children }) => <h2 id={slug(children)}>{children}</h2>;',
    'about.jsx': `import { Anchor } from './anchor';
      export const About = ({ name }) => <><Anchor>About {name}</Anchor><option>Small</option></>;`,
    'root.jsx': `export const Root = ({ bundle }) =>
      <FluentProvider bundle={bundle}><input placeholder="Search" /></FluentProvider>;`,
  };
  const { read, run } = appWith({ ...files, 'parts/shown.jsx': text('Shown', 'On a page') });
  const { stdout } = run();
  expect(stdout).toContain('outside the provider, by app/mail/route.js');
  expect(stdout.match(/(?<= {2})".*?": (\S+ ){4}/g)).toEqual([
    '"About …": <Anchor> computes with its ',
    '"Small": it is also the ',
    '"In the Pages Router": this is rendered outside ',
    '"In a mail": this is rendered outside ',
    '"Search": this component is above ',
  ]);
  for (const [name, code] of Object.entries(files)) expect(read(name)).toBe(code);
  expect(read('parts/shown.jsx')).toContain("ftl('shown-on-a-page')");
});

test.each([
  ['app', ['In the list', 'In a row']],
  ['app/[locale]', []],
])("under %s, text in 'use cache' is left if it cannot learn the locale", (folder, left) => {
  const { run } = appWith({
    [`${folder}/list.jsx`]: `import { Row } from './row'; import { Buy } from './buy';
      export async function List() { 'use cache'; return <ul title="In the list"><Row /><Buy /></ul>; }`,
    [`${folder}/row.jsx`]: 'export const Row = () => <li>In a row</li>;',
    [`${folder}/buy.jsx`]: "'use client'; export const Buy = () => <li>In the browser</li>;",
    [`${folder}/page.jsx`]: `async function load() { 'use cache'; return 1; }
      export default async function Page() { return <p>Beside cached data</p>; }`,
  });
  const { stdout } = run();
  expect(stdout.match(/(?<=")[^"]+(?=": this is rendered in 'use cache')/g) ?? []).toEqual(left);
  expect(stdout).toContain(`${4 - left.length} new messages`);
});

test('the types that an app has learn the new ids', () => {
  const { root, read, run } = appWith({
    'locales/en/a.ftl': 'old = Old',
    'a.tsx': 'export const A = () => <p>Welcome</p>;',
  });
  ftlkit(root, ['types']);
  run();
  expect(read('ftlkit-env.d.ts')).toContain('a-welcome');
});

test('a memo follows the language, and code with no semicolons still parses', () => {
  const { read, run } = appWith({
    'a.jsx': `export function A({ n }) { return useMemo(() => <img alt="One" title="Two" src={n} />, [n]) }
export const B = () => { return React.useCallback(() => <img alt="Three" />, []) }`,
  });
  run();
  expect(read('a.jsx')).toMatch(/useFtl\(\); return .*, \[n, ftl\]\) \}\n.*, \[ftl\]\) \}$/);
});

test('in TypeScript, a component in a sentence keeps its children', () => {
  const { read, run } = appWith({
    'a.tsx':
      'export const A = ({ text }) => <p>Ask <Tip for={text}>us</Tip> or <Link href="/">me</Link></p>;',
  });
  run();
  expect(read('a.tsx')).toContain('tip: (text2) => <Tip for={text}>{text2}</Tip>');
  expect(read('a.tsx')).toContain('link: <Link href="/" />');
});

test('an id that any locale has is not given to another text', () => {
  const { read, run } = appWith({
    'locales/en/a.ftl': 'a-save = Keep\r\n',
    'locales/de/a.ftl': 'a-save-2 = Alt',
    'a.jsx': 'export const A = () => <><p>Save</p><p>Save</p></>;',
  });
  run();
  expect(read('locales/en/a.ftl')).toBe(
    'a-save = Keep\r\n\r\n# A paragraph in a.jsx\r\na-save-3 = Save\r\n',
  );
});

test('check reports hard-coded text only when asked', () => {
  const { root } = appWith({ 'cart.jsx': CART, 'locales/en/a.ftl': '' });
  const lines = (...args) =>
    JSON.parse(ftlkit(root, ['check', '--format', 'json', ...args]).stdout).map(({ line }) => line);
  expect([lines(), lines('--on', 'hard-coded-text').toSorted((a, b) => a - b)]).toEqual([
    [],
    [6, 8, 10, 12],
  ]);
});

const TEXTS = [
  'Hello',
  'two words',
  ' ',
  '  ',
  '\n    ',
  ' \n\n  ',
  '\t',
  '&amp;',
  '&lt;b&gt;',
  '&nbsp;',
  '&amp;lt;',
  '&#123;',
  '&bogus;',
  '\u00a0',
  '"',
  "'",
  '.',
  '*',
  '[x]',
  '\\',
  '#',
  '$n',
  '1234',
  'שלום',
  '😀',
];
const CODE = [
  "{' '}",
  "{'{'}",
  '{"a\\nb"}',
  "{'  <i>x</i> '}",
  '{n}',
  '{1234.5}',
  '{user.name}',
  '{nothing}',
  '{no}',
  '{list}',
  '{/* note */}',
  '{n > 1 ? "many things" : "one thing"}',
  '{`${n} of ${user.name}`}',
  '{no && <i>Never mind</i>}',
  '{n.toFixed(1)}',
  '{2026}',
  '{-0}',
  '{1e21}',
  '{list.length === 1 ? "" : "s"}',
  '{no ? `up to ${n}` : "none at all"}',
  '<br />',
  '<Icon />',
  '<code>npm test</code>',
  '<Slot><a href="/z" title="Up there">Sign <b>up</b> {n}</a></Slot>',
  '<Slot>\n<hr />\n</Slot>',
  '<Slot><wbr /></Slot>',
  '<img alt=" An &amp; {image} " />',
  '<img title={`${n} &amp; more`} />',
];
const WRAPPERS = [
  ['b'],
  ['a', ' href="/x"'],
  ['a', ' href="/y" title="Go there"'],
  ['span', ' className="c"'],
  ['b', ' id="z"'],
  ['Box'],
  ['div'],
  [''],
];

const { children } = fc.letrec((tie) => ({
  children: fc.array(tie('child'), { maxLength: 7 }).map((all) => all.join('')),
  child: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: fc.constantFrom(...TEXTS, 'Some', 'text') },
    { weight: 3, arbitrary: fc.constantFrom(...CODE) },
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(...WRAPPERS), tie('children'))
        .map(([[name, props = ''], inner]) => `<${name}${props}>${inner}</${name}>`),
    },
  ),
}));

const RENDER = `
import { existsSync } from 'node:fs';
import { loadAssemblySync } from 'ftlkit/node';
import { FluentProvider } from 'ftlkit/react';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as all from './built.mjs';
const bundle = existsSync('locales') && loadAssemblySync({ useIsolating: false, dir: 'locales' }).serialize('en');
const props = { n: 12345.678, user: { name: '<b>A &amp; B</b>' }, nothing: null, no: false, list: ['a', 'b'] };
const onError = (error) => { throw error; };
// The provider hands formatted numbers on to hydration in a meta element.
const render = (node) => renderToStaticMarkup(bundle ? h(FluentProvider, { bundle, onError }, node) : node).replace(/<meta name="ftlkit"[^>]*>/g, '');
console.log(JSON.stringify(Object.fromEntries(Object.entries(all).map(([name, each]) => [name, render(h(each, props))]))));
`;

test('generated JSX renders the same before and after', () => {
  const samples = fc.sample(children, { seed: 17, numRuns: 1500 });
  const code = samples.map(
    (each, index) =>
      `export const C${index} = ({ n, user, nothing, no, list }) => <section>${each}</section>;`,
  );
  const files = Object.fromEntries(
    Array.from({ length: 30 }, (_, file) => [
      `src/${file}.jsx`,
      [
        "import { cloneElement } from 'react';",
        'const Slot = ({ children: child }) => cloneElement(child, { className: "slot" });',
        'const Icon = () => <svg />;',
        'const Box = ({ children }) => <u>{children}</u>;',
        ...code.slice(file * 50, file * 50 + 50),
      ].join('\n'),
    ]),
  );
  const { root, run } = appWith({
    ...files,
    'index.js': Object.keys(files)
      .map((name) => `export * from './${name}';`)
      .join('\n'),
  });
  function render() {
    buildSync({
      absWorkingDir: root,
      entryPoints: ['index.js'],
      outfile: 'built.mjs',
      bundle: true,
      packages: 'external',
      format: 'esm',
      jsx: 'automatic',
      logLevel: 'error',
    });
    return JSON.parse(
      mustRun(process.execPath, ['render.mjs'], writeFiles(root, { 'render.mjs': RENDER })),
    );
  }
  const before = render();
  expect(run('src').stdout).toMatch(/\n[\d,]{4,} new messages/);
  const after = render();
  samples.forEach((each, index) => expect(after[`C${index}`], each).toBe(before[`C${index}`]));
  expect(run('src').stdout).toContain('\n0 new messages');
});

test('an MDX file is named, and a constant gives a readable variable', () => {
  const app = appWith({
    'locales/en/a.ftl': '',
    'post.mdx': '# A post',
    'page.jsx':
      "const EMAIL = 'a@example.com';\nexport const Page = () => <p>Write to {EMAIL} today</p>;",
  });
  expect(app.run('--dry-run').stdout).toMatch(
    /Write to \{ \$email \} today[^]*Did not read 1 MDX file.*post\.mdx/,
  );
});
