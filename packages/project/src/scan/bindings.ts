/** Finds where the value of a name comes from. */

import type { Node, Program } from 'oxc-parser';
import { closest, isFunction, keyOf, nameOf, type Place } from './syntax.js';

/** Steps into a value: property names, or one of the three below. */
export type Path = string[];
export const ANY_MEMBER = '[]';
export const ANY_KEY = 'keyof';
export const RESULT = '()';

export interface Binding {
  scope: Node;
  identifier: Node;
  /** The value is what `path` leads to from here. With no `origin` it may be anything. */
  origin?: Node | { type: 'Import'; specifier: string };
  path: Path;
  /** The defaults that a pattern gives it. */
  defaults: Node[];
  isExported?: boolean;
}

export type FindBinding = (name: string, offset: number) => Binding | undefined;

/** Methods that call their argument with each element. */
const ITERATES = /^(map|flatMap|forEach|filter|find|findLast|findIndex|some|every)$/;

const isScope = (node: Node): boolean =>
  isFunction(node) || /^(Program|BlockStatement|For\w*Statement|SwitchStatement)$/.test(node.type);

export function readBindings(program: Program, places: Place[]): FindBinding {
  const byName = new Map<string, Binding[]>();
  const bind = (pattern: Node | null, binding: Omit<Binding, 'identifier'>): void => {
    const step = (key = ANY_MEMBER): typeof binding => ({
      ...binding,
      path: [...binding.path, key],
    });
    if (pattern?.type === 'Identifier') {
      const all = byName.get(pattern.name) ?? byName.set(pattern.name, []).get(pattern.name)!;
      all.push({ ...binding, identifier: pattern });
    } else if (pattern?.type === 'AssignmentPattern') {
      bind(pattern.left, { ...binding, defaults: [...binding.defaults, pattern.right] });
    } else if (pattern?.type === 'RestElement') {
      bind(pattern.argument, binding);
    } else if (pattern?.type === 'ArrayPattern') {
      pattern.elements.forEach((item, at) =>
        bind(item, item?.type === 'RestElement' ? binding : step(`${at}`)),
      );
    } else if (pattern?.type === 'ObjectPattern') {
      for (const item of pattern.properties) {
        if (item.type === 'Property') bind(item.value, step(keyOf(item.key, item.computed)));
        else bind(item, binding);
      }
    }
  };

  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration') continue;
    for (const item of node.specifiers) {
      const name = item.type === 'ImportSpecifier' ? keyOf(item.imported, false)! : 'default';
      const path = item.type === 'ImportNamespaceSpecifier' ? [] : [name];
      const origin = { type: 'Import', specifier: node.source.value } as const;
      bind(item.local, { scope: program, origin, path, defaults: [] });
    }
  }
  for (const place of places) bindDeclared(place, bind);

  return (name, offset) =>
    byName
      .get(name)
      ?.filter(({ scope }) => scope === program || (scope.start <= offset && offset < scope.end))
      .toSorted((a, b) => a.scope.start - b.scope.start || b.scope.end - a.scope.end)
      .at(-1);
}

function bindDeclared(
  { node, parent }: Place,
  bind: (pattern: Node | null, binding: Omit<Binding, 'identifier'>) => void,
): void {
  const declare = (pattern: Node | null, origin: Node | undefined, path: Path = []): void => {
    const isExported = !!parent?.node.type.startsWith('Export');
    bind(pattern, {
      scope: closest(parent, isScope)!.node,
      origin,
      path,
      defaults: [],
      isExported,
    });
  };
  if (node.type === 'VariableDeclaration') {
    const loop = parent!.node;
    for (const { id, init } of node.declarations) {
      if (loop.type === 'ForOfStatement') declare(id, loop.right, [ANY_MEMBER]);
      else if (loop.type === 'ForInStatement') declare(id, loop.right, [ANY_KEY]);
      else declare(id, node.kind === 'const' ? (init ?? undefined) : undefined);
    }
  } else if (node.type === 'FunctionDeclaration' || node.type === 'TSEnumDeclaration') {
    declare(node.id, node);
  }
  if (!isFunction(node)) return;
  const callee = parent?.node.type === 'CallExpression' ? parent.node.callee : undefined;
  const list = callee?.type === 'MemberExpression' && ITERATES.test(nameOf(callee) ?? '') && callee;
  (node as { params: Node[] }).params.forEach((parameter, at) => {
    const origin = list && at === 0 ? list.object : undefined;
    bind(parameter, { scope: node, origin, path: [ANY_MEMBER], defaults: [] });
  });
}
