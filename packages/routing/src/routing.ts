import type { Cookie } from './cookie.js';

export type PrefixMode = 'always' | 'as-needed' | 'never';

/** From a route as it stands in `app`, such as `/users/[id]`, to its path in each locale. */
export type Pathnames = Record<string, Record<string, string>>;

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
  sharedCache?: boolean;
  /** Whether the app's guards know a page by one URL per locale, so that every other has to redirect. */
  isGuardedByUrl?: boolean;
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
