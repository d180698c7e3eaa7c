import { type ErrorHandler, logOnce } from '@ftlkit/core';
import type { ProviderProps } from '@ftlkit/react';
import { useRouter } from '../generated/ftlkit-router.js';
import { useMemo, useReducer } from 'react';
import { createFind } from './find.js';
import { setup } from '../generated/ftlkit-setup.js';
import { unlessHotUpdate } from './hot-update.js';

const onErrorInDevelopment: ErrorHandler = (error) => {
  const report = (): void => (setup.onError ?? logOnce)(error);
  if (error.code !== 'unknown-message') return report();
  error.message +=
    ' If it exists, it is kept from the browser: client.exclude matches it, or only server code names it and client.include does not.';
  if (typeof window === 'undefined') report();
  else unlessHotUpdate(report);
};

/** What the outermost provider gets: the app's setup, the safety net, and a `setLocale` that navigates. */
export function useRootProps(locale: string): ProviderProps {
  const router = useRouter();
  const load = async (wanted: string): Promise<void> =>
    (await import('./switch-locale.js')).switchLocale(wanted, locale, router);
  // A new `find` gives every component a new `ftl`, so that it formats again.
  const [arrivals, noteArrival] = useReducer((count: number) => count + 1, 0);
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const find = useMemo(() => createFind(noteArrival), [arrivals]);
  const props = { ...setup, find, load };
  return process.env.NODE_ENV === 'development'
    ? { ...props, onError: onErrorInDevelopment }
    : props;
}
