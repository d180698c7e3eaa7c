import { testApp } from '@ftlkit/react';
import type { Routing } from '@ftlkit/routing';

/** These values are what `Link` goes by in a test, where no plugin runs. */
export const routing: Routing = {
  get locales() {
    return testApp()?.locales ?? [];
  },
  get defaultLocale() {
    return testApp()?.defaultLocale ?? 'en';
  },
  get prefix() {
    return testApp()?.prefix ?? 'always';
  },
  detection: true,
  cookie: { name: 'NEXT_LOCALE', path: '/', sameSite: 'lax' },
  domains: [],
  pathnames: {},
  basePath: '',
  trailingSlash: false,
};

/** The locale of `setTestLocale`. In an app there is no such function. */
export const testLocale = (() => testApp()?.locale) as (() => string | undefined) | undefined;
