'use client';

import { createContext, type Dispatch, type SetStateAction } from 'react';
import type { Bundle } from '@ftlkit/core';
import type { FluentProviderProps } from '@ftlkit/react';
import type { Scopes } from '@ftlkit/react/routes';
import type { useRouter } from '../generated/ftlkit-router.js';
import type { setup } from '../generated/ftlkit-setup.js';

/** What the server gives a `RouteProvider`. */
export interface Sent {
  /** By assembly. The value is `null` where only the settings change. */
  slices: Record<string, Bundle | null>;
  /** Given by a `<FluentProvider>` in a Server Component, and never for a route's own slice. */
  settings?: FluentProviderProps;
  /** The reader's time zone. Only the outermost provider has it. */
  timeZone?: string;
}

/** By assembly, the bundle that `setLocale` has fetched through a `load` prop, and the locale that it replaces. */
export type Loaded = Record<string, { bundle: Bundle; over?: string }>;

/** One `RouteProvider`, as plain data. `scopes.ts` makes formatters of it when a hook first asks. */
export interface Layer extends Sent {
  /** The route's locale, whatever locale a subtree is in. */
  locale: string;
  outer: Layer | undefined;
  router: ReturnType<typeof useRouter>;
  /** The hooks do not import the app's setup module themselves, because that module may import them. */
  setup: typeof setup;
  /** What the nearest client-side `<FluentProvider>` above gives. */
  around: Scopes;
  /** Setting this state makes a new layer, and so gives every component inside a new `ftl`. */
  state: [Loaded, Dispatch<SetStateAction<Loaded>>];
}

export const RouteContext = createContext<Layer | undefined>(undefined);

/**
 * In the browser, every slice that a route has brought, by its JSON. A component that outlives its
 * route, such as a toast, finds its messages here. So does an error page, because it replaces the
 * very components that carry the slices.
 */
export const received: Record<string, Layer> = {};

/** In the browser, for code that has no `RouteContext` to read. */
export const routeLocale: {
  /** On screen. With `cacheComponents`, routes in other locales stay mounted, hidden. */
  shown?: string;
  /** The same, or the one that is being rendered to take its place. */
  latest?: string;
} = {};
