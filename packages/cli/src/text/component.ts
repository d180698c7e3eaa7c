/** Finds the component that a piece of code belongs to, which is where `ftl` can be had. */

import type { Node } from 'oxc-parser';
import { isFunction } from '@ftlkit/project';
import { directiveOf, nameOf, type NodeOf, type Source } from '../edit/source.js';

export interface Component {
  /** For `export const metadata`, it is that declarator, and it will become `generateMetadata`. */
  node: (Node & { async: boolean; body: Node; params: Node[] }) | NodeOf<'VariableDeclarator'>;
  name: string | undefined;
}

export const isRouteFile = ({ file }: Source): boolean =>
  /[\\/]app[\\/](.*[\\/])?(page|layout|not-found)\.\w+$/.test(file);

export const isMetadata = (source: Source, node: Node): boolean =>
  node.type === 'VariableDeclarator' &&
  nameOf(node.id) === 'metadata' &&
  isRouteFile(source) &&
  source.parentOf(source.parentOf(node)).type === 'ExportNamedDeclaration' &&
  source.all('VariableDeclarator', source.parentOf(node)).length === 1 &&
  !source.module.mentionsOf(source.module.findBinding('metadata', 0)!).length;

/** The nearest function that React calls, and so may call a hook, or else Next's metadata. */
export function componentAround(source: Source, inner: Node): Component | undefined {
  for (
    let [child, node] = [inner, source.parentOf(inner)];
    node !== source.program;
    [child, node] = [node, source.parentOf(node)]
  ) {
    if (node.type === 'VariableDeclarator' && isMetadata(source, node))
      return { node, name: undefined };
    if (!isFunction(node) || (node as { body: Node }).body !== child) continue;
    const component = source.remember(child, () => asComponent(source, node));
    if (component) return component;
    // An action gets its closure as data, which `ftl` is not.
    if (
      child.type === 'BlockStatement' &&
      child.body.some((each) => /^use (server|cache)/.test(directiveOf(each) ?? ''))
    )
      return undefined;
  }
  return undefined;
}

function asComponent(source: Source, node: Node): Component | undefined {
  let holder = source.parentOf(node);
  while (
    holder.type === 'CallExpression' &&
    /^(React\.)?(memo|forwardRef)$/.test(source.textOf(holder.callee))
  )
    holder = source.parentOf(holder);
  const name =
    nameOf((node as { id?: Node }).id) ??
    (holder.type === 'VariableDeclarator' ? nameOf(holder.id) : undefined);
  const component = { node: node as Component['node'], name };
  if (name === 'generateMetadata')
    return isRouteFile(source) ? { ...component, name: undefined } : undefined;
  // TanStack Table renders a column's functions as components.
  const isColumn =
    holder.type === 'Property' &&
    /^(header|cell|footer)$/.test(nameOf(holder.key) ?? '') &&
    source.text.includes('@tanstack/react-table');
  if (isColumn) return componentAround(source, node) ? undefined : component;
  // One that the code calls like any function may be called under a condition.
  const called = source.remember(
    'called',
    () => new Set(source.all('CallExpression').map(({ callee }) => nameOf(callee))),
  );
  const isCalled = !!name && !/^use[A-Z]/.test(name) && called.has(name);
  const isHandler = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$/.test(name ?? '');
  const isDefault =
    holder.type === 'ExportDefaultDeclaration' && source.all('JSXElement', node).length > 0;
  const isNamed = isDefault || /^([A-Z]|use[A-Z])/.test(name ?? '');
  return isNamed && !isCalled && !isHandler ? component : undefined;
}

/** The component whose parameter has this default, as in `function Empty({ text = 'No results' })`. */
export function componentOfDefault(source: Source, value: Node): Component | undefined {
  const pattern = source.parentOf(value);
  if (
    pattern.type !== 'AssignmentPattern' ||
    pattern.right !== value ||
    pattern.left.type !== 'Identifier'
  )
    return undefined;
  const props = source.parentOf(source.parentOf(pattern));
  const owner = source.parentOf(props);
  if (props.type !== 'ObjectPattern' || !isFunction(owner)) return undefined;
  const component = componentAround(source, (owner as { body: Node }).body);
  const isUsedByOtherDefault = source.module
    .mentionsOf(source.module.findBinding(pattern.left.name, pattern.start)!)
    .some(({ node }) => node.start < props.end);
  return component?.node === owner && !isUsedByOtherDefault ? component : undefined;
}
