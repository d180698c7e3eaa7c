'use client';

// This is a file of its own, so that a page with only `useFtl` does not get the code for tags.

import type { AssemblyName } from '@ftlkit/core';
import type { ReactNode } from './react.js';
import { richFormatOf, type UntypedFtlProps } from './rich-ftl.js';
import type { FtlProps, MessageProps } from './types.js';
import { useScope } from './use-ftl.js';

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
