/** Carries out a routing decision with Next's API. */

import { type NextRequest, NextResponse } from 'next/server.js';
import {
  alternatesOf,
  cookieLine,
  hostOf,
  LOCALE_HEADER,
  type Routing,
  withBasePath,
} from '@ftlkit/routing';
import { MARK_HEADER, type RouteDecision } from '@ftlkit/routing/table';
import { OVERRIDDEN, OVERRIDE } from './facts.js';
import { keepRewriteInternal, publicOrigin } from './origins.js';

// Next overwrites Vary, and marks a static page as cacheable by anyone. This is its value for a
// dynamic page, so setting it weakens no page's rule.
const PERSONAL = 'private, no-cache, no-store, max-age=0, must-revalidate';

export function respond(
  decision: RouteDecision,
  request: NextRequest,
  routing: Routing,
  earlier?: Response,
): NextResponse {
  const response = begin(decision, request, routing, earlier);

  for (const [name, value] of earlier?.headers ?? []) {
    const isRouting =
      name === 'x-middleware-next' || name === OVERRIDDEN || name.startsWith(OVERRIDE);
    if (!isRouting) response.headers.append(name, value);
  }
  if (decision.isPersonal) response.headers.set('cache-control', PERSONAL);
  if (decision.setsCookie && routing.cookie) {
    response.headers.append('set-cookie', cookieLine(routing.cookie, decision.locale));
  }
  const links = routing.alternateLinks && linkHeader(decision, request, routing);
  if (links) response.headers.append('link', links);
  // The constructor reads the cookies, which a later `cookies.set()` would otherwise drop.
  const finished = earlier || decision.setsCookie ? new NextResponse(null, response) : response;
  if (decision.kind !== 'redirect' && !decision.origin) keepRewriteInternal(finished);
  return finished;
}

function begin(
  decision: RouteDecision,
  request: NextRequest,
  routing: Routing,
  earlier: Response | undefined,
): NextResponse {
  // For an answer that is not React's, the router loads the URL as a page.
  if (decision.kind === 'reload') return new NextResponse(null, { status: 204 });
  if (decision.kind === 'refuse') return new NextResponse('Not Found', { status: 404 });
  if (decision.kind !== 'redirect') return forward(decision, request, routing, earlier);
  return NextResponse.redirect(targetOf(decision, request, routing));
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
  if (decision.mark) headers.set(MARK_HEADER, decision.mark);
  else headers.delete(MARK_HEADER);
  const isInPlace = decision.kind === 'pass' || decision.path === request.nextUrl.pathname;
  return isInPlace && decision.search === undefined
    ? NextResponse.next({ request: { headers } })
    : NextResponse.rewrite(targetOf(decision, request, routing), { request: { headers } });
}

function targetOf(decision: RouteDecision, request: NextRequest, routing: Routing): string {
  const query = decision.search ?? request.nextUrl.search;
  if (decision.origin) return decision.origin + decision.path + query;
  const base = decision.host ? publicOrigin(decision.host, request) : request.nextUrl.origin;
  return base + withBasePath(decision.path, routing) + query;
}

function linkHeader(
  { kind, locale, shownRoute }: RouteDecision,
  request: NextRequest,
  routing: Routing,
): string | undefined {
  if (kind !== 'serve' || !shownRoute) return undefined;
  const host = hostOf(request.headers) || request.nextUrl.host;
  // The header comes from the client, and must not be able to end the link.
  if (!/^[\w.:[\]-]+$/.test(host)) return undefined;
  const { languages } = alternatesOf(shownRoute, locale, routing, {
    origin: publicOrigin(host, request),
  });
  return Object.entries(languages)
    .map(([language, url]) => `<${url}>; rel="alternate"; hreflang="${language}"`)
    .join(', ');
}
