/** Carries out a routing decision with Next's API. */

import { type NextRequest, NextResponse } from 'next/server.js';
import type { RouteDecision } from '../decide.js';
import { cookieLine, LOCALE_HEADER, type Routing } from '../routing.js';

// Next overwrites Vary, and marks a static page as cacheable by anyone. This is its value for a
// dynamic page, so setting it weakens no page's rule.
const PERSONAL = 'private, no-cache, no-store, max-age=0, must-revalidate';

// How NextResponse.next({ request }) stores the headers for the route.
const OVERRIDDEN = 'x-middleware-override-headers';
const OVERRIDE = 'x-middleware-request-';

export function respond(
  decision: RouteDecision,
  request: NextRequest,
  routing: Routing,
  earlier: Response | undefined,
): NextResponse {
  const response =
    decision.kind === 'redirect'
      ? NextResponse.redirect(targetOf(decision, request, routing))
      : forward(decision, request, routing, earlier);

  for (const [name, value] of earlier?.headers ?? []) {
    const isRouting =
      name === 'x-middleware-next' || name === OVERRIDDEN || name.startsWith(OVERRIDE);
    if (!isRouting) response.headers.append(name, value);
  }
  if (decision.isPersonal) response.headers.set('cache-control', PERSONAL);
  if (decision.setsCookie && routing.cookie) {
    response.headers.append(
      'set-cookie',
      cookieLine(routing.cookie, decision.locale, routing.basePath),
    );
  }
  // The constructor reads the cookies, which a later `cookies.set()` would otherwise drop.
  return earlier || decision.setsCookie ? new NextResponse(null, response) : response;
}

function forward(
  decision: RouteDecision,
  request: NextRequest,
  routing: Routing,
  earlier: Response | undefined,
): NextResponse {
  const overridden = earlier?.headers.get(OVERRIDDEN)?.split(',');
  const headers = new Headers(
    overridden?.map((name): [string, string] => [
      name,
      earlier!.headers.get(OVERRIDE + name) ?? '',
    ]) ?? request.headers,
  );
  headers.set(LOCALE_HEADER, decision.locale);
  return decision.path === request.nextUrl.pathname
    ? NextResponse.next({ request: { headers } })
    : NextResponse.rewrite(targetOf(decision, request, routing), { request: { headers } });
}

function targetOf({ path, host }: RouteDecision, request: NextRequest, routing: Routing): string {
  const { origin, protocol, search } = request.nextUrl;
  const isSecure = request.headers.get('x-forwarded-proto')?.startsWith('https');
  const base = host ? `${isSecure ? 'https:' : protocol}//${host}` : origin;
  const isBareBase = path === '/' && routing.basePath && !routing.trailingSlash;
  return base + routing.basePath + (isBareBase ? '' : path) + search;
}
