// @vitest-environment jsdom
import { act, cleanup, render, renderHook } from '@testing-library/react';
import { createFormat } from 'ftlkit';
import { FluentProvider, Ftl, useFormat, useNow } from 'ftlkit/react';
import { afterEach, expect, test, vi } from 'vitest';
import { assemblyWith } from '../../../test/support/folders.js';

afterEach(cleanup);

const NOON = Date.UTC(2026, 2, 4, 12);
const bundleIn = (locale, options) =>
  assemblyWith(
    { [`${locale}/a.ftl`]: 'm = Hi <x/> { $name }' },
    { defaultLocale: locale, ...options },
  ).app.serialize(locale);

test.each([
  [(f) => f.number(1234.5, { style: 'currency', currency: 'USD' }), '1.234,50\u00a0$'],
  [(f) => f.dateTime(NOON, { timeStyle: 'short' }), '21:00'],
  [(f) => f.dateTime(new Date(NOON), { timeStyle: 'short', timeZone: 'UTC' }), '12:00'],
  [(f) => f.dateTimeRange(NOON, NOON + 1728e5, { dateStyle: 'long' }), '4.–6. März 2026'],
  [(f) => f.relativeTime(NOON - 18e4, new Date(NOON)), 'vor 3 Minuten'],
  [(f) => f.relativeTime(NOON, NOON), 'jetzt'],
  [(f) => f.relativeTime(NOON + 1728e5, NOON, { unit: 'hours' }), 'in 48 Stunden'],
  [(f) => f.relativeTime(NOON - 864e5, { now: NOON, numeric: 'auto' }), 'gestern'],
  [(f) => f.list(new Set(['a', 1000, 'c']), { type: 'disjunction' }), 'a, 1.000 oder c'],
  [(f) => f.displayName('ja', { type: 'language' }), 'Japanisch'],
  [(f) => f.displayName('ja', { locale: 'ja' }), '日本語'],
  [(f) => f.displayName('JP', { type: 'region' }), 'Japan'],
])('%s', (call, text) => {
  const onError = vi.fn();
  expect(call(createFormat(bundleIn('de', { timeZone: 'Asia/Tokyo' }), { onError }))).toBe(text);
  expect(onError).not.toHaveBeenCalled();
});

test.each([
  [(f) => f.number(5, { style: 'currency' }), '5'],
  [(f) => f.number(undefined), '{number()}'],
  [(f) => f.dateTime(new Date(NaN)), '{dateTime()}'],
  [(f) => f.dateTime(null), '{dateTime()}'],
  [(f) => f.dateTime(NOON, { timeZone: 'Mars' }), '4.3.2026'],
  [(f) => f.dateTimeRange(NOON), '{dateTimeRange()}'],
  [(f) => f.relativeTime(NOON), '{relativeTime()}'],
  [(f) => f.relativeTime(NOON - 6e4, NOON, { unit: 'eon' }), 'vor 1 Minute'],
  [(f) => f.list(5), '{list()}'],
  [(f) => f.displayName('not a tag'), 'not a tag'],
])('%s is reported once, and gives a text', (call, text) => {
  const onError = vi.fn();
  expect(call(createFormat(bundleIn('de'), { onError }))).toBe(text);
  expect(onError.mock.calls.map(([{ code }]) => code)).toEqual(['invalid-value']);
});

function Names() {
  return useFormat().list([<b key="a">Ana</b>, <i key="b">Bo</i>, 'Inés']);
}

test('a list takes React nodes, and its joints follow the words', () => {
  const { container } = render(
    <FluentProvider bundle={bundleIn('es')}>
      <Names />
    </FluentProvider>,
  );
  expect(container.innerHTML).toBe('<b>Ana</b>, <i>Bo</i> e Inés');
});

test('useNow ticks, and stops', () => {
  vi.useFakeTimers({ now: NOON });
  const { result, unmount } = renderHook(() => useNow({ updateInterval: 1000 }));
  act(() => vi.advanceTimersByTime(2500));
  unmount();
  expect([result.current.getTime(), vi.getTimerCount()]).toEqual([NOON + 2000, 0]);
  vi.useRealTimers();
});

test.each([
  [
    { id: 'gone', children: 'See <a>this</a>', elems: { a: <a href="/x" /> } },
    'See <a href="/x">this</a>',
  ],
  [{ id: '<b>gone</b>' }, '&lt;b&gt;gone&lt;/b&gt;'],
  [
    { id: 'm', vars: { name: '<b>דן' }, elems: { x: '<i>' } },
    'Hi &lt;i&gt; \u2068&lt;b&gt;דן\u2069',
  ],
  [{ id: 'm', vars: { name: ['a', 'b'] }, elems: { x: '' } }, 'Hi  a and b'],
])('<Ftl> with %j', (props, html) => {
  const bundle = bundleIn('en', { useIsolating: 'auto' });
  const { container } = render(
    <FluentProvider bundle={bundle} onError={() => {}}>
      <Ftl {...props} />
    </FluentProvider>,
  );
  expect(container.innerHTML).toBe(html);
});
