/** An assembly that was compiled with the app, into one file per locale. */

import { type Bundle, transformMessages } from '@ftlkit/core';
import type { AssemblyOptions, ClientLists } from '@ftlkit/core/node';
import type { AssemblySource } from '../generated/ftlkit-assemblies.js';

type Modules<Content> = Record<string, () => Promise<{ default: Content }>>;

/** Turns the imports of the compressed files from `build/bundle-files.ts` into imports of bundles. */
export const unpacking = (modules: Modules<{ packed: string }>): Modules<Bundle> =>
  Object.fromEntries(
    Object.entries(modules).map(([locale, load]) => [
      locale,
      async () => ({ default: await unpack((await load()).default.packed) }),
    ]),
  );

async function unpack(packed: string): Promise<Bundle> {
  // With this test, a bundler leaves the import out of the edge's code.
  if (process.env.NEXT_RUNTIME !== 'edge') {
    const { inflateSync } = await import('node:zlib');
    return JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString());
  }
  throw new Error('The edge cannot unpack a bundle.');
}

export function builtAssembly(
  modules: Modules<Bundle>,
  {
    lists,
    ...facts
  }: Pick<AssemblySource, 'defaultLocale' | 'restHashes'> & { lists: ClientLists },
  transform?: AssemblyOptions['transform'],
): AssemblySource {
  const loaded = new Map<string, Bundle>();
  const originals = new WeakMap<Bundle, Bundle>();
  /** A layout and its page ask at once, and so may many requests. */
  const loading = new Map<string, Promise<Bundle>>();
  function load(locale: string): Promise<Bundle> {
    if (!loading.has(locale))
      loading.set(
        locale,
        importBundle(locale).finally(() => loading.delete(locale)),
      );
    return loading.get(locale)!;
  }
  async function importBundle(locale: string): Promise<Bundle> {
    const { default: bundle } = await modules[locale]!();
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
    load: (locale) => loaded.get(locale) ?? load(locale),
  };
}
