/** An assembly that was compiled with the app, into one module per locale. */

import { type Bundle, transformMessages } from '@ftlkit/core';
import type { AssemblyOptions } from '@ftlkit/core/node';
import type { AssemblySource } from '../generated/ftlkit-assemblies.js';

export function builtAssembly(
  modules: Record<string, () => Promise<{ default: Bundle }>>,
  defaultLocale: string,
  transform?: AssemblyOptions['transform'],
): AssemblySource {
  const transformed = new WeakMap<Bundle, Bundle>();
  return {
    locales: Object.keys(modules),
    defaultLocale,
    async load(locale) {
      // Imported each time, so that in development an edited locale is seen.
      const { default: bundle } = await modules[locale]!();
      if (!transform) return bundle;
      if (!transformed.has(bundle)) {
        const messages = transformMessages(bundle.messages, (text) => transform(text, locale));
        transformed.set(bundle, { ...bundle, messages });
      }
      return transformed.get(bundle)!;
    },
  };
}
