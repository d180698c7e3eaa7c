/** `@ftlkit/next-plugin/proxy`: the app's routing, for a proxy. */

import { type AppTable, createTable, decideRoute, type Rewrites } from '@ftlkit/routing/table';
import type { NextRequest, NextResponse } from 'next/server.js';
import { routing } from '../../generated/ftlkit-routing.js';
import { site } from '../../generated/ftlkit-site.js';
import { NO_PLUGIN } from '../../generated/no-plugin.js';
import { factsOf } from './facts.js';
import { respond } from './respond.js';

export function tableOfApp(): AppTable {
  if (!site) throw new Error(NO_PLUGIN);
  // Next inlines these. Unlike `withFluent`, it also knows the rewrites that an outer plugin adds.
  const table = createTable(routing, site, {
    rewrites: process.env.__NEXT_REWRITES as unknown as Rewrites | undefined,
    isCaseSensitive: !!process.env.__NEXT_CASE_SENSITIVE_ROUTES,
    seesHidden: !!process.env.__NEXT_NO_MIDDLEWARE_URL_NORMALIZE,
  });
  if (routing.segment && !table.marked.file.value) {
    console.warn(
      `ftlkit: Next's config replaces the rewrites that withFluent returned, so a request for a missing file can reach a route under [${routing.segment}]. Put your rewrites into the config that you give to withFluent.`,
    );
  }
  return table;
}

/** For code that was written around next-intl's middleware: it awaits nothing, and its guards read the URL. */
export function createSyncProxy(): (request: NextRequest) => NextResponse {
  const [table, guarded] = [tableOfApp(), { ...routing, isGuardedByUrl: true }];
  return (request) => {
    const facts = factsOf(request, guarded, { header: (name) => request.headers.get(name) });
    return respond(decideRoute(facts, guarded, table), request, guarded);
  };
}
