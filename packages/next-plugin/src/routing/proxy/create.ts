import { type NextRequest, NextResponse } from 'next/server.js';
import { decideRoute, type RequestFacts } from '../decide.js';
import { hostOf } from '../detect.js';
import type { Routing } from '../routing.js';
import { createUnlocalizedTest, type Unlocalized } from '../unlocalized.js';
import { respond } from './respond.js';

type Supplied = string | null | undefined;

export interface FluentProxyOptions {
  /** The reader's locale, from a profile say. It comes after URL and domain, and before the cookie. */
  locale?: (request: NextRequest) => Supplied | Promise<Supplied>;
}

/**
 * As its second argument it takes the response of your own proxy code, and keeps that one's
 * headers and cookies. If that response redirects, rewrites or has a body, it wins.
 */
export type FluentProxy = (
  request: NextRequest,
  earlier?: Response | object,
) => Promise<NextResponse>;

export function createProxy(
  routing: Routing,
  unlocalized: Unlocalized,
  options: FluentProxyOptions,
): FluentProxy {
  const isUnlocalized = createUnlocalizedTest(unlocalized);

  return async (request, second) => {
    // Next itself passes its event there.
    const earlier = second instanceof Response ? second : undefined;
    if (earlier && !earlier.headers.has('x-middleware-next')) return asNextResponse(earlier);
    const { pathname, basePath } = request.nextUrl;
    if (pathname.startsWith('/_next/') || basePath !== routing.basePath) {
      return earlier ? asNextResponse(earlier) : NextResponse.next();
    }
    const facts = factsOf(request, routing);
    if (options.locale) facts.supplied = (await options.locale(request)) ?? null;
    return respond(decideRoute(facts, routing, isUnlocalized), request, routing, earlier);
  };
}

function factsOf(request: NextRequest, routing: Routing): RequestFacts {
  const { headers, nextUrl } = request;
  return {
    pathname: nextUrl.pathname,
    host: hostOf(headers) || nextUrl.host,
    kind: kindOf(request),
    cookie: routing.cookie ? request.cookies.get(routing.cookie.name)?.value : undefined,
    acceptLanguage: headers.get('accept-language'),
  };
}

function kindOf({ method, headers }: NextRequest): RequestFacts['kind'] {
  if (method !== 'GET' && method !== 'HEAD') return 'submit';
  const isPrefetch = headers.has('sec-purpose') || headers.has('purpose');
  // Over plain HTTP browsers leave Sec-Fetch-Dest out, but Next's router still sends Next-Url.
  const destination = headers.get('sec-fetch-dest') ?? (headers.has('next-url') ? '' : 'document');
  return !isPrefetch && (destination === 'document' || destination === 'iframe')
    ? 'document'
    : 'fetch';
}

const asNextResponse = (response: Response): NextResponse =>
  response instanceof NextResponse ? response : new NextResponse(response.body, response);
