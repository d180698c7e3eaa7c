import type { AssemblyName, Bundle } from '@ftlkit/core';
import { createRichFtl, type Fluent, type UntypedFluent } from '@ftlkit/react';
import { routing } from '../generated/ftlkit-routing.js';
import { setup } from '../generated/ftlkit-setup.js';
import { assemblyNamed, loadBundle } from './bundles.js';
import { requestLocale } from './locale.js';

export interface GetFtlOptions<Assembly> {
  /** Default: the request's. */
  locale?: string;
  /** Default: the main one. */
  assembly?: Assembly;
  timeZone?: string;
}

const byBundle = new WeakMap<Bundle, UntypedFluent>();

export async function getUntypedFtl(options: GetFtlOptions<string> = {}): Promise<UntypedFluent> {
  const { assembly = 'default', timeZone } = options;
  const bundle = await loadBundle(assembly, options.locale ?? (await requestLocale()));
  if (timeZone) return createFluent(bundle, assembly, timeZone);
  if (!byBundle.has(bundle)) byBundle.set(bundle, createFluent(bundle, assembly));
  return byBundle.get(bundle)!;
}

/** `useFtl()` for async components, metadata, Server Actions and Route Handlers. */
export const getFtl = getUntypedFtl as unknown as <
  Assembly extends AssemblyName | 'default' = 'default',
>(
  options?: GetFtlOptions<Assembly>,
) => Promise<Fluent<Assembly>>;

export const localesOf = (assembly: string): string[] =>
  assembly === 'default' ? routing.locales : assemblyNamed(assembly).locales;

function createFluent(bundle: Bundle, assembly: string, timeZone?: string): UntypedFluent {
  return {
    ftl: createRichFtl(bundle, { ...setup, timeZone }),
    locale: bundle.locale,
    dir: bundle.dir,
    locales: localesOf(assembly),
    setLocale() {
      throw new Error(
        'setLocale() is for Client Components. Here, use redirect(href, { locale }).',
      );
    },
  };
}
