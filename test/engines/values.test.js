import 'temporal-polyfill/global';
import * as reference from '@fluent/bundle';
import { FluentDateTime, FluentNumber } from 'ftlkit';
import { describe, expect, test } from 'vitest';
import { OUR_ENGINES } from '../support/engines.js';
import { assemblyWith } from '../support/folders.js';

const { Temporal } = globalThis;
const NOON = Date.UTC(2026, 2, 4, 12);
const EURO = { style: 'currency', currency: 'EUR' };
const functions = {
  PRICE: ([value]) => new FluentNumber(value, EURO),
  KIND: ([value]) => value.constructor.name,
};

describe.each(Object.entries(OUR_ENGINES))('%s', (_, engine) => {
  const format = (source, x, options) =>
    engine([`m = ${source}`], { locale: 'de', functions, ...options }).format('m', {
      x,
      now: NOON,
    });

  test.each([
    ['{ $x }', new FluentNumber(1234.5, EURO), '1.234,50\u00a0€'],
    ['{ $x }', new reference.FluentNumber(1234.5, EURO), '1.234,50\u00a0€'],
    ['{ NUMBER($x, currencyDisplay: "name") }', new FluentNumber(2, EURO), '2,00 Euro'],
    [
      '{ $x ->\n [one] eins\n *[other] viele\n}',
      new FluentNumber(1, { minimumFractionDigits: 1 }),
      'viele',
    ],
    ['{ PRICE($x) }', 5, '5,00\u00a0€'],
    ['{ $x }', new FluentDateTime(NOON, { month: 'long' }), 'März'],
    [
      '{ DATETIME($x, day: "numeric") }',
      new reference.FluentDateTime(NOON, { month: 'long' }),
      '4. März',
    ],
    ['{ KIND(DATETIME($x)) } { KIND(NUMBER(DATETIME($x))) }', 5n, 'Date Number'],
    ['{ $x }', Temporal.PlainDate.from('2026-03-04'), '4.3.2026'],
    ['{ DATETIME($x, timeStyle: "short") }', Temporal.Instant.fromEpochMilliseconds(NOON), '12:00'],
    [
      '{ DATETIME($x, timeStyle: "short") }',
      new FluentDateTime(Temporal.ZonedDateTime.from('2026-03-04T09:30[Asia/Tokyo]')),
      '09:30',
    ],
    [
      '{ RELATIVETIME($x, $now) }',
      Temporal.Instant.fromEpochMilliseconds(NOON + 72e5),
      'in 2 Stunden',
    ],
    ['{ RELATIVETIME($x, $now, unit: "day", numeric: "auto") }', NOON - 864e5, 'gestern'],
    ['{ $x }', ['', new FluentNumber(1, EURO), new Date(NOON)], ', 1,00\u00a0€ und 4.3.2026'],
    ['({ $x })', [], '()'],
  ])('%s of %o', (source, x, text) => {
    expect(format(source, x)).toEqual({ text, errors: [] });
  });

  test.each([
    ['{ LIST($x) }', 'Ana', '{LIST()}'],
    ['{ NUMBER($x) }', [1], '{NUMBER()}'],
    ['{ $x }', ['a', null], '{$x}'],
    ['{ LIST($x, type: "nope") }', ['a', 'b'], 'a und b'],
    ['{ RELATIVETIME($x) }', NOON, '{RELATIVETIME()}'],
    ['{ RELATIVETIME($x, $now, unit: "eon") }', NOON, '{RELATIVETIME()}'],
    ['{ RELATIVETIME($x, $now) }', Temporal.PlainTime.from('10:00'), '{RELATIVETIME()}'],
    ['{ $x }', new FluentNumber(5, { style: 'currency' }), '5'],
  ])('%s of the wrong %o is reported', (source, x, text) => {
    const { text: given, errors } = format(source, x);
    expect([given, errors[0].code]).toEqual([text, 'invalid-value']);
  });

  test("an app's own LIST wins", () => {
    expect(
      format('{ LIST($x) }', ['a', 'b'], { functions: { LIST: ([all]) => all.join('+') } }).text,
    ).toBe('a+b');
  });

  test.each([
    ['\u202eAna', 'Von \u2068\u202eAna\u2069'],
    ['𞤀𞤣', 'Von \u2068𞤀𞤣\u2069'],
    ['😀 写真', 'Von 😀 写真'],
  ])('auto isolates %j only if it has a direction', (x, text) => {
    expect(format('{ $x ->\n *[a] Von { $x }\n}', x, { useIsolating: 'auto' }).text).toBe(text);
  });
});

test('auto isolates all in a right-to-left text or page, whichever is the fallback', () => {
  const files = { 'he/a.ftl': 'a = שלום { $x }', 'en/a.ftl': 'b = Hi { $x }' };
  const ftlOf = (locale, defaultLocale) =>
    assemblyWith(files, { useIsolating: 'auto', defaultLocale }).app.forLocale(locale);
  expect(ftlOf('en', 'he')('a', { x: 'דן' })).toBe('שלום \u2068דן\u2069');
  expect(ftlOf('he', 'en')('b', { x: 'Ana' })).toBe('Hi \u2068Ana\u2069');
});

test.each([
  ['<b>{ $n }</b>&nbsp;%', '<b>1.234,5</b>&nbsp;%'],
  ['{ $n } km', '1,234.5 km'],
  ['{ $n ->\n [0] none\n *[other] { $n }\n}', '1,234.5'],
])('the fallback %j gives %j', (source, text) => {
  const { app } = assemblyWith({ 'en/a.ftl': `m = ${source}`, 'de/a.ftl': 'x = X' });
  expect(app.forLocale('de')('m', { n: 1234.5 })).toBe(text);
});
