/** What the route loader wraps a page or layout in. It is not part of the public API. */

import type { ComponentType, ReactNode } from 'react';
import type { Bundle } from '@ftlkit/core';
import { RouteProvider } from '../client/route-provider.js';
import { errorsByLocale } from '../generated/ftlkit-assemblies.js';
import { allAssemblies, loadBundle } from './bundles.js';
import { localesOf } from './fluent.js';
import { refuseUnknownLocale, requestLocale } from './locale.js';
import { routeElement } from './route-element.js';
import { offerToOtherLocales, type RouteSlice, sliceBundle } from './slice.js';

type Props = Record<string, unknown>;

/** By wrapper. A page that re-exports another has that one's ids in its own slice already. */
const unwrapped = new WeakMap<object, ComponentType<Props>>();

export function withSlice(given: ComponentType<Props>, slice: RouteSlice): ComponentType<Props> {
  const Route = unwrapped.get(given) ?? given;
  const offer = slice.pinned && offerToOtherLocales(slice.pinned);
  const cut = new WeakMap<Bundle, Bundle | undefined>();
  const sliceOf = (bundle: Bundle, assembly: string): Bundle | undefined => {
    if (!cut.has(bundle)) cut.set(bundle, cutSlice(bundle, assembly, slice));
    return cut.get(bundle);
  };

  unwrapped.set(FluentRoute, Route);
  return FluentRoute;

  async function FluentRoute(props: Props): Promise<ReactNode> {
    offer?.();
    await refuseUnknownLocale(props['params']);
    const locale = await requestLocale();
    // Logged during a render, it also shows in the browser's overlay.
    if (slice.isRoot && errorsByLocale[locale]) console.error(errorsByLocale[locale]);
    const slices: Record<string, Bundle> = {};
    for (const assembly of Object.keys(allAssemblies())) {
      const bundle = sliceOf(await loadBundle(assembly, locale), assembly);
      if (bundle) slices[assembly] = bundle;
    }
    const route = await routeElement(Route, props, slice.role);
    return Object.keys(slices).length ? (
      <RouteProvider slices={slices}>{route}</RouteProvider>
    ) : (
      route
    );
  }
}

function cutSlice(whole: Bundle, assembly: string, slice: RouteSlice): Bundle | undefined {
  const bundle = sliceBundle(whole, slice.ids, slice.sent);
  if (slice.isRoot) return { ...bundle, locales: localesOf(assembly) };
  // In development an empty slice stays, or the first id in it would reset React's state.
  const isNeeded = process.env.NODE_ENV === 'development' || Object.keys(bundle.messages).length;
  return isNeeded ? bundle : undefined;
}
