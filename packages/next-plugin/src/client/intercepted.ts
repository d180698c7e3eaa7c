/** Only an app that has intercepting routes downloads this. */

import { matchTemplate, routePath, splitHref } from '@ftlkit/routing';
import { routing } from '../generated/ftlkit-routing.js';

/** Both are routes without the locale. */
export interface Interception {
  /** It applies to navigations from this route and from all below it. */
  from: string;
  to: string;
}

/** Whether Next may intercept a navigation from this page to `href`. */
export type InterceptionTest = (href: string, locale: string) => boolean;

const fitsRoute = (path: string, route: string): boolean =>
  !!matchTemplate(path.replace(/\/$/, ''), route);

export function createInterceptionTest(interceptions: Interception[]): InterceptionTest {
  return (href, locale) => {
    const here = routePath(location.pathname.slice(routing.basePath.length), locale, routing);
    const target = routePath(splitHref(href).path, locale, routing);
    // Under an open modal lies a page that the address does not tell, and Next goes by that.
    const mayBeModal = interceptions.some(({ to }) => fitsRoute(here, to));
    return interceptions.some(
      ({ from, to }) =>
        fitsRoute(target, to) &&
        (mayBeModal || fitsRoute(here, `${from === '/' ? '' : from}/[[...below]]`)),
    );
  };
}
