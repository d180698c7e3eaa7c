import { cookieLine, switchesInPlace } from '@ftlkit/routing';
import { isIntercepted } from '../generated/ftlkit-interceptions.js';
import { routing } from '../generated/ftlkit-routing.js';

/** The proxy cannot tell a client navigation from a prefetch, so the browser sets the cookie. */
export function rememberLocale(locale: string): void {
  if (routing.cookie) document.cookie = cookieLine(routing.cookie, locale);
}

/**
 * Remembers the locale, and tells whether the router may go to `href`. Where locales share URLs its
 * cache holds the old language, and an intercepting route would open over the old language's page,
 * so then this loads the page itself.
 */
export function startSwitch(
  locale: string,
  href: string,
  replaces?: boolean,
): 'by-router' | 'done' {
  rememberLocale(locale);
  if (switchesInPlace(routing) && !isIntercepted?.(href, locale)) return 'by-router';
  location[replaces ? 'replace' : 'assign'](routing.basePath + href);
  return 'done';
}
