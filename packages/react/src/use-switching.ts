import { type Bundle, createUntypedFtl } from '@ftlkit/core';
import { useState } from './react.js';
import type { FluentProviderProps, SetLocale } from './types.js';

interface Loaded {
  bundle: Bundle;
  /** The locale of the `bundle` prop at the time. When that changes, the prop holds again. */
  over: string | undefined;
}

/** The bundle to show, and the `setLocale` that replaces it through the `load` prop. */
export function useSwitching(
  given: Bundle | undefined,
  latest: { current: FluentProviderProps },
): [shown: Bundle | undefined, setLocale: SetLocale] {
  const [loaded, setLoaded] = useState<Loaded>();
  if (loaded && loaded.over !== given?.locale) setLoaded(undefined);

  const [setLocale] = useState((): SetLocale => {
    let lastTurn = 0;
    return async (locale) => {
      if (process.env.NODE_ENV !== 'production' && !latest.current.load) {
        throw new Error(
          'setLocale() cannot get the new messages. Give <FluentProvider> a load prop, as in load={(locale) => Promise<Bundle>}.',
        );
      }
      const turn = ++lastTurn;
      const bundle = await latest.current.load!(locale);
      if (!bundle || turn !== lastTurn) return;
      // What is no bundle throws here, to the caller, and not in the next render.
      createUntypedFtl(bundle);
      setLoaded({ bundle, over: latest.current.bundle?.locale });
    };
  });
  return [loaded?.bundle ?? given, setLocale];
}
