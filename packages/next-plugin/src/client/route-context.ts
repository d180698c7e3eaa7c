'use client';

import { createContext } from 'react';
import type { Bundle } from '@ftlkit/core';
import type { Carry } from '@ftlkit/react';

export interface RouteState {
  /** The route's locale, whatever locale a subtree is in. */
  locale: string;
  carry: Carry;
  /** The assemblies that a `<FluentProvider locale>` above has set, and slices must leave be. */
  pinned: string[];
}

export const RouteContext = createContext<RouteState | undefined>(undefined);

/**
 * In the browser, all that slices have brought, by assembly and then by locale. The safety net reads
 * it, and so does an error page, because it replaces the very components that carry the slices.
 */
export const received: Record<string, Record<string, Bundle>> = {};

/** In the browser, for code that has no `RouteContext` to read. */
export const routeLocale: {
  /** On screen. With `cacheComponents`, routes in other locales stay mounted, hidden. */
  shown?: string;
  /** The same, or the one that is being rendered to take its place. */
  latest?: string;
} = {};

export function receive(assembly: string, locale: string, bundle: Bundle): void {
  if (typeof window === 'undefined') return;
  const pools = (received[assembly] ??= {});
  // Only a root layout's slice lists the locales.
  if (bundle.locales) routeLocale.latest = locale;
  const pool = pools[bundle.locale];
  // An assembly that lacks the route's locale is in another, and is found under both.
  pools[locale] = pools[bundle.locale] = {
    ...pool,
    ...bundle,
    messages: { ...pool?.messages, ...bundle.messages },
  };
}
