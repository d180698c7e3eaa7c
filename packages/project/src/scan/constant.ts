/** Reads a constant from the code, and runs none of it. */

import type { Node } from 'oxc-parser';
import { ANY_KEY, ANY_MEMBER } from './bindings.js';
import type { CodeModule } from './code-module.js';
import { definitionOf, type Reader, type Unknown } from './definition.js';
import { keyOf, nameOf } from './syntax.js';

/** For what only running the code could tell. */
export const UNKNOWN = Symbol('unknown');

export const isKnown = (value: unknown): boolean =>
  value !== UNKNOWN &&
  (typeof value !== 'object' ||
    !value ||
    Reflect.ownKeys(value).every((key) => key !== UNKNOWN && isKnown(Reflect.get(value, key))));

export interface Context extends Reader {
  module: CodeModule;
  /** Hears of the places that make a value unknown, the innermost first. */
  onUnknown?(place: Unknown): void;
  /** The parameter of a callback. */
  locals?: Record<string, unknown>;
  depth?: number;
}

/** Ends a trail that leads in a circle. */
const MAX_DEPTH = 60;

type Fields = Record<string | symbol, unknown>;

/** An object may hold `UNKNOWN` for some of its fields, or as a key if it may have more of them. */
export function constantOf(node: Node | null | undefined, outer: Context): unknown {
  const context = { ...outer, depth: (outer.depth ?? 0) + 1 };
  if (!node || context.depth > MAX_DEPTH) return UNKNOWN;
  const value = evaluate(node, context);
  if (value === UNKNOWN)
    context.onUnknown?.({
      kind: 'unknown',
      file: context.module.file,
      offset: Math.max(0, node.start),
    });
  return value;
}

function evaluate(node: Node, context: Context): unknown {
  const of = (each: Node | null | undefined): unknown => constantOf(each, context);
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
          const key =
            item.type === 'Property' && (item.computed ? of(item.key) : keyOf(item.key, false));
          const fields =
            item.type === 'Property' ? { [key as string]: of(item.value) } : of(item.argument);
          return fields === UNKNOWN || key === UNKNOWN ? { [UNKNOWN]: true } : fields;
        }),
      );
    case 'MemberExpression': {
      const key = node.computed ? of(node.property) : nameOf(node.property);
      const { object } = node;
      // A namespace import has no value of its own, so the key goes along.
      const isName =
        object.type === 'Identifier' && !Object.hasOwn(context.locals ?? {}, object.name);
      return isName && typeof key === 'string'
        ? named(object, [key], context)
        : fieldOf(of(object), key);
    }
    case 'TSEnumDeclaration':
      return Object.fromEntries(
        node.body.members.map(({ id, initializer }) => [keyOf(id, false), of(initializer)]),
      );
    case 'Identifier':
      return node.name === 'undefined'
        ? undefined
        : (context.locals?.[node.name] ?? named(node, [], context));
    case 'CallExpression':
      return resultOf(node, context);
    default:
      return UNKNOWN;
  }
}

function fieldOf(object: unknown, key: unknown): unknown {
  if (!object || typeof object !== 'object' || key === UNKNOWN) return UNKNOWN;
  // The name stands for each element in turn, as in a loop.
  if (key === ANY_MEMBER || key === ANY_KEY) return UNKNOWN;
  return UNKNOWN in object && !((key as string) in object)
    ? UNKNOWN
    : (object as Fields)[key as string];
}

function resultOf(
  { callee, arguments: [first, second] }: Node & { type: 'CallExpression' },
  context: Context,
): unknown {
  const name = context.module.source.slice(callee.start, callee.end);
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

function named(node: Node & { name: string }, path: string[], context: Context): unknown {
  const definition = definitionOf(node, context.module, context, path);
  if (definition.kind === 'unknown') context.onUnknown?.(definition);
  if (definition.kind !== 'written') return UNKNOWN;
  const { module } = definition;
  const inner = {
    ...context,
    module,
    locals: module === context.module ? context.locals : undefined,
  };
  return definition.path.reduce(fieldOf, constantOf(definition.node, inner));
}
