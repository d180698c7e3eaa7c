/** `ftlkit/next/navigation` for Server Components, Server Actions and Route Handlers. */

import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import * as rootParamsModule from 'next/dist/server/request/root-params.js';
import * as next from 'next/navigation';
import { findLocale } from '@ftlkit/core';
import { LOCALE_HEADER } from '@ftlkit/routing';
import { routing } from '../generated/ftlkit-routing.js';
import { createRedirect, type Redirect } from '../routing/redirects.js';

export { usePathname, useRouter } from '../client/hooks.js';
export { getPathname } from '../routing/href.js';
export { isLocale } from '../routing/is-locale.js';
export { Link } from '../client/link.js';

/** Next leaves it out of its types. */
const { getRootParam } = rootParamsModule as unknown as {
  getRootParam: (name: string) => Promise<unknown>;
};

interface Store {
  type: string;
  rootParams?: Record<string, unknown>;
  headers?: Headers | null;
  phase?: string;
  mutableCookies?: { set(cookie: object): unknown };
}

/**
 * Next's public ways to the locale are all asynchronous, and a redirect that someone forgot to
 * await would let the code after an access check run. So this reads Next's own store.
 */
function currentLocale(): string | undefined {
  const store = workUnitAsyncStorage.getStore() as Store | undefined;
  const found = store && (segmentIn(store) ?? store.headers?.get(LOCALE_HEADER));
  return typeof found === 'string' ? findLocale(found, routing.locales) : undefined;
}

function segmentIn({ type, rootParams }: Store): unknown {
  const { segment = '' } = routing;
  if (!rootParams?.[segment]) return undefined;
  try {
    // Asking Next makes the locale part of the key of whatever caches this redirect. It is the
    // function behind `next/root-params`, which a proxy that uses `getPathname` could not import.
    getRootParam(segment).catch(() => {});
  } catch {
    // Next refuses in Server Actions and Route Handlers. A cache there is shared by all locales.
    if (type.endsWith('cache')) return undefined;
  }
  return rootParams[segment];
}

/** Next follows a Server Action's redirect by itself, so the proxy cannot tell it from a prefetch. */
function remember(wanted: string): void {
  const store = workUnitAsyncStorage.getStore() as Store | undefined;
  const value = findLocale(wanted, routing.locales);
  if (!value || !routing.cookie || store?.phase !== 'action') return;
  store.mutableCookies?.set({ ...routing.cookie, value });
}

export const redirect: Redirect = createRedirect(next.redirect, currentLocale, remember);
export const permanentRedirect: Redirect = createRedirect(
  next.permanentRedirect,
  currentLocale,
  remember,
);
