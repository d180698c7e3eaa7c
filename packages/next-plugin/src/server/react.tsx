/** `ftlkit/react` for Server Components. */

import { cache, type ReactNode, use } from 'react';
import type { Bundle } from '@ftlkit/core';
import type { FluentProviderProps, UntypedFluent, UntypedFtlProps } from '@ftlkit/react';
import { RouteProvider } from '../client/route-provider.js';
import { ASYNC_HOOK } from './async-hook.js';
import { allAssemblies, loadBundle } from './bundles.js';
import { getUntypedFtl } from './fluent.js';
import { idsForOtherLocales, sliceBundle } from './slice.js';

const fluentFor = cache((assembly: string) => getUntypedFtl({ assembly }));

export function useFtl({ assembly = 'default' }: { assembly?: string } = {}): UntypedFluent {
  const pending = fluentFor(assembly);
  try {
    // oxlint-disable-next-line react-hooks/rules-of-hooks -- what React throws is thrown on below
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

export async function FluentProvider({
  children,
  ...props
}: FluentProviderProps): Promise<ReactNode> {
  // The plugin has wrapped the route in its slice, so with nothing to set there is nothing to do.
  if (!Object.keys(props).length) return children;

  const { locale, assembly, bundle, ...settings } = props;
  const name = assembly ?? 'default';
  // Settings hold for every assembly, unless one is named.
  const names = assembly ? [assembly] : Object.keys(allAssemblies());
  const slices: Record<string, Bundle | null> = Object.fromEntries(
    names.map((each) => [each, null]),
  );
  if (bundle) slices[name] = bundle;
  else if (locale) {
    const whole = await loadBundle(name, locale);
    slices[name] = sliceBundle(whole, name, { ids: idsForOtherLocales(), sent: [], isRoot: true });
  }
  return (
    <RouteProvider slices={slices} settings={settings}>
      {children}
    </RouteProvider>
  );
}
