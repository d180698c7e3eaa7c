import { createFtl, FluentError } from 'ftlkit';
import { expect, test, vi } from 'vitest';
import { assemblyWith } from '../../../test/support/folders.js';
import { runModule } from '../../../test/support/run-module.js';

function ftlOf(source, options, locale = 'en') {
  const { app, errors } = assemblyWith(
    { [`${locale}/a.ftl`]: source },
    { defaultLocale: locale, ...options },
  );
  return { ftl: app.forLocale(locale), errors, app };
}

test('attrs gives every attribute, and not the value', () => {
  const { ftl, errors } = ftlOf(
    'login = Log in\n  .title = Hi { $name }\n  .aria-label = Login\nplain = P',
  );
  expect(ftl.attrs('login', { name: 'Ana' })).toEqual({ title: 'Hi Ana', 'aria-label': 'Login' });
  expect(ftl.attrs('plain')).toEqual({});
  expect(errors).toEqual([]);
  expect(ftl.attrs('nope')).toEqual({});
  expect(errors).toMatchObject([{ code: 'unknown-message', id: 'nope', locale: 'en' }]);
});

test('has tells whether there is a text to give', () => {
  const { ftl } = ftlOf('-term = T\na = A\nb =\n  .title = { $x }');
  const ids = ['a', 'b', 'b.title', '-term', 'constructor', '__proto__'];
  expect(ids.filter((id) => ftl.has(id))).toEqual(['a', 'b.title']);
});

test('isolation can be turned off for one call', () => {
  const { ftl } = ftlOf('m = /u/{ $name }', { useIsolating: true });
  expect(ftl('m', { name: 'ana' })).toBe('/u/\u2068ana\u2069');
  expect(ftl('m', { name: 'ana' }, { useIsolating: false })).toBe('/u/ana');
});

test.each([
  ['{ $v }', null, '{$v}', 'missing-variable'],
  ['{ $v }', {}, '{$v}', 'invalid-value'],
  ['{ $v }', Symbol('s'), '{$v}', 'invalid-value'],
  ['{ $v }', new Date(NaN), '{DATETIME()}', 'invalid-value'],
  ['{ NUMBER($v) }', undefined, '{$v}', 'missing-variable'],
  ['{ NUMBER($v) }', 'five', '{NUMBER()}', 'invalid-value'],
  ['{ NUMBER($v, style: "currency") }', 1500, '1,500', 'invalid-value'],
  ['{ NUMBER($v, minimumFractionDigits: 99999999999999) }', 1, '1', 'invalid-value'],
  [
    '{ NUMBER($v, minimumFractionDigits: 999) ->\n [one] one\n *[other] more\n}',
    1,
    'one',
    'invalid-value',
  ],
  ['{ $v ->\n [a] A\n *[b] B\n}', undefined, 'B', 'missing-variable'],
  ['{ THROWS() }', 1, '{THROWS()}', 'function-failed'],
])('%j with %o is salvaged as %s', (pattern, v, text, code) => {
  const THROWS = () => JSON.parse('{');
  const { ftl, errors } = ftlOf(`m = ${pattern}`, { functions: { THROWS } });
  expect(ftl('m', { v })).toBe(text);
  expect(errors.map((error) => error.code)).toEqual([code]);
  expect(errors[0]).toBeInstanceOf(FluentError);
});

test('a function gets plain values, and the number or date that it returns is localized', () => {
  const DOUBLE = vi.fn(([n]) => n * 2);
  const { ftl } = ftlOf(
    'm = { DOUBLE(NUMBER($n), $d, "s", 1.5, x: "y", z: -1) }',
    { functions: { DOUBLE } },
    'de',
  );
  expect(ftl('m', { n: 600.25, d: new Date(5) })).toBe('1.200,5');
  expect(DOUBLE).toHaveBeenCalledWith(
    [600.25, new Date(5), 's', 1.5],
    { x: 'y', z: -1 },
    { locale: 'de' },
  );
});

test('an error is logged once by default', () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { ftl } = ftlOf('m = { $who }', { onError: undefined });
  ftl('m');
  ftl('m');
  expect(log.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringContaining('"m" in en needs $who, which has no value. Pass it'),
  ]);
  log.mockRestore();
});

test('a negative zero does not change how zero is printed', () => {
  const { ftl } = ftlOf('m = { $n }', {}, 'nl');
  expect([-0, 0, -0].map((n) => ftl('m', { n }))).toEqual(['-0', '0', '-0']);
});

test.each([[{ version: 2 }], [{}], [undefined]])('%j is refused as a bundle', (bundle) => {
  expect(() => createFtl(bundle)).toThrow(/format version 1, not (2|undefined)/);
});

test('formatting makes no code from strings', () => {
  const bundle = ftlOf('m = { $n ->\n [one] one\n *[other] { $n }\n}').app.serialize('en');
  const code = `import { createFtl } from 'ftlkit';
    console.log(JSON.stringify(createFtl(${JSON.stringify(bundle)})('m', { n: 1000 })))`;
  expect(runModule(code, { flags: ['--disallow-code-generation-from-strings'] })).toBe('1,000');
});
