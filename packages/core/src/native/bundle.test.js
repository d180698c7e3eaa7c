import { FluentBundle, FluentResource } from 'ftlkit/native';
import { describe, expect, test, vi } from 'vitest';

function bundleOf(source, locale = 'en') {
  const bundle = new FluentBundle([locale]);
  bundle.setUseIsolating(false);
  expect(bundle.addResource(source)).toEqual([]);
  const errors = [];
  return {
    bundle,
    errors,
    format: (args, id = 'm') => bundle.formatPattern(bundle.getMessage(id).value, args, errors),
  };
}

test('messages and errors are plain objects', () => {
  const bundle = new FluentBundle('en');
  const errors = bundle.addResource(
    new FluentResource('m =\n .title = T\nbad = {\n-t = T', 'app.ftl'),
  );
  expect(errors).toStrictEqual([
    {
      severity: 'error',
      code: 'syntax',
      message: 'This "{" is never closed. Add a "}".',
      file: 'app.ftl',
      line: 3,
      column: 7,
      id: 'bad',
    },
  ]);
  expect(bundle.getMessage('m')).toStrictEqual({
    id: 'm',
    value: null,
    attributes: { title: { id: 'm.title' } },
  });
  expect(['m', 'bad', '-t'].map((id) => bundle.hasMessage(id))).toEqual([true, false, false]);
  expect(() => bundle.formatPattern(null)).toThrow('A message with only attributes has no value');
});

test('the first definition wins, unless the second overrides', () => {
  const { bundle, format } = bundleOf('-t = one\nm = { -t }');
  expect(bundle.addResource('-t = two')).toMatchObject([{ code: 'duplicate', id: '-t' }]);
  expect(format()).toBe('one');
  expect(bundle.addResourceOverriding('-t = three')).toEqual([]);
  expect(format()).toBe('three');
});

test('one resource serves many bundles, each with its own locale, transform and formatter', async () => {
  const resource = await FluentResource.parseAsync('m = n: { $n }');
  const [german, shouting, formatted] = ['de', 'en', 'en'].map((locale) =>
    bundleOf(resource, locale),
  );
  shouting.bundle.setTransform((text) => text.toUpperCase());
  formatted.bundle.setFormatter((value) => (typeof value === 'number' ? `#${value}` : undefined));
  expect([german, shouting, formatted].map(({ format }) => format({ n: 1.5 }))).toEqual([
    'n: 1,5',
    'N: 1.5',
    'n: #1.5',
  ]);
  expect(formatted.format({ n: 'word' })).toBe('n: word');
  shouting.bundle.setTransform(null);
  expect(shouting.format({ n: 1 })).toBe('n: 1');
});

test('isolation is on until it is turned off', () => {
  const bundle = new FluentBundle('en');
  bundle.addResource('m = a { $v }');
  expect(bundle.formatMany([{ id: 'm', args: { v: 'v' } }])).toEqual(['a \u2068v\u2069']);
  bundle.setUseIsolating(false);
  expect(bundle.formatMany([{ id: 'm', args: { v: 'v' } }])).toEqual(['a v']);
});

describe('arguments', () => {
  test('come as an object, a Map or a function, and only those in use are read', () => {
    const { format } = bundleOf(
      '-t = { $inner }\nother = { $b }\nm = { $a }{ other }{ -t(inner: "!") }',
    );
    const lookUp = vi.fn((name) => name.toUpperCase());
    const object = Object.defineProperty({ a: 'A', b: 'B' }, 'unused', {
      enumerable: true,
      get: lookUp,
    });
    expect(
      [
        object,
        new Map([
          ['a', 'A'],
          ['b', 'B'],
        ]),
        lookUp,
      ].map((args) => format(args)),
    ).toEqual(['AB!', 'AB!', 'AB!']);
    expect(lookUp.mock.calls).toEqual([['a'], ['b']]);
  });

  test.each([
    ['text\0😀', 'text\0😀'],
    ['lone \ud800', 'lone \ufffd'],
    [NaN, 'NaN'],
    [2n ** 70n, '1,180,591,620,717,411,303,424'],
    [true, 'true'],
    [false, 'false'],
    [new Date(0), '1/1/1970'],
    [new Date(NaN), '{DATETIME()}', 'invalid-value'],
    [null, '{$v}', 'missing-variable'],
    [() => 1, '{$v}', 'missing-variable'],
    [[1, 'a'], '1 and a', undefined],
    [[{}], '{$v}', 'invalid-value'],
    [Symbol('s'), '{$v}', 'invalid-value'],
  ])('map %o as the table in the docs says', (v, text, code) => {
    const { format, errors } = bundleOf('m = { $v }');
    expect([format({ v }), errors[0]?.code]).toEqual([text, code]);
  });

  test('that only another variant uses may be missing', () => {
    const { format, errors } = bundleOf('m = { $k ->\n [a] { $x }\n *[b] B\n}');
    expect([format({ k: 'b' }), errors]).toEqual(['B', []]);
  });
});

