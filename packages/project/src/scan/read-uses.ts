/** Finds where a module formats messages, and with which ids. */

import type { JSXOpeningElement, Node } from 'oxc-parser';
import type { Binding, FindBinding } from './bindings.js';
import { branchesOf, closest, isFunction, keyOf, nameOf, type Place, unwrap } from './syntax.js';
import type { TranslatorOrigin } from './read-translators.js';
import { trace, type Trace } from './trace.js';

export type Method = 'format' | 'attrs' | 'has';

export interface Use extends Omit<Trace, 'bindings'> {
  offset: number;
  /** Then the texts are keys, if it is a translator at all. */
  translator?: TranslatorOrigin;
  /** For a call that formats: the variables that it passes, if it spells them all out. */
  passed?: string[];
}

export interface Uses {
  uses: Use[];
  /** By offset: the strings that are written right in a call. */
  direct: Map<number, Method>;
  /** The offsets of the strings that are formatted here, and go nowhere else. */
  consumed: Set<number>;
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
  consumed: new Set(),
  pinsLocale: false,
  namesAssembly: false,
});

const METHODS: Record<string, Method> = { rich: 'format', attrs: 'attrs', has: 'has' };

interface Call {
  id: Node;
  /** Steps from `id` to the id itself. */
  path?: string[];
  /** Nothing, for `ftlkit/node`, whose assembly may be none of the app's. */
  method?: Method;
  passed?: string[];
  /** Whether it is formatted in the browser, even if a Server Component names it. */
  isForClient?: boolean;
}

/** The entry points that the module imports, of those whose calls have everyday names. */
export interface Apis {
  node: boolean;
  fluentReact: boolean;
}

export function readUses(places: Place[], findBinding: FindBinding, apis: Apis): Uses {
  const found = noUses();
  const roleOf = (node: Node): string | undefined => roleIn(unwrap(node), findBinding);
  const calls: Call[] = [];

  for (const place of places) {
    const { node } = place;
    const call =
      callAt(node, roleOf, apis.node) ?? (apis.fluentReact && fluentReactCallAt(node, roleOf));
    if (call) calls.push(call);
    if (node.type === 'JSXOpeningElement' && roleOf(node.name) === 'FluentProvider') {
      found.pinsLocale ||= node.attributes.some((a) => !('name' in a) || a.name.name === 'locale');
    } else if (node.type === 'CallExpression' && roleOf(node.callee) === 'useFtl') {
      const inside = closest(place, isFunction)?.node;
      if (inside && 'async' in inside && inside.async) found.asyncHookOffset ??= node.start;
    } else if (isReference(place) && roleOf(node) === 'ftl' && losesItsName(place)) {
      found.uses.push({ offset: node.start, texts: [], imports: [], isOpen: true });
    }
    found.namesAssembly ||= nameOf(node) === 'assembly';
  }

  const isInId = ({ start }: Node): boolean =>
    calls.some(({ id }) => id.start <= start && start < id.end);
  const staysHere = (binding: Binding): boolean =>
    !binding.isExported &&
    places.every(
      ({ node }) =>
        node === binding.identifier || nameOf(node) !== nameOf(binding.identifier) || isInId(node),
    );

  for (const { id, path = [], method, passed, isForClient } of calls) {
    const { bindings, ...use } = trace(id, path, findBinding);
    found.uses.push({ ...use, offset: id.start, passed });
    const written =
      path.length && !bindings.size
        ? use.texts.map(({ offset }) => offset)
        : branchesOf(id).map(({ start }) => start);
    if (method) for (const offset of written) found.direct.set(offset, method);
    if (isForClient) continue;
    const kept = [...bindings].every(staysHere) ? use.texts.map(({ offset }) => offset) : written;
    for (const offset of kept) found.consumed.add(offset);
  }
  return found;
}

/** What a name stands for: `ftl` for `t` after `const { ftl: t } = useFtl()`. */
function roleIn(node: Node, findBinding: FindBinding): string | undefined {
  const name = nameOf(node);
  const binding =
    name && node.type.endsWith('Identifier') ? findBinding(name, node.start) : undefined;
  const { origin, path = [] } = binding ?? {};
  if (origin?.type === 'Import')
    return origin.specifier.startsWith('ftlkit') ? (path[0] ?? name) : name;
  if (path.length || !origin) return path.at(-1) === 'ftl' ? 'ftl' : name;
  const value = unwrap(origin);
  if (value.type !== 'CallExpression') return nameOf(value) === 'ftl' ? 'ftl' : name;
  return name !== 'ftl' && /^(forLocale|createFtl)$/.test(nameOf(value.callee) ?? '')
    ? 'translate'
    : name;
}

function callAt(
  node: Node,
  roleOf: (node: Node) => string | undefined,
  usesNode: boolean,
): Call | undefined {
  if (node.type === 'JSXOpeningElement' && roleOf(node.name) === 'Ftl') return callOfElement(node);
  if (node.type !== 'CallExpression' || !node.arguments[0]) return undefined;
  const [first, second] = node.arguments;
  const callee = unwrap(node.callee);
  const role = roleOf(callee) ?? '';
  if (role === 'ftl') return { id: first, method: 'format', passed: namesIn(second) };
  if (
    callee.type === 'MemberExpression' &&
    Object.hasOwn(METHODS, role) &&
    roleOf(callee.object) === 'ftl'
  )
    return {
      id: first,
      method: METHODS[role],
      passed: role === 'rich' ? namesIn(second) : undefined,
    };
  // JSX, as a package has it compiled.
  if (second && roleOf(first) === 'Ftl') return { id: second, path: ['id'], method: 'format' };
  if (usesNode && role === 'ltranslate') return second && { id: second };
  return usesNode && role === 'translate' ? { id: first } : undefined;
}

function callOfElement(node: JSXOpeningElement): Call | undefined {
  const attribute = node.attributes.findLast((a) => 'name' in a && a.name.name === 'id');
  const id = attribute && 'value' in attribute && attribute.value;
  const spread = node.attributes.findLast((a) => a.type === 'JSXSpreadAttribute');
  const vars = node.attributes.findLast((a) => 'name' in a && a.name.name === 'vars');
  const passed = spread ? undefined : namesIn(vars && 'value' in vars ? vars.value : undefined);
  return id ? { id, method: 'format', passed } : spread && { id: spread.argument, path: ['id'] };
}

/** These take a message that has only attributes too. With a fallback, `getString` takes any id. */
function fluentReactCallAt(
  node: Node,
  roleOf: (node: Node) => string | undefined,
): Call | undefined {
  if (node.type === 'JSXOpeningElement' && roleOf(node.name) === 'Localized') {
    const call = callOfElement(node);
    return call && { ...call, method: call.method && 'attrs', isForClient: true };
  }
  if (node.type !== 'CallExpression' || roleOf(node.callee) !== 'getString') return undefined;
  const [id, vars, fallback] = node.arguments;
  return id && { id, method: fallback ? 'has' : 'attrs', passed: namesIn(vars), isForClient: true };
}

function namesIn(vars: Node | null | undefined): string[] | undefined {
  const object = vars && unwrap(vars);
  if (!object) return [];
  if (object.type !== 'ObjectExpression') return undefined;
  const names = object.properties.map((item) =>
    item.type === 'Property' ? keyOf(item.key, item.computed) : undefined,
  );
  return names.includes(undefined) ? undefined : (names as string[]);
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
