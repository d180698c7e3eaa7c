import type { Routing } from '../routing/routing.js';

/** These values are what `Link` goes by in a test, where no plugin runs. */
export const routing: Routing = {
  locales: [],
  defaultLocale: 'en',
  prefix: 'always',
  detection: true,
  cookie: false,
  domains: [],
  pathnames: {},
  basePath: '',
  trailingSlash: false,
};
