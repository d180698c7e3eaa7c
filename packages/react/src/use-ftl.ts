'use client';

import { type ReactNode, useContext } from 'react';
import { FluentContext } from './context.js';
import type { UntypedFluent, UntypedFtlProps } from './rich-ftl.js';
import type { FtlComponent, UseFtl } from './types.js';

function useUntypedFtl({ assembly = 'default' }: { assembly?: string } = {}): UntypedFluent {
  const scope = useContext(FluentContext)[assembly];
  if (scope) return scope.fluent;
  throw new Error(
    process.env.NODE_ENV === 'production'
      ? 'useFtl() needs a <FluentProvider>.'
      : `useFtl() needs a <FluentProvider> with a ${assembly} bundle above it. Wrap the app in one, or in a test in <TestFluentProvider> from 'ftlkit/testing'.`,
  );
}

function UntypedFtl(props: UntypedFtlProps): ReactNode {
  return useUntypedFtl(props).ftl.rich(props.id, props.vars, props.elems, props.children);
}

/** The locale and the `ftl` function. In an async component, use `await getFtl()`. */
export const useFtl = useUntypedFtl as unknown as UseFtl;

/** Shows a message, with its tags as elements. */
export const Ftl = UntypedFtl as FtlComponent;
