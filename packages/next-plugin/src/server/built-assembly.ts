/** An assembly that was compiled with the app, into one module per locale. */

import { type Bundle, transformMessages } from '@ftlkit/core';
import type { AssemblyOptions, ClientLists } from '@ftlkit/core/node';
import type { AssemblySource } from '../generated/ftlkit-assemblies.js';

export function builtAssembly(
  modules: Record<string, () => Promise<{ default: Bundle }>>,
  defaultLocale: string,
  lists: ClientLists,
  transform?: AssemblyOptions['transform'],
): AssemblySource {
  const transformed = new WeakMap<Bundle, Bundle>();
  const originals = new WeakMap<Bundle, Bundle>();
  return {
    locales: Object.keys(modules),
    defaultLocale,
    lists: () => lists,
    untransformed: (bundle) => originals.get(bundle),
    async load(locale) {
      // Imported each time, so that in development an edited locale is seen.
      const { default: bundle } = await modules[locale]!();
      if (!transform) return bundle;
      if (!transformed.has(bundle)) {
        const messages = transformMessages(bundle.messages, (text) => transform(text, locale));
        const result = { ...bundle, messages };
        transformed.set(bundle, result);
        originals.set(result, bundle);
      }
      return transformed.get(bundle)!;
    },
  };
}
