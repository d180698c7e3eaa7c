/** Stands in for `bundles.ts` in a real browser, which has no addon and no files. */

import { type Bundle, negotiate, TEST_BUNDLES } from '@ftlkit/core';
import type { TestMessages } from './bundles.js';
import { withoutMarks } from './test-app.js';

/** By assembly, and then by locale. The Vite plugin puts them there. */
type Served = Record<string, Record<string, Bundle> | undefined>;

export function bundleFor(
  { ftl, dir }: TestMessages,
  locale: string,
  assembly = 'default',
): Bundle {
  const bundles = (globalThis as Record<symbol, Served | undefined>)[Symbol.for(TEST_BUNDLES)]?.[
    assembly
  ];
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
