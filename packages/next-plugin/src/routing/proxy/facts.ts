import type { NextRequest } from 'next/server.js';
import type { RequestFacts } from '../decide.js';
import { hostOf } from '../detect.js';
import type { Routing } from '../routing.js';

/** With `skipProxyUrlNormalize`, the Pages Router's requests for data keep this form. */
const DATA_PATH = /^\/_next\/data\/[^/]+(?:\/index|(\/.*))\.json$/;

export function factsOf(request: NextRequest, routing: Routing): RequestFacts {
  const { headers, nextUrl } = request;
  const kind = kindOf(request);
  const host = hostOf(headers) || nextUrl.host;
  const cookie =
    routing.cookie && headers.has('cookie') && request.cookies.get(routing.cookie.name);
  return {
    pathname: nextUrl.pathname.replace(DATA_PATH, '$1') || '/',
    host,
    kind,
    cookie: cookie ? cookie.value : undefined,
    acceptLanguage: headers.get('accept-language'),
    referrer: kind === 'document' ? undefined : referrerOf(headers, host, routing),
    wantsData: kind !== 'router' && headers.get('accept')?.includes('html') === false,
  };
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
