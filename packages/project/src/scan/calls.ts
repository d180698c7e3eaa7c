/** The one table of the calls and elements that name a message, and the code that finds them. */

import type { CallExpression, JSXOpeningElement, Node } from 'oxc-parser';
import type { FindBinding, Path } from './bindings.js';
import { branchesOf, keyOf, nameOf, unwrap } from './syntax.js';

/** What a call needs of its message: a value, any attributes, or nothing since it only asks. */
export type Method = 'format' | 'attrs' | 'has';

interface Shape {
  /** The places of the id and of the variables among the arguments. */
  id: number;
  vars?: number;
  /** Missing where the id may be of an assembly that is none of the app's, or is checked elsewhere. */
  method?: Method;
  /**
   * `name` only names a message for later, `message` formats what such a call gave, `client` runs
   * in the browser even if a Server Component holds it, and `key` takes one of next-intl's keys.
   */
  kind?: 'name' | 'message' | 'client' | 'key';
  /** Whether it also asks for what lies below a key. */
  isSubtree?: boolean;
}

/** By role, which is the name that the docs use, whatever the app calls it. */
const CALLS: Record<string, Shape | undefined> = {
  ftl: { id: 0, vars: 1, method: 'format' },
  'ftl.rich': { id: 0, vars: 1, method: 'format' },
  'ftl.attrs': { id: 0, method: 'attrs' },
  'ftl.has': { id: 0, method: 'has' },
  'ftl.message': { id: 0, kind: 'message' },
  msg: { id: 0, vars: 1, method: 'format', kind: 'name' },
  translate: { id: 0 },
  ltranslate: { id: 1 },
  getString: { id: 0, vars: 1, method: 'attrs', kind: 'client' },
  getElement: { id: 1, kind: 'client' },
  t: { id: 0, kind: 'key' },
  't.rich': { id: 0, kind: 'key' },
  't.markup': { id: 0, kind: 'key' },
  't.raw': { id: 0, kind: 'key', isSubtree: true },
  't.has': { id: 0, kind: 'key', isSubtree: true },
};

/** A `<Localized>` takes a message that has only attributes too. */
const ELEMENTS: Record<string, Pick<Shape, 'method' | 'kind'> | undefined> = {
  Ftl: { method: 'format' },
  Localized: { method: 'attrs', kind: 'client' },
};

export interface Call extends Omit<Shape, 'id' | 'vars'> {
  id: Node;
  /** Steps from `id` to the id itself. */
  path: Path;
  /** The names of the variables that it passes, if it spells them all out. */
  passed?: string[];
  /** Those variables that it passes as text or as JSX, which no plural can count. */
  passedAsText?: string[];
  /** The function that is called, without the method. */
  callee?: Node;
}

export interface Roles {
  findBinding: FindBinding;
  /** The entry points that the module imports, of those whose calls have everyday names. */
  usesNode: boolean;
  usesFluentReact: boolean;
  /** Whether a name may be next-intl's `t`. */
  isTranslator(node: Node): boolean;
}

export function callAt(node: Node, roles: Roles): Call | undefined {
  const call =
    node.type === 'JSXOpeningElement'
      ? callOfElement(node, roles)
      : node.type === 'CallExpression'
        ? callOfFunction(node, roles)
        : undefined;
  // Without its import, a name of @fluent/react's may be anyone's, so `check` does not go by it.
  const isUnsure = call?.kind === 'client' && !roles.usesFluentReact;
  return isUnsure
    ? { ...call, method: undefined, passed: undefined, passedAsText: undefined }
    : call;
}

function callOfFunction(node: CallExpression, roles: Roles): Call | undefined {
  const given = node.arguments;
  // JSX, as a package has it compiled.
  if (given[1] && roleOf(given[0]!, roles) === 'Ftl') {
    const hasMessage = namesIn(given[1])?.includes('message');
    return hasMessage
      ? { id: given[1], path: ['message', 'id'], kind: 'message' }
      : { id: given[1], path: ['id'], method: 'format' };
  }
  const callee = unwrap(node.callee);
  const owner = callee.type === 'MemberExpression' ? unwrap(callee.object) : undefined;
  const role = calledRole(callee, owner, roles);
  const shape = Object.hasOwn(CALLS, role) ? CALLS[role] : undefined;
  const id = shape && given[shape.id];
  if (!id) return undefined;
  return {
    ...shape,
    id,
    path: shape.kind === 'message' ? ['id'] : [],
    passed: shape.vars === undefined ? undefined : namesIn(given[shape.vars]),
    passedAsText: shape.vars === undefined ? undefined : textsIn(given[shape.vars]),
    // With a fallback, `getString` takes any id.
    method: role === 'getString' && given[2] ? 'has' : shape.method,
    callee: owner ?? callee,
  };
}

