'use client';

import type { AssemblyName } from '@ftlkit/core';
import type { ReactNode } from './react.js';
import { useScopes } from './ftlkit-scopes.js';
import type { Scope } from './context.js';
import { richFormatOf, type UntypedFtlProps } from './rich-ftl.js';
import type { Fluent, FtlProps, MessageProps } from './types.js';

/** The locale and the `ftl` function. In an async component, use `await getFtl()`. */
export function useFtl<Assembly extends AssemblyName | 'default' = 'default'>(options?: {
  assembly?: Assembly;
}): Fluent<Assembly>;
export function useFtl(options?: { assembly?: string }): unknown {
  return useScope(options).fluent;
}

function useScope({ assembly = 'default' }: { assembly?: string } = {}): Scope {
  const scope = useScopes()[assembly];
  if (scope) return scope;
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
  const { fluent, settings } = useScope(props);
  // In Next, `ftl.rich` may not have been downloaded, so this component brings that code itself.
  return richFormatOf(fluent.ftl, settings)(id, vars, props.elems, props.children);
}
