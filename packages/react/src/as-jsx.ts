import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { countable, type Counted } from '@ftlkit/core';

/**
 * Passes a value to `<Ftl>` so that it shows as it does in JSX: `2026` gets no separator, and `null`
 * is nothing. Unlike `<>{value}</>`, a number stays a number for a translator's plural.
 */
export function asJsx<Value extends ReactNode>(
  value: Value,
): Counted<Value, string | ReactElement> {
  const shown =
    typeof value === 'string' ? value : (countable(value) ?? createElement(Fragment, null, value));
  return shown as Counted<Value, string | ReactElement>;
}
