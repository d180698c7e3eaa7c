/** Reads oxc's syntax tree. */

import { type Node, visitorKeys } from 'oxc-parser';

export interface Place {
  node: Node;
  parent: Place | undefined;
}

/** Their strings name modules or types, never messages. */
const SKIPPED =
  /^(ImportDeclaration|ExportAllDeclaration|TS(Type(Annotation|Alias|Parameter)|Interface).*)$/;

/** In source order, and without recursion, which generated code could exhaust. */
export function placesIn(root: Node): Place[] {
  const places: Place[] = [];
  const pending: Place[] = [{ node: root, parent: undefined }];
  for (let place = pending.pop(); place; place = pending.pop()) {
    const { node } = place;
    if (SKIPPED.test(node.type)) continue;
    places.push(place);
    const children = (visitorKeys[node.type] ?? []).flatMap(
      (key) => (node as unknown as Record<string, Node | Array<Node | null> | null>)[key],
    );
    for (const child of children.toReversed())
      if (child) pending.push({ node: child, parent: place });
  }
  return places;
}

export function closest(
  place: Place | undefined,
  test: (node: Node) => boolean,
): Place | undefined {
  while (place && !test(place.node)) place = place.parent;
  return place;
}

export const isFunction = ({ type }: Node): boolean =>
  /^(Arrow)?Function(Expression|Declaration)$/.test(type);

/** The name of an identifier, or of the last member of `a.b`. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return keyOf(node.property, node.computed);
  if (node.type === 'JSXMemberExpression') return node.property.name;
  return 'name' in node && typeof node.name === 'string' ? node.name : undefined;
}

/** Nothing, for a key that only the running code knows. */
export function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return isComputed ? undefined : nameOf(key);
}

/** Without the wrappers that leave a value as it is. */
export function unwrap(node: Node): Node {
  while (
    /^(JSXExpressionContainer|ChainExpression|TS(As|Satisfies|NonNull)Expression)$/.test(node.type)
  )
    node = (node as { expression: Node }).expression;
  return node;
}

/** The expressions that a choice such as `a ? 'x' : 'y'` can come to. */
export function branchesOf(root: Node): Node[] {
  const [pending, branches]: [Node[], Node[]] = [[root], []];
  for (const wrapped of pending) {
    const node = unwrap(wrapped);
    if (node.type === 'ConditionalExpression') pending.push(node.consequent, node.alternate);
    else if (node.type !== 'LogicalExpression') branches.push(node);
    else pending.push(...(node.operator === '&&' ? [] : [node.left]), node.right);
  }
  return branches;
}

export const isConcatenation = (node: Node | undefined): boolean =>
  node?.type === 'BinaryExpression' && node.operator === '+';

/** A string, a template or a concatenation, with `*` for each part that is not written out. */
export function textOf(node: Node): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node.type === 'TemplateLiteral')
    return node.quasis.map(({ value }) => value.cooked).join('*');
  if (!isConcatenation(node)) return undefined;
  const parts: Array<string | undefined> = [];
  for (; node.type === 'BinaryExpression' && node.operator === '+'; node = node.left)
    parts.push(textOf(node.right));
  parts.push(textOf(node));
  return parts.some(Boolean)
    ? parts
        .map((part) => part ?? '*')
        .toReversed()
        .join('')
    : undefined;
}
