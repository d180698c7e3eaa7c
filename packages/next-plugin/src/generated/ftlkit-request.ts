import { testApp } from '@ftlkit/react';
import type { RequestSettings } from '../server/request.js';

/** The default export of the app's `request` module. Where no plugin has run, that of `setTestLocale`. */
export const readRequest = (() =>
  testApp() && { locale: testApp()!.locale, timeZone: testApp()!.settings.timeZone }) as
  (() => RequestSettings | undefined | Promise<RequestSettings | undefined>) | undefined;
