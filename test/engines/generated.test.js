// Generated FTL, in both of our engines and in @fluent/bundle.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatterEngine, nativeEngine, referenceEngine } from '../support/engines.js';

const COUNT = 4;
const word = fc.constantFrom(
  'a',
  'Größe',
  '写真',
  'x y',
  '"q"',
  '😀',
  'a: -1',
  '\\u00é',
  '(',
  '->',
  '#',
);
const variable = fc.constantFrom('$n', '$s');
const number = fc.constantFrom('0', '1', '1.0', '-2', '21', '1234.50');
const key = fc.constantFrom('zero', 'one', 'two', 'few', 'many', 'a', 'b', '0', '1', '1.0', '-2');
const call = fc.constantFrom(
  'NUMBER($n)',
  'NUMBER($n, minimumFractionDigits: 1)',
  'NUMBER($n, maximumFractionDigits: 2)',
  'NUMBER($n, type: "ordinal")',
);

/** An entry refers only to later ones: the engines are free to differ in what a cycle shows. */
function patternAt(index, isTerm, depth = 0) {
  const later = fc.integer({ min: index + 1, max: COUNT });
  const termArguments = fc
    .tuple(number, fc.constantFrom('a', 'b', 'one'))
    .map(([n, s]) => `(n: ${n}, s: "${s}")`);
  const expressions = [
    variable,
    number,
    call,
    fc.constantFrom('""', '" "', '"{"', '"\\u00e9\\\\"'),
  ];
  const term = fc.tuple(later, termArguments).map(([at, args]) => `-t${at}${args}`);
  if (!isTerm)
    expressions.push(
      term,
      later.map((at) => `m${at}`),
    );
  if (depth < 2) {
    const inner = patternAt(index, isTerm, depth + 1);
    const selector = fc.oneof(variable, number, call, fc.constant('"a"'));
    const variants = fc.array(fc.tuple(key, inner), { maxLength: 3 });
    const select = fc.tuple(selector, variants, inner).map(([on, keyed, rest]) => {
      const lines = keyed.map(([name, text]) => `\n [${name}] ${text}`);
      return `${on} ->${lines.join('')}\n *[other] ${rest}\n`;
    });
    expressions.push(select);
  }
  const element = fc.oneof(
    word,
    fc.oneof(...expressions).map((expression) => `{ ${expression} }`),
  );
  const gap = fc.constantFrom('', ' ', '  ');
  // In a term, @fluent/bundle loses the arguments after a nested term, so there one comes last.
  const last =
    isTerm && !depth
      ? fc.option(
          term.map((text) => `{ ${text} }`),
          { nil: '' },
        )
      : fc.constant('');
  const parts = fc.array(fc.tuple(gap, element), { minLength: 1, maxLength: 3 });
  return fc.tuple(parts, last).map((all) => all.flat(2).join(''));
}

const resource = fc
  .tuple(
    ...Array.from({ length: COUNT }, (_, index) =>
      fc.tuple(patternAt(index, false), patternAt(index, true)),
    ),
  )
  .map((entries) =>
    entries.map(([message, term], at) => `m${at} = ${message}\n-t${at} = ${term}\n`).join(''),
  )
  .map((source) => `${source}m${COUNT} = last\n-t${COUNT} = { $s }\n`);

const vars = fc.record({
  n: fc.oneof(fc.integer({ min: -3, max: 125 }), fc.constantFrom(1.5, 1e6, 1003)),
  s: fc.constantFrom('a', 'b', 'one', '1', 'constructor', ''),
});

test('all three engines give the same text', () => {
  const locale = fc.constantFrom('en', 'de', 'pl', 'ar', 'cy', 'ja');
  let compared = 0;
  const property = fc.property(resource, locale, vars, (source, name, values) => {
    const [ours, native] = [formatterEngine, nativeEngine].map((e) =>
      e([source], { locale: name, useIsolating: true }),
    );
    const theirs = referenceEngine([source], { locale: name });
    expect(ours.problems.filter(({ code }) => code !== 'limit')).toEqual([]);
    for (const id of theirs.keys) {
      const [a, b, c] = [ours, native, theirs].map((engine) => engine.format(id, values));
      // The other two engines stop after 100 placeables.
      if ([...a.errors, ...b.errors].some(({ code }) => code === 'limit') || c.text === '{???}')
        continue;
      expect(b.text).toBe(a.text);
      expect(a.text.replace(/[\u2068\u2069]/g, '')).toBe(c.text);
      compared++;
    }
  });
  fc.assert(property, { seed: 20261221, numRuns: 400 });
  expect(compared).toBeGreaterThan(1500);
});

test('multi-line text keeps the indent beyond the common one, before text and placeables alike', () => {
  const line = fc.record({
    indent: fc.integer({ min: 1, max: 5 }),
    blank: fc.option(fc.nat(6)),
    isPlaceable: fc.boolean(),
  });
  const property = fc.property(
    fc.array(line, { minLength: 1, maxLength: 5 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    (lines, end) => {
      const source = lines.flatMap(({ indent, blank, isPlaceable }) => [
        ...(blank === null ? [] : [' '.repeat(blank)]),
        ' '.repeat(indent) + (isPlaceable ? '{ "x" }' : 'x'),
      ]);
      const common = Math.min(...lines.map(({ indent }) => indent));
      const text = lines.map(
        ({ indent, blank }, at) =>
          `${at && blank !== null ? '\n' : ''}${' '.repeat(indent - common)}x`,
      );
      expect(nativeEngine([['m =', ...source].join(end)], { locale: 'en' }).format('m').text).toBe(
        text.join('\n'),
      );
    },
  );
  fc.assert(property, { seed: 7, numRuns: 500 });
});
