/** Stands in for `bundles.ts` in a real browser, which has no addon and no files. */

import { type Bundle, negotiate, readChannel } from '@ftlkit/core';
import type { TestMessages } from './bundles.js';
import { withoutMarks } from './test-app.js';

export function bundleFor(
  { ftl, dir }: TestMessages,
  locale: string,
  assembly = 'default',
): Bundle {
  const bundles = readChannel('test-bundles')?.[assembly];
  if (!bundles || ftl !== undefined || dir !== undefined) {
    throw new Error(
      "A browser cannot compile FTL. Give <TestFluentProvider> a bundle, or add the plugin from 'ftlkit/vite' to the tests' config and leave out ftl and dir.",
    );
  }
  const locales = Object.keys(bundles);
  const found = negotiate([locale], locales, '');
  if (found) return withoutMarks(bundles[found]!);
  throw new Error(`The app has no locale "${locale}". It has ${locales.join(', ')}.`);
}
