/** An assembly that the running server loads through the addon, for `load: 'runtime'`. */

import { workAsyncStorage } from 'next/dist/server/app-render/work-async-storage.external.js';
import { selectIds, shareOnChannel } from '@ftlkit/core';
import {
  type ClientLists,
  compileAssembly,
  compileAssemblySync,
  type CompiledAssembly,
  type CompileOptions,
  describeDiagnostics,
  idsAt,
  namesResources,
  portableBundle,
  withResourceIds,
} from '@ftlkit/core/node';
import type { AssemblySource } from '../generated/ftlkit-assemblies.js';

/** What the build has relied on, and later files have to keep. */
export interface Promised {
  /** The locales of the build. No others have routes. */
  locales: string[];
  /** The ids and patterns that the code names. A pattern has to keep at least one message. */
  ids: string[];
  /** The paths in `client.exclude` that matched. */
  privatePaths: string[];
}

interface Loaded {
  latest?: CompiledAssembly;
  /** A request keeps the texts that it started with, so that no response mixes old and new. */
  byRequest: WeakMap<object, CompiledAssembly>;
}

// Next gives pages and Route Handlers their own copies of this module, and a reload is for all.
const all = shareOnChannel('assemblies', new Map<string, Loaded>());

export function runtimeAssembly(
  given: CompileOptions,
  promised: Promised,
  lists: ClientLists,
): AssemblySource {
  const options = { ...given, outline: namesResources(lists) };
  const key = JSON.stringify(options);
  if (!all.has(key)) all.set(key, { byRequest: new WeakMap() });
  const loaded = all.get(key)!;

  function current(): CompiledAssembly {
    // The first load blocks, because Cache Components would take a wait for uncached data.
    loaded.latest ??= checkFolders(compileAssemblySync(options), promised, options);
    const request = workAsyncStorage.getStore();
    if (!request) return loaded.latest;
    if (!loaded.byRequest.has(request)) loaded.byRequest.set(request, loaded.latest);
    return loaded.byRequest.get(request)!;
  }

  return {
    locales: promised.locales,
    defaultLocale: options.defaultLocale,
    lists: () => withResourceIds(lists, current(), options),
    load: (locale) => portableBundle(current(), locale),
    async prepareReload() {
      const compiled = checkFolders(await compileAssembly(options), promised, options);
      checkMessages(compiled, promised, options);
      const { diagnostics } = compiled;
      if (diagnostics.length) console.warn(describeDiagnostics(diagnostics, process.cwd()));
      // The request that has asked for the reload goes on with the new texts.
      const request = workAsyncStorage.getStore();
      return () => {
        loaded.latest = compiled;
        if (request) loaded.byRequest.delete(request);
      };
    },
  };
}

function checkFolders(
  compiled: CompiledAssembly,
  promised: Promised,
  options: CompileOptions,
): CompiledAssembly {
  const lost = promised.locales.filter((locale) => !compiled.bundles.has(locale));
  if (lost.length) {
    throw new Error(
      `${options.dir} has no .ftl files for ${lost.join(', ')}. Put them back, or build the app again without.`,
    );
  }
  const moved = promised.privatePaths.find((path) => !idsAt(path, compiled, options).length);
  if (moved === undefined) return compiled;
  throw new Error(
    `${options.dir} no longer has messages in ${moved}, which client.exclude keeps private. Put them back, or correct the option and build the app again.`,
  );
}

const MAX_SHOWN = 5;

/** A file that is being written may be empty or cut off, and readers would then get ids. */
function checkMessages(
  { bundles, defaultLocale }: CompiledAssembly,
  { ids }: Promised,
  { dir }: CompileOptions,
): void {
  const { messages } = bundles.get(defaultLocale)!;
  const lost = ids
    .filter((id) => !selectIds(messages, [id]).length)
    .map((id) => (id === '*' ? 'every message' : id));
  if (!lost.length) return;
  const more = lost.length > MAX_SHOWN ? ` and ${lost.length - MAX_SHOWN} more` : '';
  throw new Error(
    `${dir} has lost ${lost.slice(0, MAX_SHOWN).join(', ')}${more} in ${defaultLocale}, which the app's code names, so the old texts stay. Reload once the files are whole.`,
  );
}
