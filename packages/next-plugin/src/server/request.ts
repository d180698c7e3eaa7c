/** The locale and time zone that the app's own `request` module gives. */

import { cache } from 'react';
import { createCache, FluentError, logOnce, negotiate } from '@ftlkit/core';
import { readRequest } from '../generated/ftlkit-request.js';
import { routing } from '../generated/ftlkit-routing.js';
import { setup } from '../generated/ftlkit-setup.js';

/** What the default export of the `request` module gives. Whatever it leaves out is found as usual. */
export interface RequestSettings {
  locale?: string | null;
  timeZone?: string | null;
}

async function read(): Promise<{ locale?: string; timeZone?: string }> {
  const { locale, timeZone } = (await readRequest?.()) ?? {};
  return {
    locale: (locale && negotiate([locale], routing.locales, '')) || undefined,
    timeZone: timeZone && isKnown(timeZone) ? timeZone : undefined,
  };
}

/** Once per render. A Server Action may change the profile, so there it is asked each time. */
export const requestSettings: typeof read = cache(read);

const zones = createCache<boolean>();

const isKnown = (timeZone: string): boolean =>
  zones(timeZone, () => {
    try {
      return !!new Intl.DateTimeFormat('en', { timeZone });
    } catch (cause) {
      (setup.onError ?? logOnce)(
        new FluentError('invalid-value', 'timeZone', 'request', routing.defaultLocale, cause),
      );
      return false;
    }
  });
