import { type Scope, useScopes } from '@ftlkit/react/client';

export function useScope(): Scope {
  const scope = useScopes()['default'];
  if (scope) return scope;
  throw new Error(
    "ftlkit/compat needs a <FluentProvider> with a bundle above it, or in a test <TestFluentProvider> from 'ftlkit/testing'.",
  );
}
