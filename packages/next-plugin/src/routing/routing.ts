import type { Cookie, Pathnames, PrefixMode } from '@ftlkit/project';

/** The routing settings, complete, as the proxy, the server and the browser get them. */
export interface Routing {
  /** The locales that have URLs. */
  locales: string[];
  defaultLocale: string;
  prefix: PrefixMode;
  detection: boolean;
  cookie: Cookie | false;
  domains: Domain[];
  pathnames: Pathnames;
  basePath: string;
  trailingSlash: boolean;
  /** The name of the app's dynamic segment for the locale, if it has one. */
  segment?: string;
  /** Such a layout stays as it is across client navigations, in whatever language it was. */
  hasLayoutAbove?: boolean;
}

export interface Domain {
  domain: string;
  locales: string[];
  /** Its URLs on this domain have no prefix. */
  defaultLocale: string;
}

/** How the proxy tells Route Handlers and Server Actions the locale. */
export const LOCALE_HEADER = 'x-ftlkit-locale';

/** Plain concatenation is safe: the name is checked, and so is the locale. */
export function cookieLine({ name, maxAge, domain }: Cookie, locale: string, path: string): string {
  const scope = domain ? `; Domain=${domain}` : '';
  return `${name}=${encodeURIComponent(locale)}; Path=${path || '/'}; Max-Age=${maxAge}; SameSite=Lax${scope}`;
}
