/** The origins that a response names. */

import type { NextRequest, NextResponse } from 'next/server.js';

const protocolOf = ({ headers, nextUrl }: NextRequest): string =>
  headers.get('x-forwarded-proto')?.startsWith('https') ? 'https:' : nextUrl.protocol;

/** A host as the reader reaches it: by the scheme and port of the reverse proxy, if there is one. */
export function publicOrigin(host: string, request: NextRequest): string {
  const port = request.headers.get('x-forwarded-port')?.split(',')[0]!.trim() ?? '';
  // Where nothing else has, Next fills the header in with its own port.
  const isPublic = /^\d+$/.test(port) && ![request.nextUrl.port, '80', '443'].includes(port);
  return `${protocolOf(request)}//${host}${isPublic && !/:\d+$/.test(host) ? `:${port}` : ''}`;
}

const REWRITE = 'x-middleware-rewrite';

/**
 * A server that listens on 127.0.0.1 shows itself to the proxy as localhost, and then takes a
 * rewrite to localhost for one to another host. Next parses the header as a whole URL and sets it
 * again, so that is the moment to take the origin off.
 */
export function keepRewriteInternal({ headers }: NextResponse): void {
  const listensOnAddress = /^https?:\/\/(127\.|\[::1\])/.test(
    process.env['__NEXT_PRIVATE_ORIGIN'] ?? '',
  );
  const origin = listensOnAddress && /^https?:\/\/localhost(:\d+)?(?=\/)/;
  if (!origin || !headers.has(REWRITE)) return;
  const set = headers.set.bind(headers);
  headers.set = (name, value) => set(name, name === REWRITE ? value.replace(origin, '') : value);
}
