/** `ftlkit/next/proxy`. It loads no messages and no addon, and runs on Node and on the edge. */

import { routing } from '../../generated/ftlkit-routing.js';
import { unlocalized } from '../../generated/ftlkit-unlocalized.js';
import { createProxy, type FluentProxy, type FluentProxyOptions } from './create.js';
import { NO_PLUGIN } from '../../generated/no-plugin.js';

/** Makes the default export of `proxy.ts` or `middleware.ts`. It needs no `matcher`. */
export function createFluentProxy(options: FluentProxyOptions = {}): FluentProxy {
  if (!unlocalized) throw new Error(NO_PLUGIN);
  return createProxy(routing, unlocalized, options);
}
