'use client';

import { useRouter, useServerInsertedHTML } from 'next/navigation';
import { createElement, type ReactNode, useContext, useEffect, useMemo, useState } from 'react';
import type { Bundle } from '../../../core/src/bundle.js';
import { type ErrorHandler, logOnce } from '../../../core/src/error.js';
import { createCarry } from '../../../react/src/carry.js';
import { Provider, type ProviderProps } from '../../../react/src/provider.js';
import { setup } from '../generated/ftlkit-setup.js';
import { noteSlices, unlessHotUpdate } from './hot-update.js';
import { receive, RouteContext } from './route-context.js';

interface RouteProviderProps {
  /** By assembly; `null` where only `settings` change. */
  slices: Record<string, Bundle | null>;
  /** Given by a `<FluentProvider>` in a Server Component, and never for a route's own slice. */
  settings?: ProviderProps;
  children?: ReactNode;
}

let shownLocale: string | undefined;

const onError: ErrorHandler = (error) => {
  const report = (): void => (setup.onError ?? logOnce)(error);
  if (error.code !== 'unknown-message') return report();
  error.message += ' If it exists, this route does not send it: add it to client.include.';
  if (process.env.NODE_ENV === 'development' && typeof window !== 'undefined')
    unlessHotUpdate(report);
  else report();
};

/** Gives Client Components the messages that the server sent, and ties `setLocale` to the router. */
export function RouteProvider({ slices: sent, settings, children }: RouteProviderProps): ReactNode {
  const outer = useContext(RouteContext);
  const router = useRouter();
  const [instance] = useState(() => ({ carry: outer?.carry ?? createCarry() }));
  const { carry } = instance;
  // Next calls this before each chunk that it streams.
  useServerInsertedHTML(carry.flush);

  // Each refresh brings new objects, and `ftl` should change only when their content does.
  const json = JSON.stringify(sent);
  if (process.env.NODE_ENV === 'development') noteSlices(instance, json);
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  const slices = useMemo(() => Object.entries(sent), [json]);
  const state = useMemo(() => {
    if (!settings && typeof window !== 'undefined') {
      for (const [assembly, bundle] of slices) receive(assembly, bundle!);
    }
    const locale = outer?.locale ?? slices[0]![1]!.locale;
    const foreign = slices.filter(([, bundle]) => settings && bundle && bundle.locale !== locale);
    return { locale, carry, pinned: [...(outer?.pinned ?? []), ...foreign.map(([name]) => name)] };
    // oxlint-disable-next-line react-hooks/exhaustive-deps
  }, [outer, slices, carry]);

  // A Server Action or the back button can change the locale too, and the proxy sees only a fetch.
  const { locale } = state;
  useEffect(() => {
    if (shownLocale && shownLocale !== locale) {
      void import('./switch-locale.js').then(({ rememberLocale }) => rememberLocale(locale));
    }
    shownLocale = locale;
  }, [locale]);

  const load = async (wanted: string): Promise<void> =>
    (await import('./switch-locale.js')).switchLocale(wanted, locale, router);
  const rootProps = outer ? {} : { ...setup, onError, load };

  const provided = slices.reduceRight((inner, [assembly, bundle]) => {
    if (!settings && outer?.pinned.includes(assembly)) return inner;
    const props = { ...rootProps, ...settings, assembly, carry, bundle: bundle ?? undefined };
    return createElement(Provider, props, inner);
  }, children);
  return createElement(RouteContext, { value: state }, provided);
}
