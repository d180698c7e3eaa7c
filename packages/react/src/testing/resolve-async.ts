import { cloneElement, Fragment, createElement, isValidElement, type ReactNode } from 'react';

/** Calls the async components in a tree, also in props. What an ordinary component renders is not seen. */
export async function resolveAsync(node: unknown): Promise<unknown> {
  if (Array.isArray(node)) {
    const items = await Promise.all(node.map(resolveAsync));
    return items.some((item, at) => item !== node[at]) ? items : node;
  }
  if (!isValidElement<Record<string, unknown>>(node)) return node;
  const { type, props, key } = node;
  if (typeof type === 'function' && type.constructor.name === 'AsyncFunction') {
    const result = await resolveAsync(await (type as (props: object) => unknown)(props));
    return createElement(Fragment, { key }, result as ReactNode);
  }
  const entries = await Promise.all(
    Object.entries(props).map(async ([name, value]) => [name, await inProp(value)] as const),
  );
  const { children, ...changed } = Object.fromEntries(
    entries
      .filter(([name, [value]]) => value !== props[name])
      .map(([name, [value]]) => [name, value]),
  );
  if (children === undefined)
    return Object.keys(changed).length ? cloneElement(node, changed) : node;
  // One by one, as JSX passes them, they need no keys.
  return cloneElement(
    node,
    changed,
    ...((Array.isArray(children) ? children : [children]) as ReactNode[]),
  );
}

/** In an array, so that a prop which is a promise, such as `params`, stays one. */
const inProp = async (value: unknown): Promise<[unknown]> => [
  Array.isArray(value) || isValidElement(value) ? await resolveAsync(value) : value,
];
