import { FluentContext, type Scope } from '@ftlkit/react/client';
import { useContext } from 'react';

export function useScope(): Scope {
  const scope = useContext(FluentContext)['default'];
  if (scope) return scope;
  throw new Error(
    "ftlkit/compat needs a <FluentProvider> with a bundle above it, or in a test <TestFluentProvider> from 'ftlkit/testing'.",
  );
}
