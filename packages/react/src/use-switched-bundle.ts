'use client';

import { useCallback, useRef, useState } from 'react';
import type { Bundle } from '../../core/src/bundle.js';
import { createUntypedFtl } from '../../core/src/ftl.js';
import { useLatest } from './use-latest.js';

/** Gives nothing if it changes the language by other means, as Next does by navigating. */
export type Load = (locale: string) => Promise<Bundle | void>;

/** The bundle that `setLocale` loaded last, until the given one changes to another locale. */
export function useSwitchedBundle(
  given: Bundle | undefined,
  load: Load | undefined,
): [bundle: Bundle | undefined, setLocale: (locale: string) => Promise<void>] {
  const from = given?.locale;
  const [state, setState] = useState<{ from: typeof from; loaded?: Bundle }>({ from });
  if (state.from !== from) setState({ from });

  const latestLoad = useLatest(load);
  const switches = useRef(0);
  const setLocale = useCallback(
    async (locale: string) => {
      if (!latestLoad.current) throw new Error('setLocale() needs <FluentProvider load>.');
      const turn = ++switches.current;
      const loaded = await latestLoad.current(locale);
      if (!loaded || turn !== switches.current) return;
      // What is no bundle throws here, to the caller, and not in the next render.
      createUntypedFtl(loaded);
      setState((current) => ({ ...current, loaded }));
    },
    [latestLoad],
  );
  return [state.loaded ?? given, setLocale];
}
