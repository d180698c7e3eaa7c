import type { Routing } from '@ftlkit/routing';
import { type AppTable, decideRoute, type RouteDecision } from '@ftlkit/routing/table';
import { type NextRequest, NextResponse } from 'next/server.js';
import { factsOf, headerAfter } from './facts.js';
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
  /**
   * The route that will serve a request, for guards. It is `null` for what belongs to no locale and
   * stands at the request's own `pathname`, and for what is not in this app. If a rewrite tests a
   * header that your own response sets, pass that response here too.
   */
  resolve(request: NextRequest, earlier?: Response): Promise<ResolvedRoute | null>;
}

interface Decided {
  href: string;
  supplied: Supplied;
  decision: RouteDecision;
  /** The headers that the app's rewrites tested, with their values. */
  tested: Map<string, string | null>;
}

export function createProxy(
  routing: Routing,
  table: AppTable,
  options: FluentProxyOptions,
): FluentProxy {
  const asksApp = ({ nextUrl }: NextRequest): boolean =>
    !!options.locale &&
    nextUrl.basePath === routing.basePath &&
    !/^\/_next\/(?!data\/)/.test(nextUrl.pathname);
  const suppliedFor = async (request: NextRequest): Promise<Supplied> =>
    (await options.locale!(request)) ?? null;

  // A guard and the response rest on one decision, and the `locale` callback runs once.
  const resolved = new WeakMap<NextRequest, Decided>();

  async function resolve(request: NextRequest, earlier?: Response): Promise<ResolvedRoute | null> {
    const supplied = asksApp(request) ? await suppliedFor(request) : undefined;
    const tested: Decided['tested'] = new Map();
    const header = (name: string): string | null => {
      tested.set(name, headerAfter(name, request, earlier));
      return tested.get(name)!;
    };
    const decision = decideRoute(factsOf(request, routing, { supplied, header }), routing, table);
    resolved.set(request, { href: request.nextUrl.href, supplied, decision, tested });
    return decision.route ? { locale: decision.locale, pathname: decision.route } : null;
  }

  async function proxy(request: NextRequest, second?: Response | object): Promise<NextResponse> {
    // Next itself passes its event there.
    const earlier = second instanceof Response ? second : undefined;
    if (earlier && !earlier.headers.has('x-middleware-next'))
      return earlier instanceof NextResponse ? earlier : new NextResponse(earlier.body, earlier);
    const header = (name: string): string | null => headerAfter(name, request, earlier);
    const decide = (supplied: Supplied): RouteDecision =>
      decideRoute(factsOf(request, routing, { supplied, header }), routing, table);

    const known = resolved.get(request);
    if (!known || known.href !== request.nextUrl.href) {
      const supplied = asksApp(request) ? await suppliedFor(request) : undefined;
      return respond(decide(supplied), request, routing, earlier);
    }
    const [changed] = [...known.tested].find(([name, value]) => header(name) !== value) ?? [];
    const decision = changed ? decide(known.supplied) : known.decision;
    if (decision.route === known.decision.route)
      return respond(decision, request, routing, earlier);
    console.error(
      `ftlkit: a rewrite tests the header "${changed}", which the proxy changed after it called resolve(). The guard saw another route than the one that would run, so the answer is 404. Pass your response to both: fluent.resolve(request, response) and fluent(request, response).`,
    );
    return respond({ ...decision, kind: 'refuse' }, request, routing, earlier);
  }

  return Object.assign(proxy, { resolve });
}
