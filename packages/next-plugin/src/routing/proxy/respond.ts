/** Carries out a routing decision with Next's API. */

import { type NextRequest, NextResponse } from 'next/server.js';
import { alternatesOf } from '../alternates.js';
import { hostOf } from '../detect.js';
import { fits, withBasePath } from '../paths.js';
import type { Site } from '../site.js';
import { keepRewriteInternal, publicOrigin } from './origins.js';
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
  site: Site,
  earlier: Response | undefined,
): NextResponse {
  const response = begin(decision, request, routing, earlier);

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
  const links = routing.alternateLinks && linkHeader(decision, request, routing, site);
  if (links) response.headers.append('link', links);
  // The constructor reads the cookies, which a later `cookies.set()` would otherwise drop.
  const finished = earlier || decision.setsCookie ? new NextResponse(null, response) : response;
  if (decision.kind === 'serve' && !decision.origin) keepRewriteInternal(finished);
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
  const isInPlace = !decision.origin && decision.path === request.nextUrl.pathname;
  return decision.kind === 'pass' || isInPlace
    ? NextResponse.next({ request: { headers } })
    : NextResponse.rewrite(targetOf(decision, request, routing), { request: { headers } });
}

function targetOf(decision: RouteDecision, request: NextRequest, routing: Routing): string {
  const query = mergeQueries(request.nextUrl.search, decision.search);
  if (decision.origin) return decision.origin + decision.path + query;
  const base = decision.host ? publicOrigin(decision.host, request) : request.nextUrl.origin;
  return base + withBasePath(decision.path, routing) + query;
}

/** As in Next, what a rewrite sets replaces what the request says. */
function mergeQueries(asked: string, added: string | undefined): string {
  if (!added) return asked;
  const own = new URLSearchParams(added);
  const kept = [...new URLSearchParams(asked)].filter(([name]) => !own.has(name));
  return `?${new URLSearchParams([...kept, ...own])}`;
}

function linkHeader(
  { kind, locale, shownRoute }: RouteDecision,
  request: NextRequest,
  routing: Routing,
  site: Site,
): string | undefined {
  if (kind !== 'serve' || !shownRoute || fits(shownRoute, site.handlers)) return undefined;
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
