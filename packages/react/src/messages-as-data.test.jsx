import { createFtl, msg } from 'ftlkit';
import { FluentProvider, Ftl } from 'ftlkit/react';
import { TestFluentProvider } from 'ftlkit/testing';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { assemblyWith } from '../../../test/support/folders.js';

const FILES = {
  'en/a.ftl':
    'short = At least <b>{ $min }</b>\npeople = With { LIST($people) }\nraw = { $people }',
  'es/a.ftl': 'people = Con { LIST($people) }',
};
const appOf = (useIsolating = false) => assemblyWith(FILES, { useIsolating }).app;
const htmlOf = (locale, node) =>
  renderToStaticMarkup(
    <FluentProvider bundle={appOf().serialize(locale)} onError={expect.unreachable}>
      {node}
    </FluentProvider>,
  ).replace(/<meta[^>]*>/, '');

test('a Message is plain data, which <Ftl> and ftl.message show', () => {
  const message = JSON.parse(JSON.stringify(msg('short', { min: 3 })));
  expect(msg('raw')).toStrictEqual({ id: 'raw' });
  expect(htmlOf('en', <Ftl message={message} />)).toBe('At least <b>3</b>');
  expect(createFtl(appOf().serialize('en')).message(message)).toBe('At least <b>3</b>');
  expect(appOf().ftl.message(message)).toBe('At least <b>3</b>');
});

test.each([
  [
    'en',
    [<i key="a">Ana</i>, '<b>Bo</b>', 1000],
    'With <i>Ana</i>, &lt;b&gt;Bo&lt;/b&gt;, and 1,000',
  ],
  ['es', [<i key="a">Ana</i>, 'Isabel'], 'Con <i>Ana</i> e Isabel'],
  ['es', [<i key="a">Ana</i>, <i key="b">Bo</i>], 'Con <i>Ana</i> y <i>Bo</i>'],
])('LIST joins elements and text in %s', (locale, people, html) => {
  expect(htmlOf(locale, <Ftl id="people" vars={{ people }} />)).toBe(html);
});

test('without LIST, an array of nodes is shown as React shows children', () => {
  const people = ['Hi ', <i key="a">Ana</i>];
  expect(htmlOf('en', <Ftl id="raw" vars={{ people }} />)).toBe('Hi <i>Ana</i>');
});

test("a test's provider takes a bundle, and drops its isolation marks", () => {
  const html = renderToStaticMarkup(
    <TestFluentProvider bundle={appOf(true).serialize('en')}>
      <Ftl id="short" vars={{ min: 'three' }} />
    </TestFluentProvider>,
  );
  expect(html).toBe('At least <b>three</b>');
});
