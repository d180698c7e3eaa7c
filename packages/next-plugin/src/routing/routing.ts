import type { Cookie, Pathnames, PrefixMode } from '@ftlkit/project';

/** The routing settings, complete, as the proxy, the server and the browser get them. */
export interface Routing {
  /** The locales that have URLs. */
  locales: string[];
  defaultLocale: string;
  prefix: PrefixMode;
  /** By locale, where it is not `/` and the locale's name. */
  prefixes?: Record<string, string>;
  detection: boolean;
  cookie: Cookie | false;
  domains: Domain[];
  pathnames: Pathnames;
  basePath: string;
  /** Nothing, if Next leaves slashes as they come. */
  trailingSlash: boolean | undefined;
  /** A regular expression for the decoded paths that belong to no locale, such as files. */
  outside?: string;
  alternateLinks?: boolean;
  /** A static export, where no proxy stands between a URL and its file. */
  isExport?: boolean;
  /** The name of the app's dynamic segment for the locale, if it has one. */
  segment?: string;
  /** Such a layout stays as it is across client navigations, in whatever language it was. */
  hasLayoutAbove?: boolean;
}

export interface Domain {
  domain: string;
  locales: string[];
  defaultLocale: string;
  prefix: PrefixMode;
}

/** How the proxy tells Route Handlers and Server Actions the locale. */
export const LOCALE_HEADER = 'x-ftlkit-locale';

export function completeCookie(cookie: Cookie, basePath: string): Cookie {
  const { path = basePath || '/', sameSite = 'lax' } = cookie;
  const { secure = sameSite === 'none' || cookie.partitioned } = cookie;
  return { ...cookie, path, sameSite, secure };
}

/** Plain concatenation is safe: the settings are checked, and so is the locale. */
export function cookieLine(cookie: Cookie, locale: string, basePath: string): string {
  const { name, maxAge, domain, path, sameSite, secure, partitioned } = completeCookie(
    cookie,
    basePath,
  );
  return [
    `${name}=${encodeURIComponent(locale)}`,
    `Path=${path}`,
    maxAge !== undefined && `Max-Age=${maxAge}`,
    `SameSite=${sameSite!.replace(/./, (first) => first.toUpperCase())}`,
    domain && `Domain=${domain}`,
    secure && 'Secure',
    partitioned && 'Partitioned',
  ]
    .filter(Boolean)
    .join('; ');
}
