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
 * In the browser, all that slices have brought in the current locale, by assembly. An error page
 * reads it, because it replaces the very components that carry the slices.
 */
export const received: Record<string, Bundle> = {};

export function receive(assembly: string, bundle: Bundle): void {
  if (typeof window === 'undefined') return;
  const before = received[assembly]?.locale === bundle.locale ? received[assembly] : undefined;
  received[assembly] = {
    ...before,
    ...bundle,
    messages: { ...before?.messages, ...bundle.messages },
  };
}
