/** `ftlkit/next/proxy`. It loads no messages and no addon, and runs on Node and on the edge. */

import { routing } from '../../generated/ftlkit-routing.js';
import { createProxy, type FluentProxy, type FluentProxyOptions } from './create.js';
import { tableOfApp } from './internal.js';

/** Makes the default export of `proxy.ts` or `middleware.ts`. It needs no `matcher`. */
export function createFluentProxy(options: FluentProxyOptions = {}): FluentProxy {
  return createProxy(routing, tableOfApp(), options);
}
