/** `ftlkit/next/navigation` for Client Components. */

// With the extension, so that Node can load this file in a test.
import * as next from 'next/navigation.js';
// React 18 has no `use` to import by name. The App Router always runs on 19.
import React from 'react';
import { received, RouteContext } from './route-context.js';
import { createRedirect, type Redirect } from '../routing/redirects.js';

export { usePathname, useRouter } from './hooks.js';
export { getPathname } from '../routing/href.js';
export { isLocale } from '../routing/is-locale.js';
export { Link } from './link.js';

// On the server a Client Component can only redirect while it renders, where `use` is allowed.
const currentLocale = (): string | undefined =>
  // oxlint-disable-next-line react-hooks/rules-of-hooks
  typeof window === 'undefined' ? React.use?.(RouteContext)?.locale : received['default']?.locale;

/** Next's `redirect`, taking a route without a locale. */
export const redirect: Redirect = createRedirect(next.redirect, currentLocale);
/** Next's `permanentRedirect`, taking a route without a locale. */
export const permanentRedirect: Redirect = createRedirect(next.permanentRedirect, currentLocale);
