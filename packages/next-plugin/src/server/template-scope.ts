/**
 * A locale for a tree that `react-dom/server` renders in Next's server layer, as an email is. Hooks
 * and context do not work there, so each component is called inside the locale's scope.
 */

import { AsyncLocalStorage } from 'node:async_hooks';
import { cloneElement, createElement, isValidElement, type ReactNode } from 'react';
import type { Tools } from './fluent.js';

/** By assembly. */
type Scope = Record<string, Tools>;
type Component = (props: object, ref?: unknown) => ReactNode | Promise<ReactNode>;

export const templateScope = new AsyncLocalStorage<Scope>();

export function inScope(node: ReactNode, scope: Scope): ReactNode {
  if (Array.isArray(node)) return node.map((item) => inScope(item, scope));
  if (!isValidElement<{ children?: ReactNode; ref?: unknown }>(node)) return node;
  const { props, key } = node;
  const render = functionOf(node.type);
  if (!render) {
    const { children } = props;
    if (typeof children !== 'object') return node;
    return cloneElement(
      node,
      undefined,
      ...(Array.isArray(children) ? children : [children]).map((child) => inScope(child, scope)),
    );
  }
  const Scoped = (): ReactNode | Promise<ReactNode> => {
    const result = templateScope.run(scope, () => render(props, props.ref ?? null));
    return result instanceof Promise
      ? result.then((late) => inScope(late, scope))
      : inScope(result, scope);
  };
  return createElement(Scoped, { key });
}

/** Through `memo` and `forwardRef`. Nothing, for a tag or one of React's own types. */
function functionOf(type: unknown): Component | undefined {
  if (typeof type === 'function')
    return type.prototype?.isReactComponent ? undefined : (type as Component);
  const { render, type: inner } = Object(type) as { render?: unknown; type?: unknown };
  return (render ?? inner) ? functionOf(render ?? inner) : undefined;
}
