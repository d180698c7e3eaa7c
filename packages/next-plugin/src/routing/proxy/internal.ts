/** `@ftlkit/next-plugin/proxy`: the app's routing, for a proxy. */

import type { NextRequest, NextResponse } from 'next/server.js';
import { routing } from '../../generated/ftlkit-routing.js';
import { site } from '../../generated/ftlkit-site.js';
import { NO_PLUGIN } from '../../generated/no-plugin.js';
import { type Rewrites, withRewrites } from '../rewrites.js';
import type { Site } from '../site.js';
import { answer, decideFor } from './create.js';

export function siteOfApp(): Site {
  if (!site) throw new Error(NO_PLUGIN);
  // Next inlines them. Unlike `withFluent`, it also knows those that an outer plugin adds.
  const rewrites = process.env.__NEXT_REWRITES as unknown as Rewrites | undefined;
  return rewrites ? withRewrites(site, rewrites, routing) : site;
}

/** For code that was written around next-intl's middleware: it awaits nothing, and its guards read the URL. */
export function createSyncProxy(): (request: NextRequest) => NextResponse {
  const own = siteOfApp();
  return (request) =>
    answer(decideFor(request, routing, own, { isGuardedByUrl: true }), request, routing, own);
}
