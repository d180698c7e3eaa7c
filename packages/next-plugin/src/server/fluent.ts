import {
  type AssemblyName,
  type Bundle,
  type Cache,
  createCache,
  type Settings,
} from '@ftlkit/core';
import {
  createRichFormats,
  createRichFtl,
  type Fluent,
  type RichFormats,
  type UntypedFluent,
} from '@ftlkit/react';
import { routing } from '../generated/ftlkit-routing.js';
import { setup } from '../generated/ftlkit-setup.js';
import { assemblyNamed, loadBundle } from './bundles.js';
import { requestLocale } from './locale.js';
import { requestSettings } from './request.js';
import { templateScope } from './template-scope.js';

export interface GetFtlOptions<Assembly> {
  /** Default: the request's. With it, the request is not read at all. */
  locale?: string;
  /** Default: the main one. */
  assembly?: Assembly;
  timeZone?: string;
}

/** All that the server's API gives for one bundle. */
export interface Tools {
  fluent: UntypedFluent;
  format: RichFormats;
  bundle: Bundle;
  settings: Settings;
}

/** By time zone. */
const byBundle = new WeakMap<Bundle, Cache<Tools>>();

export async function getTools(options: GetFtlOptions<string> = {}): Promise<Tools> {
  const { assembly = 'default' } = options;
  const inTemplate = !options.locale && templateScope.getStore()?.[assembly];
  if (inTemplate) {
    const { bundle, settings } = inTemplate;
    const { timeZone } = options;
    return timeZone ? createTools(bundle, assembly, { ...settings, timeZone }) : inTemplate;
  }
  const bundle = await loadBundle(assembly, options.locale ?? (await requestLocale()));
  const timeZone =
    options.timeZone ?? (options.locale ? undefined : (await requestSettings()).timeZone);
  if (!byBundle.has(bundle)) byBundle.set(bundle, createCache());
  return byBundle.get(bundle)!(timeZone ?? '', () => createTools(bundle, assembly, { timeZone }));
}

/** `useFtl()` for async components, metadata, Server Actions and Route Handlers. */
export async function getFtl<Assembly extends AssemblyName | 'default' = 'default'>(
  options?: GetFtlOptions<Assembly>,
): Promise<Fluent<Assembly>> {
  return (await getTools(options)).fluent as unknown as Fluent<Assembly>;
}

/** `useFormat()` for the same places. */
export async function getFormat(
  options?: Omit<GetFtlOptions<never>, 'assembly'>,
): Promise<RichFormats> {
  return (await getTools(options)).format;
}

export const localesOf = (assembly: string): string[] =>
  assembly === 'default' ? routing.locales : assemblyNamed(assembly).locales;

export function createTools(
  bundle: Bundle,
  assembly: string,
  own: Parameters<typeof createRichFtl>[1],
): Tools {
  const settings = {
    ...setup,
    ...own,
    functions: { ...setup.functions, ...own.functions },
    elems: { ...setup.elems, ...own.elems },
  };
  const fluent: UntypedFluent = {
    ftl: createRichFtl(bundle, settings),
    locale: bundle.locale,
    dir: bundle.dir,
    locales: localesOf(assembly),
    setLocale() {
      throw new Error(
        'setLocale() is for Client Components. Here, use redirect(href, { locale }).',
      );
    },
  };
  return { fluent, format: createRichFormats(bundle, settings), bundle, settings };
}
