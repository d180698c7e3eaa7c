/** Finds where a module formats messages, and with which ids. */

import type { CallExpression, Node } from 'oxc-parser';
import { type Binding, type Bindings, membersAfter, overlap, type Path } from './bindings.js';
import { type Call, callAt, type Method, roleOf, type Roles } from './calls.js';
import { branchesOf, closest, isFunction, keyOf, nameOf, type Place } from './syntax.js';
import { type Strings, trace, type Trace } from './trace.js';
import {
  madeBy,
  makerOf,
  MAKERS,
  MAY_TRANSLATE,
  originOf,
  type TranslatorOrigin,
} from './translators.js';

export interface Use extends Strings, Pick<Call, 'kind' | 'passed' | 'passedAsText'> {
  offset: number;
  /** Then the texts are keys, if it is a translator at all. */
  translator?: TranslatorOrigin;
  /** The offsets of the strings that are written right in the call. */
  consumed: number[];
  /** The offsets of the names that its id goes through in this module. */
  mentions: number[];
  /** Whether this module does nothing with those names but format them. */
  staysHere: boolean;
  /** The paths under which other modules can import its id from this one. */
  exported: Path[];
}

export interface Uses {
  uses: Use[];
  /** By offset: the strings that are written right in a call. */
  direct: Map<number, Method>;
  /** Whether it may render `<FluentProvider locale>`. */
  pinsLocale: boolean;
  /** Whether it may use another assembly than the main one. */
  namesAssembly: boolean;
  /** Where `useFtl()` is called in an async function. */
  asyncHookOffset?: number;
}

export const noUses = (): Uses => ({
  uses: [],
  direct: new Map(),
  pinsLocale: false,
  namesAssembly: false,
});

/** A function that is handed on, and so may be called with any id. */
const openUse = (offset: number, translator?: TranslatorOrigin): Use => ({
  offset,
  texts: [],
  imports: [],
  lostAt: offset,
  translator,
  consumed: [],
  mentions: [],
  staysHere: false,
  exported: [],
});

export function readUses(places: Place[], names: Bindings, source: string): Uses {
  const found = noUses();
  const mayTranslate = MAY_TRANSLATE.test(source);
  const mayFormat = /ftl|FluentProvider/i.test(source);
  const roles: Roles = {
    findBinding: names.findBinding,
    usesNode: /['"]ftlkit(\/node)?['"]/.test(source),
    usesFluentReact: source.includes('ftlkit/compat/fluent-react'),
    isTranslator: (node) => mayTranslate && !!madeBy(node, names),
  };
  const calls: Call[] = [];
  for (const place of places) {
    const { node } = place;
    const call = callAt(node, roles);
    if (call) calls.push(call);
    if (!mayFormat) continue;
    if (node.type === 'JSXOpeningElement' && roleOf(node.name, roles) === 'FluentProvider') {
      found.pinsLocale ||= node.attributes.some((a) => !('name' in a) || a.name.name === 'locale');
    } else if (node.type === 'CallExpression' && roleOf(node.callee, roles) === 'useFtl') {
      const inside = closest(place, isFunction)?.node;
      if (inside && 'async' in inside && inside.async) found.asyncHookOffset ??= node.start;
    } else if (isReference(place) && roleOf(node, roles) === 'ftl' && losesItsName(place)) {
      found.uses.push(openUse(node.start));
    }
    found.namesAssembly ||= nameOf(node) === 'assembly';
  }

  const traces = calls.map(({ id, path }) => trace(id, path, names));
  const onTrails = new Set(traces.flatMap(({ mentions }) => mentions));
  const staysHere = ([binding, path]: [Binding, Path]): boolean =>
    binding.origin?.type === 'Import' ||
    names
      .mentionsOf(binding)
      .every((each) => onTrails.has(each.node.start) || !overlap(membersAfter(each), path));

  calls.forEach((call, at) => {
    const { id, kind, passed, passedAsText, method, isSubtree } = call;
    const { bindings, ...strings } = traces[at]!;
    const consumed = writtenIn(call, traces[at]!);
    if (method) for (const offset of consumed) found.direct.set(offset, method);
    const maker = kind === 'key' && madeBy(call.callee!, names);
    found.uses.push({
      ...strings,
      offset: id.start,
      kind,
      passed,
      passedAsText,
      consumed,
      translator: maker ? { ...originOf(maker, names), isSubtree } : undefined,
      staysHere: [...bindings].every((each) => !each[0].isHandedOn && staysHere(each)),
      exported: [...bindings].flatMap(([{ isExported, identifier }, path]) =>
        isExported ? [[nameOf(identifier)!, ...path]] : [],
      ),
    });
  });
  if (mayTranslate) found.uses.push(...translatorsHandedOn(places, calls, names));
  return found;
}

const writtenIn = ({ id, path }: Call, { bindings, texts }: Trace): number[] =>
  path.length && !bindings.size
    ? texts.map(({ offset }) => offset)
    : branchesOf(id).map(({ start }) => start);

/** A `t` that is handed on, or gets no name as in an app's own hook, may get any key of its namespace. */
function translatorsHandedOn(places: Place[], calls: Call[], names: Bindings): Use[] {
  const called = new Set<Node | undefined>(calls.map(({ callee }) => callee));
  const seen = new Set<CallExpression | undefined>(
    calls.map(({ kind, callee }) => (kind === 'key' ? madeBy(callee!, names) : undefined)),
  );
  const uses = places.flatMap((place): Use | [] => {
    const { node, parent } = place;
    const maker = node.type === 'Identifier' && isRead(place) ? madeBy(node, names) : undefined;
    seen.add(maker);
    // In an array it is a dependency of a hook.
    if (!maker || called.has(node) || parent!.node.type === 'ArrayExpression') return [];
    return openUse(node.start, originOf(maker, names));
  });
  for (const { node } of places) {
    if (node.type !== 'CallExpression' || seen.has(node)) continue;
    if (makerOf(node, names).some(({ path }) => MAKERS.test(path[0] ?? '')))
      uses.push(openUse(node.start, originOf(node, names)));
  }
  return uses;
}

function isRead({ node, parent }: Place): boolean {
  const around = parent?.node;
  if (around?.type === 'MemberExpression') return around.object === node;
  return (
    around?.type !== 'Property' ||
    (around.value === node && parent!.parent!.node.type === 'ObjectExpression')
  );
}

/** Whether it is a value that is read, and not a key or a name that is being declared. */
function isReference({ node, parent }: Place): boolean {
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
  const around = parent!.node;
  if (around.type === 'Property')
    return around.value === node && parent!.parent!.node.type === 'ObjectExpression';
  if (around.type === 'VariableDeclarator') return around.init === node;
  if (around.type === 'ArrowFunctionExpression') return around.body === node;
  return /^(CallExpression|NewExpression|ReturnStatement|JSXExpressionContainer|AssignmentExpression)$/.test(
    around.type,
  );
}

/** Handed on under another name, it can be called with any id where nobody would see it. */
function losesItsName({ node, parent }: Place): boolean {
  const around = parent!.node;
  if (around.type === 'CallExpression') return around.callee !== node;
  if (around.type === 'Property') return keyOf(around.key, around.computed) !== 'ftl';
  if (around.type === 'VariableDeclarator') return around.id.type !== 'Identifier';
  const attribute = parent!.parent!.node;
  return attribute.type !== 'JSXAttribute' || attribute.name.name !== 'ftl';
}
