/** `ftlkit/next/bundles`. Only an app that imports it gets a chunk per locale. */

import { type Bundle, negotiate } from '@ftlkit/core';
import { loaders } from '../generated/ftlkit-public-bundles.js';
import { routing } from '../generated/ftlkit-routing.js';
import type { Slice } from './slice-type.js';

/** All the public messages of the closest locale, for switching in the browser with no request for a page. */
export async function loadBundle(locale: string): Promise<Bundle> {
  const { default: bundle } =
    await loaders[negotiate([locale], routing.locales, routing.defaultLocale)]!();
  return { ...bundle, locales: routing.locales, isWhole: true } as Slice;
}
