// @vitest-environment jsdom
import { join } from 'node:path';
import { cleanup, render } from '@testing-library/react';
import { loadAssemblySync } from 'ftlkit/node';
import { FluentProvider, Ftl, useFtl } from 'ftlkit/react';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CORPORA, testData } from '../../../test/support/files.js';
import { assemblyWith } from '../../../test/support/folders.js';

const A = <a href="/terms" />;
const Avatar = () => <i id="avatar" />;
const icon = <img alt="" />;
const LINK = { elems: { link: A } };

const Rich = ({ id, vars, elems }) => useFtl().ftl.rich(id, vars, elems);
const bundleOf = (source) => assemblyWith({ 'en/a.ftl': source }).app.serialize('en');
const within = (bundle, node, props) => (
  <FluentProvider bundle={bundle} onError={() => {}} {...props}>
    {node}
  </FluentProvider>
);

// React's warnings about keys go here.
beforeEach(() => void vi.spyOn(console, 'error'));
afterEach(() => {
  cleanup();
  expect(console.error).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

test.each([
  ['Read the <link>terms</link>.', LINK, 'Read the <a href="/terms">terms</a>.'],
  ['<link>the <b>new</b> terms</link>', LINK, '<a href="/terms">the <b>new</b> terms</a>'],
  ['<x>hi</x>', { elems: { x: (children) => <i>{children}</i> } }, '<i>hi</i>'],
  ['Very <em>good</em>', {}, 'Very <em>good</em>'],
  ['a<br>b<br/>c<br />d', {}, 'a<br/>b<br/>c<br/>d'],
  ['<icon/> Save', { elems: { icon } }, '<img alt=""/> Save'],
  ['<icon></icon> Save', { elems: { icon } }, '<img alt=""/> Save'],
  ['<icon>Save</icon>', { elems: { icon } }, '<img alt=""/>Save'],
  ['<img data-l10n-name="icon" alt="Disk"> Save', { elems: { icon } }, '<img alt="Disk"/> Save'],
  ['<x/>', { elems: { x: <b>its own</b> } }, '<b>its own</b>'],
  [
    '<help_link>x</help_link><support-link>y</support-link><RelativeTime>z</RelativeTime>',
    { elems: { help_link: <b />, 'support-link': <i />, RelativeTime: <time /> } },
    '<b>x</b><i>y</i><time>z</time>',
  ],
  ['<Strong>x</strong>', {}, '<strong>x</strong>'],
  ['<a data-l10n-name="tos">x</a>', { elems: { tos: A } }, '<a href="/terms">x</a>'],
  [
    '<a href="https://elsewhere.example" onclick="f()" title="Terms">x</a>',
    { elems: { a: A } },
    '<a href="/terms" title="Terms">x</a>',
  ],
  [
    '<a href="{ $url }">x</a>',
    { elems: { a: A }, vars: { url: '"><b>' } },
    '<a href="/terms">x</a>',
  ],
  [
    '<a { $attrs }>x</a>',
    { elems: { a: A }, vars: { attrs: 'title="t" href="/x"' } },
    '<a href="/terms">x</a>',
  ],
  [
    '<b title="a > { $v } &amp; c">x</b>',
    { vars: { v: '"' } },
    '<b title="a &gt; &quot; &amp; c">x</b>',
  ],
  ['<a href="https://elsewhere.example">x</a>', {}, 'x'],
  ['<script>x</script>', {}, 'x'],
  ['<constructor>x</constructor>', {}, 'x'],
  ['<b style="color: red" onmouseover="f()">x</b>', {}, '<b>x</b>'],
  ['<ignored>', {}, '&lt;ignored&gt;'],
  ['< 0.1%', {}, '&lt; 0.1%'],
  ['a << b', {}, 'a &lt;&lt; b'],
  ['<b>never closed', {}, '&lt;b&gt;never closed'],
  ['stray</b> end', {}, 'stray&lt;/b&gt; end'],
  ['<b>a <i>b</b> c</i>', {}, '<b>a &lt;i&gt;b</b> c&lt;/i&gt;'],
  ['&hellip; { $n ->\n *[other] &euro;\n}', { vars: { n: 1 } }, '… €'],
  ['Tom &amp; Jerry&nbsp;&shy;&#8594;&#x2192;', {}, 'Tom &amp; Jerry\u00a0\u00ad→→'],
  [
    '&amp;lt; &lt;b&gt;x&lt;/b&gt; &nope; &constructor; &#99999999;',
    {},
    '&amp;lt; &lt;b&gt;x&lt;/b&gt; &amp;nope; &amp;constructor; &amp;#99999999;',
  ],
  [
    'Hi { $name }',
    { ...LINK, vars: { name: '<link>x</link> &amp;' } },
    'Hi &lt;link&gt;x&lt;/link&gt; &amp;amp;',
  ],
  ['<b>{ $name }</b>', { vars: { name: '</b><em>' } }, '<b>&lt;/b&gt;&lt;em&gt;</b>'],
  [
    '<{ $tag }>x</{ $tag }> &{ $name };',
    { vars: { tag: 'b', name: 'amp' } },
    '&lt;b&gt;x&lt;/b&gt; &amp;amp;',
  ],
  ['Sent by { $user }', { vars: { user: <Avatar /> } }, 'Sent by <i id="avatar"></i>'],
  [
    '{ $user } and { $user }: { $n }',
    { vars: { user: <Avatar />, n: 1000 } },
    '<i id="avatar"></i> and <i id="avatar"></i>: 1,000',
  ],
  [
    '<b>{ $n ->\n [one] one</b> file\n *[other] many</b> files\n}',
    { vars: { n: 2 } },
    '<b>many</b> files',
  ],
  ['{ -open }x</b>\n-open = <b>', {}, '<b>x</b>'],
  [
    '\n .label = Accept the <link>terms</link>',
    { ...LINK, id: 'm.label' },
    'Accept the <a href="/terms">terms</a>',
  ],
])('%j', (message, props, html) => {
  const bundle = bundleOf(`m = ${message}`);
  const parsed = Object.assign(document.createElement('div'), { innerHTML: html });
  for (const Component of [Ftl, Rich]) {
    const tree = within(bundle, <Component id="m" {...props} />);
    expect(renderToStaticMarkup(tree)).toBe(html);
    expect(render(tree).container.innerHTML).toBe(parsed.innerHTML);
  }
});

test('an unknown id renders the children, or else the id', () => {
  const tree = [
    <Ftl key="a" id="nope">
      Fallback{' '}
    </Ftl>,
    <Ftl key="b" id="<b>x</b>" />,
  ];
  expect(renderToStaticMarkup(within(bundleOf(''), tree))).toBe('Fallback &lt;b&gt;x&lt;/b&gt;');
});

test('in development, a pair of tags that has no elem gets a warning', () => {
  vi.stubEnv('NODE_ENV', 'development');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  renderToStaticMarkup(
    within(bundleOf('m = <link>a</link> <b>b</b> <unknown>'), <Ftl id="m" elems={{ lnk: A }} />),
  );
  vi.unstubAllEnvs();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"elems" has no "link"')]]);
});

test('ftl() leaves tags and entities as they were typed', () => {
  expect(assemblyWith({ 'en/a.ftl': 'm = <b>a</b> &amp;&nbsp;' }).app.ftl('m')).toBe(
    '<b>a</b> &amp;&nbsp;',
  );
});

test("a provider's elems hold for every message, under those of the call", () => {
  const node = <Ftl id="m" elems={{ two: <i /> }} />;
  const tree = within(bundleOf('m = <one>1</one><two>2</two>'), node, {
    elems: { one: <b />, two: <b /> },
  });
  expect(renderToStaticMarkup(tree)).toBe('<b>1</b><i>2</i>');
});

test('a variable that was filled in on the server is no markup either', () => {
  const { app } = assemblyWith({ 'en/a.ftl': 'm = <b>{ $name }</b>' });
  const bundle = app.serialize('en', {
    mode: 'preformatted',
    vars: { name: '<link>x</link>&amp;' },
  });
  expect(bundle.messages.m).toBe('<b><link>x</link>&amp;</b>');
  expect(renderToStaticMarkup(within(bundle, <Ftl id="m" {...LINK} />))).toBe(
    '<b>&lt;link&gt;x&lt;/link&gt;&amp;amp;</b>',
  );
});

describe.skipIf(!testData)('no text is lost in', () => {
  const textOf = (node) =>
    [node]
      .flat()
      .map((part) => (typeof part === 'string' ? part : part ? textOf(part.props.children) : ''))
      .join('');
  // Tags and entities may go or stay; all that stands between them must stay, in order.
  const prose = (text) => text.split(/<\/?[a-z][^<>]*>|&#?\w+;/i);

  test.each(Object.entries(CORPORA))('%s', (corpus, defaultLocale) => {
    const app = loadAssemblySync({ dir: join(testData, 'corpora', corpus), defaultLocale });
    const vars = new Proxy({}, { get: () => 2 });
    const lost = [];
    function All({ ids }) {
      const { ftl, locale } = useFtl();
      return ids.map((id) => {
        const node = ftl.rich(id, vars);
        const shown = textOf(node);
        let at = 0;
        if (!prose(ftl(id, vars)).every((part) => (at = shown.indexOf(part, at)) >= 0))
          lost.push([locale, id]);
        return <p key={id}>{node}</p>;
      });
    }
    for (const bundle of app.locales.map((locale) => app.serialize(locale))) {
      expect(
        renderToStaticMarkup(
          within(bundle, <All ids={Object.keys(bundle.messages).filter((id) => id[0] !== '<')} />),
        ),
      ).toContain('<p>');
    }
    expect(lost).toEqual([]);
  });
});
