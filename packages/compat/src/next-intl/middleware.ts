/** `ftlkit/compat/next-intl/middleware`, for a proxy that works on with the response. */

import { createSyncProxy } from '@ftlkit/next-plugin/proxy';
import type { NextRequest, NextResponse } from 'next/server.js';

/** The routing is that of `fluent.config`. */
export default function createMiddleware(
  _routing?: object,
): (request: NextRequest) => NextResponse {
  return createSyncProxy();
}
