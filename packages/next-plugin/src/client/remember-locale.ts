import { routing } from '../generated/ftlkit-routing.js';
import { cookieLine } from '../routing/routing.js';

/** The proxy cannot tell a client navigation from a prefetch, so the browser sets the cookie. */
export function rememberLocale(locale: string): void {
  if (routing.cookie) document.cookie = cookieLine(routing.cookie, locale, routing.basePath);
}
