/** `ftlkit/next/proxy`. It loads no messages and no addon, and runs on Node and on the edge. */

import { routing } from '../../generated/ftlkit-routing.js';
import { site } from '../../generated/ftlkit-site.js';
import { NO_PLUGIN } from '../../generated/no-plugin.js';
import { type Rewrites, withRewrites } from '../rewrites.js';
import { createProxy, type FluentProxy, type FluentProxyOptions } from './create.js';

/** Makes the default export of `proxy.ts` or `middleware.ts`. It needs no `matcher`. */
export function createFluentProxy(options: FluentProxyOptions = {}): FluentProxy {
  if (!site) throw new Error(NO_PLUGIN);
  // Next inlines them. Unlike `withFluent`, it also knows those that an outer plugin adds.
  const rewrites = process.env.__NEXT_REWRITES as unknown as Rewrites | undefined;
  return createProxy(routing, rewrites ? withRewrites(site, rewrites, routing) : site, options);
}
