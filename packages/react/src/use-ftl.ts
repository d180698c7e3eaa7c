'use client';

import { type ReactNode, useContext } from 'react';
import { FluentContext, MAIN_ASSEMBLY, type Provided } from './context.js';
import { renderFtl, type UntypedFtlProps } from './rich-ftl.js';
import type { FtlComponent, UseFtl } from './types.js';

function useUntypedFtl({
  assembly = MAIN_ASSEMBLY,
}: { assembly?: string } = {}): Provided['fluent'] {
  const provided = useContext(FluentContext)[assembly];
  if (provided) return provided.fluent;
  throw new Error(
    `No <FluentProvider> above has the "${assembly}" assembly. Add one, or in tests <TestFluentProvider>.`,
  );
}

function UntypedFtl(props: UntypedFtlProps): ReactNode {
  return renderFtl(useUntypedFtl(props).ftl, props);
}

/** The locale and the `ftl` function. In an async component, use `await getFtl()`. */
export const useFtl = useUntypedFtl as unknown as UseFtl;

/** Shows a message, with its tags as elements. */
export const Ftl = UntypedFtl as FtlComponent;
