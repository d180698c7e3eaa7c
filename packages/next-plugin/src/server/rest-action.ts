'use server';

import { loadBundle } from './bundles.js';
import { restOf } from './rest.js';

/** With `load: 'runtime'` the texts change after the build, so no file of the build can hold them. */
export async function getRest(assembly: string, locale: string): Promise<string> {
  return JSON.stringify(restOf(await loadBundle(assembly, locale), assembly).messages);
}
