/** Follows a string one step forward through the code, by the kind of node that holds it. */

import type { Node } from 'oxc-parser';
import { ANY_MEMBER, isFunction, keyOf, RESULT } from '@ftlkit/project';
import { nameOf, type NodeOf } from '../../edit/source.js';
import type { App } from '../app.js';
import { isMetadata } from '../component.js';
import { intoElement, throughCall, throughMember } from './calls.js';
import { exported, inMetadata, intoPattern } from './names.js';
import {
  ANY_FIELD,
  AWAITED,
  endsAs,
  type Here,
  joinedBy,
  movesTo,
  type Position,
  type Step,
  typedAs,
} from './steps.js';

export const stepsFrom = (app: App, { source, node, path }: Position): Step[] =>
  stepsOutOf({ app, source }, node, path);

function stepsOutOf(here: Here, node: Node, path: string[]): Step[] {
  const { source } = here;
  const parent = source.parentOf(node);
  if (node.type === 'FunctionDeclaration')
    return [
      ...(node.id ? intoPattern(here, node.id, path) : []),
      ...(parent.type === 'ExportDefaultDeclaration' ? exported(here, 'default', path) : []),
    ];
  switch (parent.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return [
        ...movesTo(here, parent, path),
        ...typedAs(
          here,
          source.textOf(parent.typeAnnotation) === 'const' ? undefined : parent.typeAnnotation,
          path,
        ),
      ];
    case 'ChainExpression':
      return [...movesTo(here, parent, path), { kind: 'optional' }];
    case 'TSNonNullExpression':
    case 'JSXExpressionContainer':
      return movesTo(here, parent, path);
    case 'AwaitExpression':
      return movesTo(here, parent, path[0] === AWAITED ? path.slice(1) : path);
    case 'ConditionalExpression':
      return parent.test === node
        ? []
        : [
            ...movesTo(here, parent, path),
            ...joinedBy(here, [parent.consequent, parent.alternate], path),
          ];
    case 'LogicalExpression':
      if (parent.operator === '&&')
        return parent.left === node ? [] : [...movesTo(here, parent, path), { kind: 'optional' }];
      return [...movesTo(here, parent, path), ...joinedBy(here, [parent.left, parent.right], path)];
    case 'IfStatement':
    case 'ExpressionStatement':
      return [];
    case 'UnaryExpression':
      if (parent.operator === 'typeof') return path.length ? [] : [{ kind: 'inspected' }];
      return parent.operator === '!' ? [] : endsAs(here, 'data', parent);
    case 'BinaryExpression':
      if (parent.operator === '+' && !path.length) return movesTo(here, parent, path);
      return [parent.left, parent.right].some((side) =>
        /^(undefined|null)$/.test(source.textOf(side)),
      ) || path.length
        ? []
        : endsAs(here, 'data', parent);
    case 'TemplateLiteral':
      return path.length || source.parentOf(parent).type === 'TaggedTemplateExpression'
        ? endsAs(here, 'lost', parent)
        : movesTo(here, parent, path);
    case 'SwitchStatement':
    case 'SwitchCase':
      return endsAs(here, 'data', parent);
    case 'ArrayExpression':
      return isDependencyList(here, parent)
        ? []
        : [
            ...movesTo(here, parent, [ANY_MEMBER, ...path]),
            ...joinedBy(here, [parent], [ANY_MEMBER, ...path]),
          ];
    case 'Property': {
      const [key, object] = [keyOf(parent.key, parent.computed), source.parentOf(parent)];
      if (parent.value !== node) return endsAs(here, 'data', parent);
      return movesTo(here, object, [key ?? ANY_FIELD, ...path]);
    }
    case 'SpreadElement': {
      const holder = source.parentOf(parent);
      if (holder.type === 'ObjectExpression' && isOverridden(holder, parent, path)) return [];
      return holder.type.endsWith('CallExpression') || !path.length
        ? endsAs(here, 'lost', holder)
        : [...movesTo(here, holder, path), ...joinedBy(here, [holder], path)];
    }
    case 'VariableDeclarator':
      return isMetadata(source, parent)
        ? inMetadata(here, parent, path)
        : intoPattern(here, parent.id, path);
    case 'AssignmentPattern':
      return intoPattern(here, parent.left, path);
    case 'ForOfStatement':
      return parent.left.type === 'VariableDeclaration' && path[0] === ANY_MEMBER
        ? intoPattern(here, parent.left.declarations[0]!.id, path.slice(1))
        : endsAs(here, 'lost', parent);
    case 'ExportDefaultDeclaration':
      return exported(here, 'default', path);
    case 'ExportSpecifier':
      // An import that is only passed on is found at its importers.
      return source.module.findBinding(nameOf(parent.local)!, 0)?.origin?.type === 'Import'
        ? []
        : exported(here, nameOf(parent.exported)!, path);
    case 'MemberExpression':
      return parent.object === node
        ? throughMember(here, parent, path)
        : endsAs(here, 'data', parent);
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return returned(here, parent, path);
    case 'CallExpression':
      return throughCall(here, parent, node, path);
    case 'JSXAttribute':
      return intoElement(here, source.parentOf(parent), [source.textOf(parent.name), ...path]);
    case 'JSXSpreadAttribute':
      return isOverridden(source.parentOf(parent), parent, path)
        ? []
        : intoElement(here, source.parentOf(parent), path);
    case 'JSXElement':
      return intoElement(here, parent.openingElement, ['children', ...path]);
    case 'JSXFragment':
      return path.every((step) => step === ANY_MEMBER)
        ? [{ kind: 'shown' }]
        : endsAs(here, 'lost', parent);
    default:
      return endsAs(here, 'lost', parent);
  }
}

function isDependencyList(here: Here, list: Node): boolean {
  const call = here.source.parentOf(list);
  return (
    call.type === 'CallExpression' &&
    call.arguments[1] === list &&
    /\buse(\w*Effect|Memo|Callback)$/.test(here.source.textOf(call.callee))
  );
}

function isOverridden(holder: Node, spread: Node, [key]: string[]): boolean {
  const items: Node[] =
    'properties' in holder ? holder.properties : (holder as NodeOf<'JSXOpeningElement'>).attributes;
  return items.some(
    (item) =>
      item.start > spread.start &&
      key ===
        (item.type === 'Property'
          ? keyOf(item.key, item.computed)
          : item.type === 'JSXAttribute' && nameOf(item.name)),
  );
}

function returned(here: Here, from: Node, path: string[]): Step[] {
  const { source } = here;
  const ownerOf = (node: Node): Node =>
    isFunction(node) || node === source.program ? node : ownerOf(source.parentOf(node));
  const owner = ownerOf(from) as NodeOf<'ArrowFunctionExpression'>;
  const result = owner.async ? [AWAITED, ...path] : path;
  const others = source.all('ReturnStatement', owner).filter((each) => ownerOf(each) === owner);
  const mayFallThrough =
    owner.body.type === 'BlockStatement' &&
    owner.body.body.at(-1)?.type !== 'ReturnStatement' &&
    !source.all('SwitchCase', owner).some(({ test }) => !test);
  return [
    ...movesTo(here, owner, [RESULT, ...result]),
    ...joinedBy(
      here,
      others.map(({ argument }) => argument),
      path,
    ),
    ...typedAs(here, owner.returnType, result),
    ...(mayFallThrough || others.some(({ argument }) => !argument)
      ? [{ kind: 'optional' } as const]
      : []),
  ];
}
