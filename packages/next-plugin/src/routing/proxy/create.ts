import { type NextRequest, NextResponse } from 'next/server.js';
import { decideRoute, type RequestFacts, type RouteDecision } from '../decide.js';
import type { Routing } from '../routing.js';
import type { Site } from '../site.js';
import { factsOf } from './facts.js';
import { respond } from './respond.js';

type Supplied = string | null | undefined;

export interface FluentProxyOptions {
  /** The reader's locale, from a profile say. It comes after URL and domain, and before the cookie. */
  locale?: (request: NextRequest) => Supplied | Promise<Supplied>;
}

export interface ResolvedRoute {
  locale: string;
  /** As it stands in `app`, with no `basePath`, locale or last slash: `/users/42`. */
  pathname: string;
}

export interface FluentProxy {
  /**
   * As its second argument it takes the response of your own proxy code, and keeps that one's
   * headers and cookies. If that response redirects, rewrites or has a body, it wins.
   */
  (request: NextRequest, earlier?: Response | object): Promise<NextResponse>;
  /** The route that a request will be served by, for guards. Null for what the proxy leaves alone. */
  resolve(request: NextRequest): Promise<ResolvedRoute | null>;
}

export function createProxy(
  routing: Routing,
  site: Site,
  options: FluentProxyOptions,
): FluentProxy {
  async function decide(request: NextRequest): Promise<RouteDecision | undefined> {
    const { basePath, pathname } = request.nextUrl;
    const isAsked =
      options.locale && basePath === routing.basePath && !/^\/_next\/(?!data\/)/.test(pathname);
    const supplied = isAsked ? ((await options.locale!(request)) ?? null) : undefined;
    return decideFor(request, routing, site, { supplied });
  }

  // A guard and the response then rest on one decision, and the `locale` callback runs once.
  const resolved = new WeakMap<NextRequest, { href: string; decision?: RouteDecision }>();

  async function resolve(request: NextRequest): Promise<ResolvedRoute | null> {
    const decision = await decide(request);
    resolved.set(request, { href: request.nextUrl.href, decision });
    return decision?.route ? { locale: decision.locale, pathname: decision.route } : null;
  }

  async function proxy(request: NextRequest, second?: Response | object): Promise<NextResponse> {
    // Next itself passes its event there.
    const earlier = second instanceof Response ? second : undefined;
    if (earlier && !earlier.headers.has('x-middleware-next')) return asNextResponse(earlier);
    const known = resolved.get(request);
    const decision =
      known && known.href === request.nextUrl.href ? known.decision : await decide(request);
    return answer(decision, request, routing, site, earlier);
  }

  return Object.assign(proxy, { resolve });
}

/** Nothing, outside the `basePath` and for Next's own files. */
export function decideFor(
  request: NextRequest,
  routing: Routing,
  site: Site,
  fromApp: Pick<RequestFacts, 'supplied' | 'isGuardedByUrl'>,
): RouteDecision | undefined {
  if (request.nextUrl.basePath !== routing.basePath) return undefined;
  const facts = Object.assign(factsOf(request, routing), fromApp);
  const decision = decideRoute(facts, routing, site);
  return decision.kind === 'pass' && facts.pathname.startsWith('/_next/') ? undefined : decision;
}

export function answer(
  decision: RouteDecision | undefined,
  request: NextRequest,
  routing: Routing,
  site: Site,
  earlier?: Response,
): NextResponse {
  if (decision) return respond(decision, request, routing, site, earlier);
  return earlier ? asNextResponse(earlier) : NextResponse.next();
}

const asNextResponse = (response: Response): NextResponse =>
  response instanceof NextResponse ? response : new NextResponse(response.body, response);
