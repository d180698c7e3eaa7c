import { type ErrorHandler, logOnce } from '@ftlkit/core';
import type { ProviderProps } from '@ftlkit/react';
import { useRouter } from 'next/navigation';
import { setup } from '../generated/ftlkit-setup.js';
import { unlessHotUpdate } from './hot-update.js';

const onError: ErrorHandler = (error) => {
  const report = (): void => (setup.onError ?? logOnce)(error);
  if (error.code !== 'unknown-message') return report();
  error.message += ' If it exists, this route does not send it: add it to client.include.';
  if (process.env.NODE_ENV === 'development' && typeof window !== 'undefined')
    unlessHotUpdate(report);
  else report();
};

/** What the outermost provider gets: the app's setup, and a `setLocale` that navigates. */
export function useRootProps(locale: string): ProviderProps {
  const router = useRouter();
  const load = async (wanted: string): Promise<void> =>
    (await import('./switch-locale.js')).switchLocale(wanted, locale, router);
  return { ...setup, onError, load };
}
