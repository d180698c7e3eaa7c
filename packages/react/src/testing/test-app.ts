/** How a test tells `ftlkit/next` its locale. They meet on a global, since no plugin runs there. */

import type { Bundle } from '@ftlkit/core';
import type { RichSettings } from '../rich-ftl.js';

export const TEST_APP = 'ftlkit.test-app';

export interface TestApp {
  locale: string;
  locales: string[];
  defaultLocale: string;
  prefix: 'always' | 'as-needed' | 'never';
  settings: RichSettings;
  /** By assembly. */
  loaders: Record<string, (locale: string) => Bundle>;
}

export const testApp = (): TestApp | undefined =>
  (globalThis as Record<symbol, TestApp | undefined>)[Symbol.for(TEST_APP)];
