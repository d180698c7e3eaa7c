'use client';

import type { AssemblyName } from '@ftlkit/core';
import { useScopes } from './ftlkit-scopes.js';
import type { Scope } from './context.js';
import type { Fluent } from './types.js';

/** The locale and the `ftl` function. In an async component, use `await getFtl()`. */
export function useFtl<Assembly extends AssemblyName | 'default' = 'default'>(options?: {
  assembly?: Assembly;
}): Fluent<Assembly>;
export function useFtl(options?: { assembly?: string }): unknown {
  return useScope(options).fluent;
}

export function useScope({ assembly = 'default' }: { assembly?: string } = {}): Scope {
  const scope = useScopes()[assembly];
  if (scope) return scope;
  throw new Error(
    process.env.NODE_ENV === 'production'
      ? 'useFtl() needs a <FluentProvider>.'
      : `useFtl() needs a <FluentProvider> with a ${assembly} bundle above it. Wrap the app in one, or in a test in <TestFluentProvider> from 'ftlkit/testing'.`,
  );
}
