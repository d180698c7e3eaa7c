/** Notes which locale is on screen, and has the lazy module see a change of it through. */

import { use, useLayoutEffect } from 'react';
import { loadRare, rare } from './load-rare.js';
import { routeLocale } from './route-context.js';

let loading: Promise<unknown> | undefined;

/** If the module cannot be had, the page is still shown. */
const loadSwitching = (): Promise<unknown> => (loading ??= loadRare().catch(() => {}));

/**
 * Stands before the root layout, so its effect runs before React takes over `<html>` and before any
 * effect of the app. It runs again when Next brings a route back from `<Activity>`.
 */
export function ShownLocale({ locale }: { locale: string }): undefined {
  // A Server Action or the back button can change the locale too, so the wait is here.
  if (routeLocale.shown && routeLocale.shown !== locale) use(loadSwitching());
  useLayoutEffect(() => {
    rare.beginArrival?.(locale);
    routeLocale.shown = locale;
  }, [locale]);
}
