/** Reads a constant from the code, and runs none of it. */

import { readFileSync } from 'node:fs';
import type { Node } from 'oxc-parser';
import { nameOf, Source } from '../edit/source.js';
import type { Migration } from './migration.js';

/** For what only running the code could tell. */
export const UNKNOWN = Symbol('unknown');

export const isKnown = (value: unknown): boolean =>
  value !== UNKNOWN &&
  (typeof value !== 'object' ||
    !value ||
    Reflect.ownKeys(value).every((key) => key !== UNKNOWN && isKnown(Reflect.get(value, key))));

interface Context {
  source: Source;
  migration: Migration;
  /** The parameter of a callback. */
  locals?: Record<string, unknown>;
  depth?: number;
}

type Fields = Record<string | symbol, unknown>;

/** An object may hold `UNKNOWN` for some of its fields, or as a key if it may have more of them. */
export function constantOf(node: Node | null | undefined, outer: Context): unknown {
  const context = { ...outer, depth: (outer.depth ?? 0) + 1 };
  const of = (each: Node | null | undefined): unknown => constantOf(each, context);
  if (!node || context.depth > 50) return UNKNOWN;
  switch (node.type) {
    case 'Literal':
      return node.value;
    case 'TemplateLiteral': {
      const values = node.expressions.map(of);
      return isKnown(values)
        ? String.raw({ raw: node.quasis.map(({ value }) => value.cooked ?? '') }, ...values)
        : UNKNOWN;
    }
    case 'UnaryExpression': {
      const value = of(node.argument);
      return node.operator === '!' && value !== UNKNOWN ? !value : UNKNOWN;
    }
    case 'LogicalExpression': {
      const left = of(node.left);
      const isDecided =
        node.operator === '??'
          ? left !== undefined && left !== null
          : !left === (node.operator === '&&');
      return left === UNKNOWN || isDecided ? left : of(node.right);
    }
    case 'ConditionalExpression': {
      const test = of(node.test);
      return test === UNKNOWN ? test : of(test ? node.consequent : node.alternate);
    }
    case 'ChainExpression':
    case 'TSTypeAssertion':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return of(node.expression);
    case 'BinaryExpression': {
      const [left, right] = [of(node.left), of(node.right)];
      if (/^[!=]==$/.test(node.operator) && isKnown([left, right]))
        return (left === right) === (node.operator === '===');
      if (node.operator === '+' && typeof left === 'string' && typeof right === 'string')
        return left + right;
      return node.operator === '*' && typeof left === 'number' && typeof right === 'number'
        ? left * right
        : UNKNOWN;
    }
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? of(item.argument) : [of(item)],
      );
    case 'ObjectExpression':
      return Object.assign(
        {},
        ...node.properties.map((item) => {
          const key = item.type === 'Property' && (item.computed ? of(item.key) : nameOf(item.key));
          const fields =
            item.type === 'Property' ? { [key as string]: of(item.value) } : of(item.argument);
          return fields === UNKNOWN ? { [UNKNOWN]: true } : fields;
        }),
      );
    case 'MemberExpression': {
      const [object, key] = [
        of(node.object),
        node.computed ? of(node.property) : nameOf(node.property),
      ];
      return fieldOf(object, key);
    }
    case 'Identifier':
      return node.name === 'undefined'
        ? undefined
        : (context.locals?.[node.name] ?? named(node.name, context));
    case 'CallExpression':
      return resultOf(node, context);
    default:
      return UNKNOWN;
  }
}

function fieldOf(object: unknown, key: unknown): unknown {
  if (!object || typeof object !== 'object' || key === UNKNOWN) return UNKNOWN;
  return UNKNOWN in object && !((key as string) in object)
    ? UNKNOWN
    : (object as Fields)[key as string];
}

function resultOf(
  { callee, arguments: [first, second] }: Node & { type: 'CallExpression' },
  context: Context,
): unknown {
  const name = context.source.textOf(callee);
  if (second) return UNKNOWN;
  if (/^(defineRouting|Object\.freeze|Array\.from)$/.test(name)) return constantOf(first, context);
  if (/^Object\.(keys|values)$/.test(name)) {
    const object = constantOf(first, context);
    if (!object || typeof object !== 'object' || UNKNOWN in object) return UNKNOWN;
    return name.endsWith('keys') ? Object.keys(object) : Object.values(object);
  }
  if (callee.type !== 'MemberExpression' || first?.type !== 'ArrowFunctionExpression')
    return UNKNOWN;
  const [list, method, [parameter]] = [
    constantOf(callee.object, context),
    nameOf(callee.property),
    first.params,
  ];
  if (!Array.isArray(list) || !parameter) return UNKNOWN;
  const results = list.map((item) =>
    constantOf(first.body, {
      ...context,
      locals: parameter.type === 'Identifier' ? { [parameter.name]: item } : item,
    }),
  );
  if (method === 'map') return results;
  if (!isKnown(results)) return UNKNOWN;
  const chosen = list.filter((_, index) => results[index]);
  return method === 'filter' ? chosen : method === 'find' ? chosen[0] : UNKNOWN;
}

function named(name: string, context: Context): unknown {
  const { source } = context;
  for (const { source: from, specifiers } of source.all('ImportDeclaration')) {
    const item = specifiers.find(({ local }) => local.name === name);
    if (item?.type === 'ImportNamespaceSpecifier') return UNKNOWN;
    if (item)
      return exported(
        item.type === 'ImportSpecifier' ? nameOf(item.imported)! : 'default',
        from.value,
        context,
      );
  }
  const members = source.all('TSEnumDeclaration').find(({ id }) => id.name === name)?.body.members;
  if (members)
    return Object.fromEntries(
      members.map(({ id, initializer }) => [nameOf(id), constantOf(initializer, context)]),
    );
  const fieldIn = (pattern: Node): Node | undefined =>
    pattern.type === 'ObjectPattern'
      ? pattern.properties.find(
          (item) => 'key' in item && !item.computed && nameOf(item.value) === name,
        )
      : undefined;
  const [declarator, another] = source
    .all('VariableDeclarator')
    .filter(({ id }) => nameOf(id) === name || fieldIn(id));
  if (!declarator || another || (source.parentOf(declarator) as { kind?: string }).kind !== 'const')
    return UNKNOWN;
  const [value, field] = [constantOf(declarator.init, context), fieldIn(declarator.id)];
  return field && 'key' in field ? fieldOf(value, nameOf(field.key)) : value;
}

function exported(name: string, specifier: string, outer: Context): unknown {
  const [file] = outer.migration.resolver.resolve(specifier, outer.source.file, 'server') ?? [];
  if (!file || outer.depth! > 50) return UNKNOWN;
  const text = readFileSync(file, 'utf8');
  const isJson = file.endsWith('.json');
  const source = new Source(file, isJson ? `export default ${text}` : text);
  const context = { ...outer, source, locals: undefined, depth: outer.depth! + 1 };
  if (name === 'default' || isJson) {
    const whole = constantOf(source.all('ExportDefaultDeclaration')[0]?.declaration, context);
    return name === 'default' || whole === UNKNOWN ? whole : (whole as Fields)[name];
  }
  for (const { specifiers, source: from } of source.all('ExportNamedDeclaration')) {
    const local = nameOf(specifiers.find((item) => nameOf(item.exported) === name)?.local);
    if (local) return from ? exported(local, from.value, context) : named(local, context);
  }
  const stars = source
    .all('ExportAllDeclaration')
    .map((star) => () => exported(name, star.source.value, context));
  return stars.reduce((found, next) => (found === UNKNOWN ? next() : found), named(name, context));
}
