/** Finds the locale of the request. It never relies on a layout having run. */

import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { detectLocale, findDomain, hostOf, LOCALE_HEADER, readCookie } from '@ftlkit/routing';
import {
  cookies,
  headers,
  notFound,
  unstable_rethrow as rethrowNextSignal,
} from '../generated/ftlkit-next.js';
import { cache } from 'react';
import { findLocale } from '@ftlkit/core';
import { readRootParam } from '../generated/ftlkit-root-param.js';
import { routing } from '../generated/ftlkit-routing.js';
import { allAssemblies } from './bundles.js';
import { requestSettings } from './request.js';

export async function requestLocale(): Promise<string> {
  allAssemblies();
  return (
    (await segmentLocale()) ??
    noted().locale ??
    (await ownLocale()) ??
    forcedStaticLocale() ??
    (await headerLocale())
  );
}

/** Under a layout above it the segment is no root param, so a route's wrapper notes it for what it renders. */
const noted = cache((): { locale?: string } => ({}));

export function noteSegment(locale: string): void {
  if (routing.hasLayoutAbove) noted().locale = findLocale(locale, routing.locales);
}

/** What the URL says, or else the proxy, if there is one. */
export async function urlLocale(): Promise<string | undefined> {
  const known = (await segmentLocale()) ?? noted().locale;
  return known ?? findLocale((await headers()).get(LOCALE_HEADER) ?? '', routing.locales);
}

/** A locale in the URL beats the app's setting, also where only the proxy has seen the URL. */
async function ownLocale(): Promise<string | undefined> {
  const isInUrl =
    routing.segment && workAsyncStorage.getStore()?.route.includes(`/[${routing.segment}]`);
  return isInUrl ? undefined : (await requestSettings()).locale;
}

/** Reading the segment keeps a page static, and works in `'use cache'`. */
export async function segmentLocale(): Promise<string | undefined> {
  let value: string | undefined;
  try {
    value = await readRootParam?.();
  } catch (error) {
    // Route Handlers and Server Actions cannot read it.
    rethrowNextSignal(error);
  }
  return value === undefined || routing.locales.includes(value) ? value : notFound();
}

/** Without this, under a layout above the segment, `/wp-admin/users` would be a page. */
export async function readSegment(params: unknown): Promise<void> {
  if (!routing.hasLayoutAbove) return;
  const value = ((await params) as Record<string, string> | undefined)?.[routing.segment!];
  if (value === undefined) return;
  if (routing.locales.includes(value)) noteSegment(value);
  else notFound();
}

const warnedRoutes = new Set<string>();

/** Under `force-static`, `headers()` does not throw but is empty, as if the reader had no wish. */
function forcedStaticLocale(): string | undefined {
  const store = workAsyncStorage.getStore();
  if (!store?.forceStatic || routing.locales.length < 2) return undefined;
  const { route, page } = store;
  const segment = `[${routing.segment}]`;
  if (route.split('/').includes(segment)) {
    const cure = page.endsWith('/route')
      ? `Pass it the locale: getFtl({ locale: (await params).${routing.segment} }).`
      : `Move the root layout into ${segment}, or remove force-static.`;
    throw new Error(`${route} is force-static, so getFtl() cannot find its locale. ${cure}`);
  }
  if (!warnedRoutes.has(route)) {
    warnedRoutes.add(route);
    console.warn(
      `ftlkit: ${route} is force-static and has no locale in its path, so every reader gets it in ${routing.defaultLocale}. Remove force-static, or move it under [locale].`,
    );
  }
  return routing.defaultLocale;
}

/** Of two cookies with one name Next keeps the last, and we the first. One that an action has just set beats both. */
async function localeCookie(name: string, header: string | null): Promise<string | undefined> {
  const current = (await cookies()).get(name)?.value;
  const last = readCookie(header?.split(';').toReversed().join(';'), name);
  return current === last ? readCookie(header, name) : current;
}

async function headerLocale(): Promise<string> {
  try {
    const all = await headers();
    const fromProxy = findLocale(all.get(LOCALE_HEADER) ?? '', routing.locales);
    if (fromProxy) return fromProxy;
    const cookie = routing.cookie
      ? await localeCookie(routing.cookie.name, all.get('cookie'))
      : undefined;
    const domain = findDomain(hostOf(all), routing);
    return detectLocale({ cookie, acceptLanguage: all.get('accept-language') }, routing, domain);
  } catch (cause) {
    rethrowNextSignal(cause);
    throw new Error(
      "getFtl() can read neither the [locale] segment nor the request here. Pass it the locale: getFtl({ locale }). Inside 'use cache', reading the segment takes Next 16.3 or later.",
      { cause },
    );
  }
}
