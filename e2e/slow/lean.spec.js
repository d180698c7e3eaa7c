// A page downloads only the parts of ftlkit that its client code uses, and all of them still work.
import { join } from 'node:path';
import { repository, writeFiles } from '../../test/support/files.js';
import { build, start, workingCopy } from '../../test/support/next.js';
import { expect, expectText, open, serving, test } from '../support/test.js';

const client = (imports, body) =>
  `'use client';\n${imports}\nexport default function Part(props) { ${body} }`;
const page = (from, props = '') =>
  `import Part from '${from}';\nexport default () => <main><Part ${props} /></main>;`;

const FILES = {
  'locales/en/lean.ftl': 'text = Text\nbold = A <b>bold</b> word',
  'locales/de/lean.ftl': 'text = Wortlaut\nbold = Ein <b>fettes</b> Wort',
  'app/[locale]/nav.jsx': client(
    "import { useState } from 'react'; import { Link } from 'ftlkit/next/navigation';",
    `const [count, setCount] = useState(0);
    return <nav><button onClick={() => setCount(count + 1)}>{count}</button>
      {['none', 'hook', 'tags'].map((name) => <Link key={name} href={'/' + name} prefetch={false}>{name}</Link>)}
      <Link href="/none" locale="en">English</Link></nav>;`,
  ),
  'app/[locale]/layout.jsx': `import { getFtl } from 'ftlkit/next'; import Nav from './nav';
    export { generateStaticParams } from 'ftlkit/next';
    export default async ({ children }) => <html lang={(await getFtl()).locale}><body><Nav />{children}</body></html>;`,
  'app/[locale]/none/page.jsx':
    'import { Ftl } from \'ftlkit/react\'; export default () => <main><Ftl id="text" />!</main>;',
  'app/[locale]/hook/page.jsx': page('./part'),
  'app/[locale]/hook/part.jsx': client(
    "import { useFtl } from 'ftlkit/react';",
    "return useFtl().ftl('text');",
  ),
  'app/[locale]/tags/page.jsx': page('./part'),
  'app/[locale]/tags/part.jsx': client(
    "import { Ftl } from 'ftlkit/react';",
    'return <Ftl id="bold" />;',
  ),
  // This package does not name ftlkit among its dependencies, so the plugin does not read it.
  'app/[locale]/unread/page.jsx': page('unread', 'id="bold"'),
  'app/[locale]/missed/page.jsx': page('unread/missed.js'),
  'node_modules/unread/missed.js': client(
    "import { createElement, useState } from 'react'; import { useFtl } from 'ftlkit/react';",
    `const [id, setId] = useState(); const { ftl } = useFtl();
    return createElement('button', { onClick: () => setId('bold') }, id ? ftl(id) : 'show');`,
  ),
  'node_modules/unread/package.json': '{ "name": "unread", "type": "module", "main": "index.js" }',
  'node_modules/unread/index.js': client(
    "import { createElement, useState } from 'react'; import { useFtl } from 'ftlkit/react';",
    `const [mark, setMark] = useState('');
    return createElement('button', { onClick: () => setMark('!') }, useFtl().ftl.rich(props.id), mark);`,
  ),
};

const server = serving(() => {
  const folder = writeFiles(workingCopy(join(repository, 'e2e/fixtures/base'), 'lean'), FILES);
  build(folder);
  return start(folder);
});

test('the formatter comes with the first hook, and the code for tags with <Ftl>', async () => {
  const found = {};
  for (const name of ['none', 'hook', 'tags']) {
    const { body } = await server.get(`/de/${name}`);
    const scripts = await Promise.all(
      [...new Set(body.match(/\/_next\/static\/[^"\\]+\.js/g))].map((path) => server.get(path)),
    );
    found[name] = ['missing-variable', 'data-l10n-name'].map((word) =>
      scripts.some((script) => script.body.includes(word)),
    );
  }
  expect(found).toEqual({ none: [false, false], hook: [true, false], tags: [true, true] });
});

test('state survives between routes with and without the formatter, and a link switches', async ({
  page: tab,
}) => {
  await open(tab, `${server.url}/de/none`);
  await tab.getByRole('button').click();
  for (const [name, text] of [
    ['hook', 'Wortlaut'],
    ['none', 'Wortlaut!'],
    ['tags', 'Ein fettes Wort'],
  ]) {
    await tab.getByRole('link', { name }).click();
    await expectText(tab.locator('main'), text);
  }
  await expect(tab.getByRole('button')).toHaveText('1');
  await tab.getByRole('link', { name: 'English' }).click();
  await expectText(tab.locator('main'), 'Text!');
});

test('a tab that cannot get the script for a missed message is loaded anew', async ({
  page: tab,
  problems,
}) => {
  await open(tab, `${server.url}/de/missed`);
  await tab.route('**/_next/static/chunks/**', (route) => route.fulfill({ status: 404 }));
  await Promise.all([tab.waitForEvent('load'), tab.locator('main button').click()]);
  await tab.unrouteAll();
  await tab.goto('about:blank');
  expect(problems.splice(0).join()).toContain('load-failed');
  await open(tab, `${server.url}/de/missed`);
  await tab.locator('main button').click();
  await expectText(tab.locator('main'), 'Ein <b>fettes</b> Wort');
});

test('a package that was not read still gets rich text', async ({ page: tab }) => {
  await open(tab, `${server.url}/de/unread`);
  await tab.locator('main button').click();
  await expectText(tab.locator('main'), 'Ein fettes Wort!');
  await expect(tab.locator('main b')).toHaveText('fettes');
});

test.describe('with a setup module whose elem is a component that calls a hook', () => {
  const withSetup = serving(() => {
    const folder = writeFiles(workingCopy(join(repository, 'e2e/fixtures/base'), 'lean-setup'), {
      'fluent.config.json': '{ "setup": "setup.jsx" }',
      'setup.jsx': "import { Hello } from './hello'; export const elems = { hello: <Hello /> };",
      'hello.jsx': `'use client'; import { useFtl } from 'ftlkit/react';
        export const Hello = () => <i>{useFtl().ftl('hello')}</i>;`,
      'locales/en/more.ftl': 'quote = Say <hello/>',
      'app/[locale]/page.jsx': page('./part'),
      'app/[locale]/part.jsx': client(
        "import { Hello } from '../../hello'; import { Ftl } from 'ftlkit/react';",
        'return <button><Hello />, <Ftl id="quote" /></button>;',
      ),
    });
    build(folder);
    return start(folder);
  });

  test('a page that imports the component first still loads', async ({ page: tab }) => {
    await open(tab, `${withSetup.url}/de`);
    await expectText(tab.locator('main'), 'Hallo, Say Hallo');
  });
});
