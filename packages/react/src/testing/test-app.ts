/** How a test tells `ftlkit/next` its locale. They meet on a global, since no plugin runs there. */

import { type Bundle, readChannel } from '@ftlkit/core';
import type { RichSettings } from '../rich-ftl.js';

export interface TestApp {
  locale: string;
  locales: string[];
  defaultLocale: string;
  prefix: 'always' | 'as-needed' | 'never';
  settings: RichSettings;
  /** By assembly. */
  loaders: Record<string, (locale: string) => Bundle>;
}

export const testApp = (): TestApp | undefined => readChannel('test-app') as TestApp | undefined;

/** A bundle that was compiled for the app has isolation marks, which a test's queries do not expect. */
export function withoutMarks(bundle: Bundle): Bundle {
  const messages = JSON.parse(JSON.stringify(bundle.messages).replace(/[\u2068\u2069]/g, ''));
  const hints = Object.entries(bundle.intl ?? {}).map(([name, each]) => [
    name,
    { ...each, isolates: undefined },
  ]);
  return { ...bundle, messages, intl: Object.fromEntries(hints) };
}
