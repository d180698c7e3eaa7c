/* oxlint-disable react/refs -- onError is called during a render. */

import { useCarry } from '@ftlkit/react/carry';
import { useMemo } from './react.js';
import type { ScopeSettings } from './context.js';
import { settingsOver } from './scope.js';
import type { FluentProviderProps } from './types.js';

/** The settings stay the same object until one of them changes. */
export function useSettings(
  props: FluentProviderProps,
  latest: { current: FluentProviderProps },
  inherited?: ScopeSettings,
): ScopeSettings {
  const carry = useCarry(inherited);
  return useMemo(
    () => settingsOver({ ...inherited, ...carry }, latest),
    // oxlint-disable-next-line react-hooks/exhaustive-deps -- `latest` holds these very props
    [inherited, props.functions, props.elems, props.timeZone],
  );
}
