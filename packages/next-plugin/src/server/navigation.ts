/** `ftlkit/next/navigation` for Server Components, Server Actions and Route Handlers. */

import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import * as rootParamsModule from 'next/dist/server/request/root-params.js';
import * as next from 'next/navigation';
import { findLocale } from '@ftlkit/core';
import { routing } from '../generated/ftlkit-routing.js';
import { LOCALE_HEADER } from '../routing/routing.js';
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

export const redirect: Redirect = createRedirect(next.redirect, currentLocale);
export const permanentRedirect: Redirect = createRedirect(next.permanentRedirect, currentLocale);
