/** `ftlkit/next/navigation` for Server Components, Server Actions and Route Handlers. */

import { workUnitAsyncStorage } from 'next/dist/server/app-render/work-unit-async-storage.external.js';
import * as next from 'next/navigation';
import { findLocale } from '@ftlkit/core';
import { routing } from '../generated/ftlkit-routing.js';
import { LOCALE_HEADER } from '../routing/routing.js';
import { createRedirect, type Redirect } from '../routing/redirects.js';

export { usePathname, useRouter } from '../client/hooks.js';
export { getPathname } from '../routing/href.js';
export { isLocale } from '../routing/is-locale.js';
export { Link } from '../client/link.js';

/**
 * Next's public ways to the locale are all asynchronous, and a redirect that someone forgot to
 * await would let the code after an access check run. So this reads Next's own store.
 */
function currentLocale(): string | undefined {
  const store = workUnitAsyncStorage.getStore() as
    { rootParams?: Record<string, unknown>; headers?: Headers | null } | undefined;
  const found = store?.rootParams?.[routing.segment ?? ''] ?? store?.headers?.get(LOCALE_HEADER);
  return typeof found === 'string' ? findLocale(found, routing.locales) : undefined;
}

export const redirect: Redirect = createRedirect(next.redirect, currentLocale);
export const permanentRedirect: Redirect = createRedirect(next.permanentRedirect, currentLocale);
