/** An assembly that was compiled with the app, into one file per locale. */

import { type Bundle, transformMessages } from '@ftlkit/core';
import type { AssemblyOptions, ClientLists } from '@ftlkit/core/node';
import type { AssemblySource } from '../generated/ftlkit-assemblies.js';

export function builtAssembly(
  modules: Record<string, () => Promise<{ default: Bundle }>>,
  {
    lists,
    ...facts
  }: Pick<AssemblySource, 'defaultLocale' | 'restHashes'> & { lists: ClientLists },
  transform?: AssemblyOptions['transform'],
): AssemblySource {
  const loaded = new Map<string, Bundle>();
  const originals = new WeakMap<Bundle, Bundle>();
  async function importBundle(locale: string): Promise<Bundle> {
    const { default: bundle } = await modules[locale]!();
    if (loaded.has(locale)) return loaded.get(locale)!;
    const result = transform
      ? {
          ...bundle,
          messages: transformMessages(bundle.messages, (text) => transform(text, locale)),
        }
      : bundle;
    if (transform) originals.set(result, bundle);
    loaded.set(locale, result);
    return result;
  }
  return {
    locales: Object.keys(modules),
    ...facts,
    lists: () => lists,
    untransformed: (bundle) => originals.get(bundle),
    // In development an edit makes this assembly anew.
    load: (locale) => loaded.get(locale) ?? importBundle(locale),
  };
}
