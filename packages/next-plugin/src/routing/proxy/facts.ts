import type { NextRequest } from 'next/server.js';
import { hostOf, readCookie, type Routing } from '@ftlkit/routing';
import type { RequestFacts } from '@ftlkit/routing/table';

/** With `skipProxyUrlNormalize`, the Pages Router's requests for data keep this form. */
const DATA_PATH = /^\/_next\/data\/[^/]+(?:\/index|(\/.*))\.json$/;

export function factsOf(
  request: NextRequest,
  routing: Routing,
  { supplied, header }: Pick<RequestFacts, 'supplied' | 'header'>,
): RequestFacts {
  const { headers, nextUrl } = request;
  const kind = kindOf(request);
  const host = hostOf(headers) || nextUrl.host;
  return {
    pathname: nextUrl.pathname.replace(DATA_PATH, '$1') || '/',
    search: nextUrl.search,
    isOutsideBasePath: nextUrl.basePath !== routing.basePath,
    host,
    kind,
    cookie: routing.cookie ? readCookie(headers.get('cookie'), routing.cookie.name) : undefined,
    supplied,
    header,
    acceptLanguage: headers.get('accept-language'),
    referrer: kind === 'document' ? undefined : referrerOf(headers, host, routing),
    wantsData: kind !== 'router' && headers.get('accept')?.includes('html') === false,
  };
}

// How NextResponse.next({ request }) stores the headers for the route.
export const OVERRIDDEN = 'x-middleware-override-headers';
export const OVERRIDE = 'x-middleware-request-';

/** A header as Next's rules will see it. Next copies a proxy's response headers into the request. */
export function headerAfter(name: string, request: NextRequest, earlier?: Response): string | null {
  const own = earlier?.headers;
  return (
    own?.get(name) || (own?.has(OVERRIDDEN) ? own.get(OVERRIDE + name) : request.headers.get(name))
  );
}

function kindOf({ method, headers }: NextRequest): RequestFacts['kind'] {
  if (method !== 'GET' && method !== 'HEAD') return 'submit';
  // Of the router's headers, Next shows the proxy only this one.
  if (headers.has('next-url')) return 'router';
  if (headers.has('sec-purpose') || headers.has('purpose')) return 'fetch';
  // Over plain HTTP browsers leave it out.
  const destination = headers.get('sec-fetch-dest') ?? 'document';
  if (destination === 'document') return 'document';
  return destination === 'iframe' || destination === 'frame' ? 'frame' : 'fetch';
}

function referrerOf(headers: Headers, host: string, { basePath }: Routing): string | undefined {
  const [, from, path] = /^https?:\/\/([^/]+)([^?#]*)/.exec(headers.get('referer') ?? '') ?? [];
  return from === host ? path?.slice(basePath.length) : undefined;
}
