'use client';

/** For an app whose own state names the locale, as a store in the browser does. */

import { type Bundle, findLocale } from '@ftlkit/core';
import { FluentProvider, useScopes } from '@ftlkit/react/client';
import { createElement, type ReactNode, Suspense, useDeferredValue } from 'react';

export type Load = (locale: string) => Promise<Bundle>;

interface Props {
  locale?: string;
  /** Gives a locale's whole bundle. Without it, the locale is the one around. */
  load?: Load;
  timeZone?: string;
  children?: ReactNode;
}

interface Loading {
  promise: Promise<unknown>;
  isSettled?: boolean;
  bundle?: Bundle;
}

const loadings = new WeakMap<Load, Map<string, Loading>>();

function loadingOf(load: Load, locale: string): Loading {
  const all = loadings.get(load) ?? loadings.set(load, new Map()).get(load)!;
  if (!all.has(locale)) {
    const loading: Loading = {
      promise: load(locale)
        .then(
          (bundle) => (loading.bundle = bundle),
          (error) => {
            console.error(error);
            setTimeout(() => all.delete(locale), RETRY_MS);
          },
        )
        .finally(() => (loading.isSettled = true)),
    };
    all.set(locale, loading);
  }
  return all.get(locale)!;
}

const RETRY_MS = 5000;

function Loaded({ locale: wanted, load, timeZone, children }: Props): ReactNode {
  const around = useScopes()['default']?.bundle.locale;
  // The old language stays on screen until the new one has come.
  const locale = useDeferredValue(wanted);
  const loading =
    load && locale && !findLocale(locale, [around ?? '']) ? loadingOf(load, locale) : undefined;
  // React 18 has no `use`.
  if (loading && !loading.isSettled) throw loading.promise;
  return createElement(FluentProvider, { bundle: loading?.bundle, timeZone }, children);
}

export function InLocale(props: Props): ReactNode {
  const isOutermost = !useScopes()['default'];
  const loaded = createElement(Loaded, props);
  return isOutermost ? createElement(Suspense, null, loaded) : loaded;
}
