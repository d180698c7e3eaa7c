/** `ftlkit/react` for Server Components. */

import { cache, type ReactNode, use } from 'react';
import type { UntypedFtlProps } from '../../../react/src/rich-ftl.js';
import type { FluentProviderProps } from '../../../react/src/types.js';
import { RouteProvider } from '../client/route-provider.js';
import { ASYNC_HOOK } from './async-hook.js';
import { loadBundle } from './bundles.js';
import { getUntypedFtl, localesOf, type UntypedFluent } from './fluent.js';
import { idsForOtherLocales, sliceBundle } from './slice.js';

const fluentFor = cache((assembly: string) => getUntypedFtl({ assembly }));

export function useFtl({ assembly = 'default' }: { assembly?: string } = {}): UntypedFluent {
  const pending = fluentFor(assembly);
  try {
    return use(pending);
  } catch (cause) {
    // After an await, React has no dispatcher. Anything else is React suspending, or a real error.
    if (cause instanceof TypeError && cause.message.includes("'use'")) {
      throw new Error(ASYNC_HOOK, { cause });
    }
    throw cause;
  }
}

export function Ftl(props: UntypedFtlProps): ReactNode {
  return useFtl(props).ftl.rich(props.id, props.vars, props.elems, props.children);
}

export async function FluentProvider(props: FluentProviderProps): Promise<ReactNode> {
  const { locale, assembly = 'default', children, ...settings } = props;
  // The plugin has wrapped the route in its slice, so with nothing to set there is nothing to do.
  if (!locale && !Object.keys(settings).length) return children;

  const { bundle: given, ...others } = settings;
  const bundle =
    given ??
    (locale ? sliceBundle(await loadBundle(assembly, locale), idsForOtherLocales()) : null);
  const slices = { [assembly]: bundle && (given ?? { ...bundle, locales: localesOf(assembly) }) };
  return (
    <RouteProvider slices={slices} settings={others} pins={!!locale}>
      {children}
    </RouteProvider>
  );
}
