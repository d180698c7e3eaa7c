/** Works out which strings an expression can come to, without running it. */

import type { CallExpression, Node } from 'oxc-parser';
import { ANY_KEY, ANY_MEMBER, type Binding, type Bindings, type Path, RESULT } from './bindings.js';
import { isMsg } from './calls.js';
import { branchesOf, closest, isFunction, keyOf, nameOf, placesIn, textOf } from './syntax.js';

/** The strings that an expression may be. It is plain data, and holds nothing of the syntax tree. */
export interface Strings {
  texts: Array<{ pattern: string; offset: number }>;
  /** Where the trail leads into other modules. Each path starts with the name of an export. */
  imports: Array<{ specifier: string; path: Path; offset: number }>;
  /** Set if it can also be something that the code does not spell out, because of this place. */
  lostAt?: number;
}

export interface Trace extends Strings {
  /** The names that it went through, each with the steps that it took from there. */
  bindings: Map<Binding, Path>;
  /** The offsets at which it met those names. */
  mentions: number[];
}

export function stringsOf(start: Node, path: Path, bindings: Bindings): Strings {
  const { texts, imports, lostAt } = trace(start, path, bindings);
  return { texts, imports, lostAt };
}

type Step = [node: Node, path: Path];

/** Ends a trail that leads in a circle. */
const MAX_STEPS = 20_000;
const MAX_PATH = 20;

export function trace(start: Node, startPath: Path, { findBinding, changeOf }: Bindings): Trace {
  const found: Trace = { texts: [], imports: [], bindings: new Map(), mentions: [] };
  const pending: Step[] = [[start, startPath]];

  const throughName = (name: string, offset: number, path: Path): Step[] | undefined => {
    const binding = findBinding(name, offset);
    if (!binding?.origin) return name === 'undefined' ? [] : undefined;
    found.bindings.set(binding, found.bindings.has(binding) ? [] : path);
    found.mentions.push(offset);
    found.lostAt ??= changeOf(binding);
    const { origin, defaults } = binding;
    const steps = defaults.map((node): Step => [node, path]);
    if (origin.type !== 'Import') return [[origin, [...binding.path, ...path]], ...steps];
    found.imports.push({ specifier: origin.specifier, path: [...binding.path, ...path], offset });
    return steps;
  };

  function stepsFrom(node: Node, path: Path): Step[] | undefined {
    if (node.type === 'Identifier') return throughName(node.name, node.start, path);
    const isMessage =
      node.type === 'CallExpression' && path[0] === 'id' && isMsg(node.callee, findBinding);
    return isMessage && node.arguments[0] ? [[node.arguments[0], path.slice(1)]] : into(node, path);
  }

  for (const [expression, path] of pending) {
    if (pending.length > MAX_STEPS || path.length > MAX_PATH)
      return { ...found, lostAt: start.start };
    for (const node of branchesOf(expression)) {
      const pattern = path.length ? undefined : textOf(node);
      if (pattern !== undefined) found.texts.push({ pattern, offset: node.start });
      else if (path[0] === ANY_KEY && node.type === 'ObjectExpression') addKeys(node, found);
      else {
        const next = stepsFrom(node, path);
        if (!next) found.lostAt ??= Math.max(0, node.start);
        for (const step of next ?? []) pending.push(step);
      }
    }
  }
  return found;
}

function addKeys({ properties }: Node & { type: 'ObjectExpression' }, found: Trace): void {
  for (const item of properties) {
    const pattern = item.type === 'Property' ? keyOf(item.key, item.computed) : undefined;
    if (pattern) found.texts.push({ pattern, offset: item.start });
    else found.lostAt ??= item.start;
  }
}

/** Nothing, where the trail is lost. */
function into(node: Node, path: Path): Step[] | undefined {
  const [head, ...rest] = path;
  const isWanted = (key: string | undefined): boolean =>
    !key || key === head || head === ANY_MEMBER;
  if (node.type === 'Literal') return [];
  if (node.type === 'MemberExpression')
    return [[node.object, [nameOf(node) ?? ANY_MEMBER, ...path]]];
  if (node.type === 'CallExpression') return intoCall(node, path);
  if (isFunction(node)) return head === RESULT ? resultsOf(node).map((r) => [r, rest]) : undefined;
  if (!head || head === RESULT || head === ANY_KEY) return undefined;

  if (node.type === 'TSEnumDeclaration') {
    const members = node.body.members.filter(({ id }) => isWanted(keyOf(id, false)));
    return members.flatMap(({ initializer }): Step[] => (initializer ? [[initializer, rest]] : []));
  }
  // An empty one is there to be filled.
  if (node.type === 'ObjectExpression' && node.properties.length) {
    return node.properties.flatMap((item): Step[] => {
      if (item.type !== 'Property') return [[item.argument, path]];
      return isWanted(keyOf(item.key, item.computed)) ? [[item.value, rest]] : [];
    });
  }
  if (node.type === 'ArrayExpression' && node.elements.length) {
    const hasSpread = node.elements.some((item) => item?.type === 'SpreadElement');
    return node.elements.flatMap((item, at): Step[] => {
      if (item?.type === 'SpreadElement') return [[item.argument, [ANY_MEMBER, ...rest]]];
      return item && (hasSpread || isWanted(`${at}`)) ? [[item, rest]] : [];
    });
  }
  return undefined;
}

function intoCall({ callee, arguments: [first] }: CallExpression, path: Path): Step[] | undefined {
  const name = nameOf(callee) ?? '';
  if (name === 'useMemo' && first) return [[first, [RESULT, ...path]]];
  if (callee.type !== 'MemberExpression') return [[callee, [RESULT, ...path]]];
  const { object } = callee;
  const inElement = path.slice(1);
  if (nameOf(object) === 'Object' && first) {
    if (name === 'freeze') return [[first, path]];
    if (name === 'values') return [[first, [ANY_MEMBER, ...inElement]]];
    if (name === 'keys' || (name === 'entries' && inElement[0] === '0'))
      return [[first, [ANY_KEY]]];
    return name === 'entries' && inElement[0] === '1'
      ? [[first, [ANY_MEMBER, ...inElement.slice(1)]]]
      : undefined;
  }
  if (/^(filter|slice|sort|toSorted|reverse|toReversed)$/.test(name))
    return [[object, [ANY_MEMBER, ...inElement]]];
  if (/^(find|findLast|at)$/.test(name)) return [[object, [ANY_MEMBER, ...path]]];
  return [[callee, [RESULT, ...path]]];
}

function resultsOf(fn: Node): Node[] {
  const { body } = fn as { body: Node };
  if (body.type !== 'BlockStatement') return [body];
  return placesIn(fn).flatMap((place) =>
    place.node.type === 'ReturnStatement' && closest(place, isFunction)?.node === fn
      ? (place.node.argument ?? [])
      : [],
  );
}
