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
  /** True in a callback of `filter` or `find`, which also hand the element on as their result. */
  isHandedOn?: boolean;
}

export type FindBinding = (name: string, offset: number) => Binding | undefined;

export interface Bindings {
  bindings: Binding[];
  findBinding: FindBinding;
  /** The places that name a binding, other than its declaration. */
  mentionsOf(binding: Binding): Place[];
  /** The offset of the first place that changes it after its declaration. */
  changeOf(binding: Binding): number | undefined;
}

/** Methods that call their argument with each element. */
const ITERATES = /^(map|flatMap|forEach|filter|find|findLast|findIndex|some|every)$/;

const isScope = (node: Node): boolean =>
  isFunction(node) || /^(Program|BlockStatement|For\w*Statement|SwitchStatement)$/.test(node.type);

export function readBindings(program: Program, places: Place[]): Bindings {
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

  const findBinding: FindBinding = (name, offset) =>
    byName
      .get(name)
      ?.filter(({ scope }) => scope === program || (scope.start <= offset && offset < scope.end))
      .toSorted((a, b) => a.scope.start - b.scope.start || b.scope.end - a.scope.end)
      .at(-1);

  let mentions: Map<string, Place[]> | undefined;
  function mentionsOf(binding: Binding): Place[] {
    mentions ??= mentionsByName(places);
    const name = nameOf(binding.identifier)!;
    return (mentions.get(name) ?? []).filter(
      ({ node }) =>
        node.start !== binding.identifier.start && findBinding(name, node.start) === binding,
    );
  }
  const changed = new Map<Binding, number | undefined>();
  function changeOf(binding: Binding): number | undefined {
    if (!changed.has(binding)) changed.set(binding, mentionsOf(binding).find(changes)?.node.start);
    return changed.get(binding);
  }
  return { bindings: [...byName.values()].flat(), findBinding, mentionsOf, changeOf };
}

function mentionsByName(places: Place[]): Map<string, Place[]> {
  const byName = new Map<string, Place[]>();
  for (const place of places) {
    if (place.node.type !== 'Identifier' || !isMention(place)) continue;
    const { name } = place.node;
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)!.push(place);
  }
  return byName;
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
      // A `var` may be declared twice.
      else declare(id, node.kind === 'var' ? undefined : (init ?? undefined));
    }
  } else if (node.type === 'FunctionDeclaration' || node.type === 'TSEnumDeclaration') {
    declare(node.id, node);
  }
  if (!isFunction(node)) return;
  const callee = parent?.node.type === 'CallExpression' ? parent.node.callee : undefined;
  const list = callee?.type === 'MemberExpression' && ITERATES.test(nameOf(callee) ?? '') && callee;
  (node as { params: Node[] }).params.forEach((parameter, at) => {
    const origin = list && at === 0 ? list.object : undefined;
    const isHandedOn = !!list && /^(filter|find|findLast)$/.test(nameOf(list)!);
    bind(parameter, { scope: node, origin, path: [ANY_MEMBER], defaults: [], isHandedOn });
  });
}

/** For `IDS` in `IDS.mail.subject`, this is `['mail', 'subject']`. */
export function membersAfter({ node, parent }: Place): Path {
  const around: Node | undefined = parent?.node;
  if (around?.type !== 'MemberExpression' || around.object !== node) return [];
  // A method may read any part of its object.
  const outer = parent!.parent!.node;
  if (outer.type === 'CallExpression' && outer.callee === around) return [];
  return [nameOf(around) ?? ANY_MEMBER, ...membersAfter(parent!)];
}

/** Whether one path may lead into the other. */
export const overlap = (one: Path, other: Path): boolean =>
  one.every(
    (step, at) =>
      at >= other.length || step === other[at] || [step, other[at]].includes(ANY_MEMBER),
  );

const CHANGES_ITS_OBJECT = /^(push|unshift|splice|pop|shift|fill|set|add)$/;
const CHANGES_ITS_ARGUMENT = /merge|assign/i;

/** Whether a mention assigns to the name, or changes the object that the name stands for. */
function changes({ node, parent }: Place): boolean {
  const around = parent!.node;
  if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(around.type))
    return 'left' in around && around.left === node;
  if (around.type === 'UpdateExpression') return true;
  if (around.type === 'UnaryExpression') return around.operator === 'delete';
  const isStatement = parent!.parent?.node.type === 'ExpressionStatement';
  if (around.type === 'CallExpression' && around.callee === node)
    return node.type === 'MemberExpression' && CHANGES_ITS_OBJECT.test(nameOf(node) ?? '');
  if (around.type === 'CallExpression')
    return (
      isStatement &&
      around.arguments[0] === node &&
      CHANGES_ITS_ARGUMENT.test(nameOf(around.callee) ?? '')
    );
  const isPart =
    around.type === 'MemberExpression'
      ? around.object === node
      : /Pattern$|^Property$/.test(around.type);
  return isPart && changes(parent!);
}

/** Whether an identifier refers to a variable, and is not the name of a property. */
function isMention({ node, parent }: Place): boolean {
  const around = parent?.node;
  if (around?.type === 'MemberExpression') return around.object === node || around.computed;
  return around?.type !== 'Property' || around.value === node || around.computed;
}
