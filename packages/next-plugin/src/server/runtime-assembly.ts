/** An assembly that the running server loads through the addon, for `load: 'runtime'`. */

import {
  type ClientLists,
  compileAssembly,
  compileAssemblySync,
  type CompiledAssembly,
  type CompileOptions,
  describeDiagnostics,
  namesResources,
  portableBundle,
  withResourceIds,
} from '@ftlkit/core/node';
import type { AssemblySource } from '../generated/ftlkit-assemblies.js';

// Next gives pages and Route Handlers their own copies of this module, and a reload is for all.
const all = ((globalThis as Record<symbol, Map<string, CompiledAssembly> | undefined>)[
  Symbol.for('ftlkit.assemblies')
] ??= new Map());

/** `locales` are those of the build, since only they have routes. */
export function runtimeAssembly(
  given: CompileOptions,
  locales: string[],
  lists: ClientLists,
): AssemblySource {
  const options = { ...given, outline: namesResources(lists) };
  const key = JSON.stringify(options);
  const adopt = (compiled: CompiledAssembly): CompiledAssembly => {
    const lost = locales.filter((locale) => !compiled.bundles.has(locale));
    if (lost.length) {
      throw new Error(
        `${options.dir} has no .ftl files for ${lost.join(', ')}. Put them back, or build the app again without.`,
      );
    }
    return compiled;
  };

  return {
    locales,
    defaultLocale: options.defaultLocale,
    lists: () => withResourceIds(lists, all.get(key)!, options),
    load(locale) {
      // The first load blocks, because Cache Components would take a wait for uncached data.
      if (!all.has(key)) all.set(key, adopt(compileAssemblySync(options)));
      return portableBundle(all.get(key)!, locale);
    },
    async prepareReload() {
      const loaded = adopt(await compileAssembly(options));
      const { diagnostics } = loaded;
      if (diagnostics.length) console.warn(describeDiagnostics(diagnostics, process.cwd()));
      return () => all.set(key, loaded);
    },
  };
}