test('writePattern fills the buffer, or says how much is needed and leaves it alone', () => {
  const { bundle } = bundleOf('m = Größe { $n }');
  const { value } = bundle.getMessage('m');
  const buffer = Buffer.alloc(12, '.');
  expect(() => bundle.writePattern(buffer, value, { n: 123456 })).toThrow(
    '"m" needs 15 bytes; the buffer has 12',
  );
  expect(bundle.writePattern(buffer.subarray(1), value, { n: 1 })).toBe(9);
  expect(buffer.toString()).toBe('.Größe 1..');
  expect(() => bundle.writePattern([], value)).toThrow('a Buffer or a Uint8Array');
});

test('formatMany names the right message in each error', () => {
  const { bundle, errors } = bundleOf('a = { $x }\nb = B\n .title = { $y }');
  const texts = bundle.formatMany(
    [{ id: 'nope' }, { id: 'a', args: { x: 1 } }, { id: 'b.title' }, { id: 'b' }],
    errors,
  );
  expect(texts).toEqual(['nope', '1', '{$y}', 'B']);
  expect(errors.map(({ message }) => message.split(' ')[0])).toEqual(['"nope"', '"b.title"']);
});

test('a function is added once, under an upper-case name', () => {
  const { bundle, format } = bundleOf(
    'm = { STRLEN($s) ->\n [one] one\n *[other] { STRLEN($s) }\n}',
  );
  bundle.addFunction('STRLEN', ([s]) => s.length);
  expect([format({ s: 'a' }), format({ s: 'a'.repeat(1000) })]).toEqual(['one', '1,000']);
  expect(() => bundle.addFunction('STRLEN', () => '')).toThrow('already has STRLEN()');
  expect(() => bundle.addFunction('lower', () => '')).toThrow('upper-case name');
});

test('more than 100 placeables are refused, where the crate alone would panic', () => {
  const { format, errors } = bundleOf(`big = ${'{ $n }'.repeat(101)}\nm = { F({ big }) }{{ big }}`);
  expect([format({ n: 1 }), errors.at(-1).code]).toEqual(['{m}', 'limit']);
});

describe('a callback', () => {
  const cause = new Error('mine');
  const fail = () => {
    throw cause;
  };

  test('that throws is reported, and the text is salvaged', () => {
    const { bundle, format, errors } = bundleOf('m = a { F() } { $v } { 1 }');
    bundle.addFunction('F', fail);
    bundle.setTransform(fail);
    bundle.setFormatter(fail);
    expect(format(fail)).toBe('a {F()} {$v} 1');
    expect(new Set(errors.map((error) => error.cause))).toEqual(new Set([cause]));
  });

  test('may format with its bundle, or with another', () => {
    const { bundle, format } = bundleOf('inner = { $n }\nm = { $n } { F() } { $n }');
    const german = bundleOf('m = { $n }', 'de');
    bundle.addFunction('F', () => `${format({ n: 2.5 }, 'inner')}/${german.format({ n: 3.5 })}`);
    expect(format({ n: 1.5 })).toBe('1.5 2.5/3,5 1.5');
  });

  test('may change its bundle, which shows from the next call on', () => {
    const { bundle, format } = bundleOf('m = old { F() }');
    bundle.addFunction('F', () => bundle.addResourceOverriding('m = new').length);
    bundle.setTransform((text) => (bundle.addResource('x = X'), text));
    expect([format(), format()]).toEqual(['old 0', 'new']);
  });

  test('that re-enters without end is stopped', () => {
    const { bundle, format, errors } = bundleOf('m = { F() }');
    bundle.addFunction('F', () => format());
    expect(format()).toBe('{F()}');
    expect(errors[0].cause.message).toContain('re-entered a bundle 32 times');
  });

  test('may detach the buffer that is being written to', () => {
    const { bundle } = bundleOf('m = { F() }');
    const buffer = new Uint8Array(64);
    bundle.addFunction(
      'F',
      () => `${structuredClone(buffer, { transfer: [buffer.buffer] }).length}`,
    );
    expect(() => bundle.writePattern(buffer, { id: 'm' })).toThrow('the buffer has 0');
  });
});
