// Each fixture must give the entries of its reference AST, and the text that the AST calls for.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OUR_ENGINES } from '../support/engines.js';
import { testData } from '../support/files.js';

const folder = join(testData ?? '', 'conformance/syntax');
const names = testData ? readdirSync(folder).filter((name) => name.endsWith('.ftl')) : [];

/** The text of a pattern in a reference AST, with no variables and no functions given. */
function evaluator(entries) {
  const unescape = (raw) =>
    raw.replace(/\\(?:u(\w{4})|U(\w{6})|(.))/g, (_, short, long, plain) => {
      const code = parseInt(short ?? long, 16);
      return plain ?? (code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code).toWellFormed());
    });
  const show = (value) => {
    if (value.number === undefined) return value.text;
    const minimumFractionDigits = value.number.split('.')[1]?.length ?? 0;
    return Number(value.number).toLocaleString('en', { minimumFractionDigits });
  };
  const pattern = ({ elements }, scope) =>
    elements
      .map((e) => (e.type === 'TextElement' ? e.value : show(value(e.expression, scope))))
      .join('');
  const value = (node, scope) => {
    if (node.type === 'StringLiteral') return { text: unescape(node.value) };
    if (node.type === 'NumberLiteral') return { number: node.value };
    if (node.type === 'Placeable') return value(node.expression, scope);
    if (node.type === 'FunctionReference') return { text: `{${node.id.name}()}` };
    if (node.type === 'VariableReference')
      return scope.args[node.id.name] ?? { text: `{$${node.id.name}}` };
    if (node.type === 'SelectExpression') {
      const { text, number } = value(node.selector, scope);
      const word = number === undefined ? text : number === '1' ? 'one' : 'other';
      const fits = ({ key }) =>
        key.name ? key.name === word : Number(key.value) === Number(number);
      const variant = node.variants.find(fits) ?? node.variants.find((v) => v.default);
      return { text: pattern(variant.value, scope) };
    }
    const isTerm = node.type === 'TermReference';
    const key = `${isTerm ? '-' : ''}${node.id.name}${node.attribute ? `.${node.attribute.name}` : ''}`;
    if (!entries.has(key) || scope.trail.includes(key)) return { text: `{${key}}` };
    const named = (node.arguments?.named ?? []).map((a) => [a.name.name, value(a.value, scope)]);
    const args = isTerm ? Object.fromEntries(named) : scope.args;
    return { text: pattern(entries.get(key), { args, trail: [...scope.trail, key] }) };
  };
  return (key) => pattern(entries.get(key), { args: {}, trail: [key] });
}

function patternsOf({ body }) {
  const patterns = new Map();
  const seen = new Set();
  for (const entry of body.filter(({ type }) => type === 'Message' || type === 'Term')) {
    const id = (entry.type === 'Term' ? '-' : '') + entry.id.name;
    if (seen.has(id)) continue;
    seen.add(id);
    if (entry.value) patterns.set(id, entry.value);
    for (const attribute of entry.attributes)
      patterns.set(`${id}.${attribute.id.name}`, attribute.value);
  }
  return patterns;
}

describe.skipIf(!testData).each(Object.entries(OUR_ENGINES))(
  'syntax fixtures, %s',
  (_, engineFor) => {
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    const hasOnlyCr = (name) => read(name).includes('\r') && !read(name).includes('\n');

    test('all are found', () => expect(names).toHaveLength(39));

    test.each(names.filter((name) => !hasOnlyCr(name)))('%s', (name) => {
      const ast = JSON.parse(read(name.replace('.ftl', '.json')));
      const patterns = patternsOf(ast);
      const textOf = evaluator(patterns);
      const keys = [...patterns.keys()].filter((key) => !key.startsWith('-'));
      const engine = engineFor([read(name)], { locale: 'en' });

      const written = read(name).match(/^[a-z][\w-]*/gim) ?? [];
      const ids = keys.map((key) => key.split('.')[0]);
      expect(new Set(written.filter(engine.has))).toEqual(new Set(ids));
      expect(engine.keys ?? keys).toEqual(keys);
      expect(keys.map((key) => [key, engine.format(key).text])).toEqual(
        keys.map((key) => [key, textOf(key)]),
      );
      const hasJunk = ast.body.some(({ type }) => type === 'Junk');
      expect(engine.problems.some(({ code }) => code === 'syntax')).toBe(hasJunk);
    });

    test.each(names.filter(hasOnlyCr))('%s reads CR as a line end, on purpose', (name) => {
      const [asIs, withLf] = [read(name), read(name).replaceAll('\r', '\n')].map((source) => {
        const engine = engineFor([source], { locale: 'en' });
        const texts = (source.match(/^[a-z][\w-]*/gim) ?? []).map((id) => engine.format(id).text);
        return { texts, problems: engine.problems.map(({ line, message }) => [line, message]) };
      });
      expect(asIs).toEqual(withLf);
    });
  },
);