function calledRole(callee: Node, owner: Node | undefined, roles: Roles): string {
  const name = roleOf(callee, roles) ?? '';
  if (name === 'ftl') return name;
  if (owner && roleOf(owner, roles) === 'ftl') return `ftl.${name}`;
  if (/^l?translate$/.test(name) && roles.usesNode) return name;
  if (/^get(String|Element)$/.test(name)) {
    const isFluentReact =
      roles.usesFluentReact || !owner || /^(l10n|props)$/i.test(nameOf(owner) ?? '');
    return isFluentReact ? name : '';
  }
  if (roles.isTranslator(owner ?? callee)) return owner ? `t.${name}` : 't';
  return isMsg(callee, roles.findBinding) ? 'msg' : '';
}

/** Many apps have a `msg` of their own, so only the one from ftlkit counts. */
export function isMsg(callee: Node, findBinding: FindBinding): boolean {
  const isMember = callee.type === 'MemberExpression';
  const root = isMember ? callee.object : callee;
  const binding = root.type === 'Identifier' ? findBinding(root.name, root.start) : undefined;
  if (binding?.origin?.type !== 'Import' || binding.origin.specifier !== 'ftlkit') return false;
  return (isMember ? nameOf(callee) : binding.path[0]) === 'msg';
}

function callOfElement(node: JSXOpeningElement, roles: Roles): Call | undefined {
  const role = roleOf(node.name, roles) ?? '';
  const shape = Object.hasOwn(ELEMENTS, role) ? ELEMENTS[role] : undefined;
  if (!shape) return undefined;
  const valueOf = (name: string): Node | null | undefined => {
    const attribute = node.attributes.findLast((each) => 'name' in each && each.name.name === name);
    return attribute && 'value' in attribute ? attribute.value : undefined;
  };
  const [id, message] = [valueOf('id'), valueOf('message')];
  const spread = node.attributes.findLast((each) => each.type === 'JSXSpreadAttribute');
  if (message && role === 'Ftl') return { id: message, path: ['id'], kind: 'message' };
  const vars = valueOf('vars');
  if (id)
    return {
      ...shape,
      id,
      path: [],
      passed: spread ? undefined : namesIn(vars),
      passedAsText: textsIn(vars),
    };
  return spread && { id: spread.argument, path: ['id'], kind: shape.kind };
}

/** What a name stands for: `ftl` for `t` after `const { ftl: t } = useFtl()`. */
export function roleOf(
  wrapped: Node,
  { findBinding }: Pick<Roles, 'findBinding'>,
): string | undefined {
  const node = unwrap(wrapped);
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

function namesIn(vars: Node | null | undefined): string[] | undefined {
  const object = vars && unwrap(vars);
  if (!object) return [];
  if (object.type !== 'ObjectExpression') return undefined;
  const names = object.properties.map((item) =>
    item.type === 'Property' ? keyOf(item.key, item.computed) : undefined,
  );
  return names.includes(undefined) ? undefined : (names as string[]);
}

const GIVES_TEXT = /^(String|toString|toFixed|toLocaleString)$/;

function textsIn(vars: Node | null | undefined): string[] {
  const object = vars && unwrap(vars);
  const isText = (node: Node): boolean =>
    /^(JSXElement|JSXFragment|TemplateLiteral)$/.test(node.type) ||
    (node.type === 'Literal' && typeof node.value === 'string' && /\d/.test(node.value)) ||
    (node.type === 'CallExpression' && GIVES_TEXT.test(nameOf(unwrap(node.callee)) ?? ''));
  return (object?.type === 'ObjectExpression' ? object.properties : []).flatMap((item) =>
    item.type === 'Property' && branchesOf(item.value).every(isText)
      ? (keyOf(item.key, item.computed) ?? [])
      : [],
  );
}
