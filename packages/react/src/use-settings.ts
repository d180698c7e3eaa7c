/* oxlint-disable react/refs -- onError is called during a render. */

import { logOnce } from '@ftlkit/core';
import { useCarry } from '@ftlkit/react/carry';
import { useMemo } from './react.js';
import type { ScopeSettings } from './context.js';
import type { ProviderProps } from './types.js';

/** A provider's own settings, over those of the provider around it. */
export function useSettings(
  props: ProviderProps,
  latest: { current: ProviderProps },
  inherited?: ScopeSettings,
): ScopeSettings {
  const { functions, elems, timeZone, find } = props;
  const carry = useCarry(props.carry ?? inherited);
  return useMemo(
    () => ({
      ...carry,
      functions: { ...inherited?.functions, ...functions },
      elems: { ...inherited?.elems, ...elems },
      timeZone: timeZone ?? inherited?.timeZone,
      find: find ?? inherited?.find,
      onError: (error) => (latest.current.onError ?? inherited?.onError ?? logOnce)(error),
    }),
    [inherited, functions, elems, timeZone, find, carry, latest],
  );
}
