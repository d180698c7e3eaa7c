/** `ftlkit/next`: the server's API. */

import { routing } from '../generated/ftlkit-routing.js';
import { allAssemblies } from './bundles.js';

export { isLocale } from '../routing/is-locale.js';
export { getAlternates } from './alternates.js';
export { getFormat, getFtl } from './fluent.js';
export type { RequestSettings } from './request.js';
export { reloadMessages } from './reload.js';
export { revalidatePath } from './revalidate.js';

/** Export it from the locale's layout to have every locale's pages rendered at build time. */
export function generateStaticParams(): Array<Record<string, string>> {
  allAssemblies();
  return routing.locales.map((locale) => ({ [routing.segment ?? 'locale']: locale }));
}
