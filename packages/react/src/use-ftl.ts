'use client';

import type { AssemblyName } from '@ftlkit/core';
import type { ReactNode } from './react.js';
import { useScopes } from './ftlkit-scopes.js';
import type { UntypedFluent, UntypedFtlProps } from './rich-ftl.js';
import type { Fluent, FtlProps, MessageProps } from './types.js';

/** The locale and the `ftl` function. In an async component, use `await getFtl()`. */
export function useFtl<Assembly extends AssemblyName | 'default' = 'default'>(options?: {
  assembly?: Assembly;
}): Fluent<Assembly>;
export function useFtl({ assembly = 'default' }: { assembly?: string } = {}): unknown {
  const scope = useScopes()[assembly];
  if (scope) return scope.fluent;
  throw new Error(
    process.env.NODE_ENV === 'production'
      ? 'useFtl() needs a <FluentProvider>.'
      : `useFtl() needs a <FluentProvider> with a ${assembly} bundle above it. Wrap the app in one, or in a test in <TestFluentProvider> from 'ftlkit/testing'.`,
  );
}

/** Shows a message, with its tags as elements. */
export function Ftl<Id extends string, Assembly extends AssemblyName | 'default' = 'default'>(
  props: FtlProps<Id, Assembly> | MessageProps,
): ReactNode;
export function Ftl(props: Omit<UntypedFtlProps, 'id'>): ReactNode {
  const { id, vars } = props.message ?? (props as UntypedFtlProps);
  return (useFtl(props) as UntypedFluent).ftl.rich(id, vars, props.elems, props.children);
}
