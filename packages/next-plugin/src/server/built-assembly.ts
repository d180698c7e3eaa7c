/** An assembly that was compiled with the app, into one module per locale. */

import type { Bundle } from '../../../core/src/bundle.js';
import type { AssemblyOptions } from '../../../core/src/node/options.js';
import { transformMessages } from '../../../core/src/node/transform.js';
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
