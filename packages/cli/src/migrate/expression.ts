/** Carries an option that is no constant, such as `process.env.URL_STYLE ?? 'never'`, over into the config. */

import type { Node } from 'oxc-parser';
import { type CodeModule, definitionOf, isKnown, UNKNOWN, unwrap } from '@ftlkit/project';
import { nameOf } from '../edit/source.js';
import type { Migration } from './migration.js';
import { Code, codeOf } from './write-config.js';

const MAX_DEPTH = 30;

/** A constant, in which each part that depends only on the environment is `Code`. Any other part is `UNKNOWN`. */
export function valueOf(given: Node, module: CodeModule, migration: Migration, depth = 0): unknown {
  const node = unwrap(given);
  const value = migration.constantOf(node, { module });
  if (isKnown(value) || depth > MAX_DEPTH) return value;
  const of = (each: Node): unknown => valueOf(each, module, migration, depth + 1);
  /** Puts the code of some parts together, each of which has to be a scalar. */
  const joined = (parts: Node[], write: (...codes: string[]) => string): unknown => {
    const values = parts.map(of);
    const isScalar = (each: unknown): boolean =>
      each instanceof Code || (each !== UNKNOWN && (!each || typeof each !== 'object'));
    const operand = (each: unknown): string => (each instanceof Code ? each.operand : codeOf(each));
    return values.every(isScalar) ? new Code(write(...values.map(operand))) : UNKNOWN;
  };
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.flatMap((item) =>
        item?.type === 'SpreadElement' ? of(item.argument) : [item && of(item)],
      );
    case 'ObjectExpression':
      return Object.assign(
        {},
        ...node.properties.map((item) => {
          const key = item.type === 'Property' && (item.computed ? of(item.key) : nameOf(item.key));
          const fields =
            item.type === 'Property'
              ? typeof key === 'string' && { [key]: of(item.value) }
              : of(item.argument);
          return typeof fields === 'object' && !(fields instanceof Code)
            ? fields
            : { [UNKNOWN]: true };
        }),
      );
    case 'CallExpression':
      return migration.exportOf(node.callee, { module }).endsWith(' defineRouting')
        ? of(node.arguments[0]!)
        : value;
    case 'LogicalExpression':
    case 'BinaryExpression':
      return joined([node.left, node.right], (left, right) => `${left} ${node.operator} ${right}`);
    case 'ConditionalExpression':
      return joined(
        [node.test, node.consequent, node.alternate],
        (test, yes, no) => `${test} ? ${yes} : ${no}`,
      );
    case 'UnaryExpression':
      return node.operator === '!'
        ? joined([node.argument], (argument) => `!${argument}`)
        : UNKNOWN;
    case 'MemberExpression': {
      const [object, key] = [
        unwrap(node.object),
        node.computed ? of(node.property) : nameOf(node.property),
      ];
      const isEnvironment = module.source.slice(object.start, object.end) === 'process.env';
      if (typeof key !== 'string') return UNKNOWN;
      return isEnvironment && /^\w+$/.test(key)
        ? new Code(`process.env.${key}`)
        : fieldOf(of(object), key);
    }
    case 'Identifier': {
      const found = definitionOf(node, module, migration.reader);
      return found.kind === 'written'
        ? found.path.reduce(fieldOf, valueOf(found.node, found.module, migration, depth + 1))
        : UNKNOWN;
    }
    default:
      return value;
  }
}

const fieldOf = (object: unknown, key: string): unknown =>
  object && typeof object === 'object' && key in object ? Reflect.get(object, key) : UNKNOWN;
