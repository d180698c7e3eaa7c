/** `ftlkit/next/navigation` for Client Components. */

// With the extension, so that Node can load this file in a test.
import * as next from 'next/navigation.js';
// React 18 has no `use` to import by name. The App Router always runs on 19.
import React from 'react';
import { testLocale } from '../generated/ftlkit-routing.js';
import { RouteContext, routeLocale } from './route-context.js';
import { createRedirect, type Redirect } from '../routing/redirects.js';

export { usePathname, useRouter } from './hooks.js';
export { getPathname } from '../routing/href.js';
export { isLocale } from '../routing/is-locale.js';
export { Link } from './link.js';

/** A component that redirects as it renders may belong to a route that is not on screen yet. */
function currentLocale(): string | undefined {
  if (testLocale?.()) return testLocale();
  try {
    // oxlint-disable-next-line react-hooks/rules-of-hooks
    return React.use(RouteContext)?.locale ?? routeLocale.shown;
  } catch {
    // In an event handler or an effect, there is no context to read.
    return routeLocale.shown;
  }
}

/** Next's `redirect`, taking a route without a locale. */
export const redirect: Redirect = createRedirect(next.redirect, currentLocale);
/** Next's `permanentRedirect`, taking a route without a locale. */
export const permanentRedirect: Redirect = createRedirect(next.permanentRedirect, currentLocale);
