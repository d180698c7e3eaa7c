const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const doubling = (leaf) =>
  `${lines(40, (n) => `-t${n} = {-t${n + 1}}{-t${n + 1}}`)}\n-t40 = ${leaf}`;

/** Name, source, and the codes of its diagnostics. */
export const HOSTILE = [
  ['200,000 nested braces', () => `m = ${'{'.repeat(200_000)}`, ['limit']],
  [
    'nested calls behind strings that hold braces',
    () => `m = { ${'F("})", '.repeat(100_000)}`,
    ['limit'],
  ],
  ['nested selects', () => `m = ${'{ $n ->\n *[a] "'.repeat(50_000)}`, ['limit']],
  ['nested braces in an attribute', () => `m = M\n .a = ${'{'.repeat(200_000)}`, ['limit']],
  ['40 levels of doubling terms', () => `${doubling('lol')}\nm = {-t0}`, ['limit']],
  ['doubling terms with no text', () => `${doubling('{""}')}\nm = {-t0}`, ['limit']],
  [
    '20,000 messages over doubling terms',
    () => `${doubling('lol')}\n${lines(20_000, (n) => `m${n} = {-t${n % 40}}`)}`,
    ['limit'],
  ],
  [
    'a chain of 50,000 references',
    () => `m = {m0}\n${lines(50_000, (n) => `m${n} = {m${n + 1}}`)}\nm50000 = end`,
    ['limit'],
  ],
  ['cycles', () => 'm = {a}\na = {b}{m}\nb = {a}{b}', ['cycle']],
  [
    'a cycle of all with all',
    () => `m = {m0}\n${lines(30, (n) => `m${n} = ${lines(30, (o) => ` {m${o}}`)}`)}`,
    ['limit'],
  ],
  [
    'absurd digits',
    () =>
      `m = { NUMBER(1, minimumFractionDigits: 99999999999999) } { 1.${'0'.repeat(1e5)} } { ${'9'.repeat(999)} }`,
    [],
  ],
  ['200,000 named arguments', () => `m = { F(${lines(200_000, (n) => ` a${n}: 1,`)}) }`, ['limit']],
  ['200,000 attributes', () => `m =\n${lines(200_000, (n) => ` .a${n} = x`)}`, ['limit']],
  ['a million broken entries', () => 'm=\n'.repeat(1e6), ['syntax', 'limit']],
  [
    '300,000 dangling references on a line',
    () => `m = ${'{x}'.repeat(300_000)}`,
    ['unknown-reference'],
  ],
  ['a million backslashes and colons', () => `m = {$n} ${'\\u: '.repeat(1e6)}`, []],
  ['a file of 20 MB', () => `m = ${'x'.repeat(20e6)}`, ['limit']],
];
