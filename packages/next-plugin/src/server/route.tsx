/** What the route loader wraps a page or layout in. It is not part of the public API. */

import type { ComponentType, ReactNode } from 'react';
import type { Bundle } from '@ftlkit/core';
import type { NeedsRestProps } from '../client/needs-rest.js';
import { RouteProvider } from '../client/route-provider.js';
import { errorsByLocale } from '../generated/ftlkit-assemblies.js';
import { allAssemblies, loadBundle } from './bundles.js';
import { readSegment, requestLocale } from './locale.js';
import { requestSettings } from './request.js';
import { type ClientRoots, routeElement } from './route-element.js';
import { offerToOtherLocales, type RouteSlice, sliceBundle } from './slice.js';

type Props = Record<string, unknown>;

const isDevelopment = process.env.NODE_ENV === 'development';

/** By wrapper. A page that re-exports another has that one's ids in its own slice already. */
const unwrapped = new WeakMap<object, ComponentType<Props>>();

/** Client code that only the wrappers which need it import, so that no other route downloads it. */
interface Extras {
  NeedsRest?: ComponentType<NeedsRestProps>;
  roots?: typeof ClientRoots;
}

export function withSlice(
  given: ComponentType<Props>,
  slice: RouteSlice,
  { NeedsRest, roots }: Extras = {},
): ComponentType<Props> {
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
    await readSegment(props['params']);
    const locale = await requestLocale();
    const { timeZone } = await requestSettings();
    const slices: Record<string, Bundle> = {};
    for (const assembly of Object.keys(allAssemblies())) {
      const bundle = sliceOf(await loadBundle(assembly, locale), assembly);
      if (bundle) slices[assembly] = bundle;
    }
    // Logged during a render, it also shows in the browser's overlay.
    if (slice.isRoot && errorsByLocale[locale]) console.error(errorsByLocale[locale]);
    let route = await routeElement(Route, props, slice.role, roots);
    if (NeedsRest && slice.gap) {
      const { place, isForAllAssemblies } = slice.gap;
      route = (
        <NeedsRest isForAllAssemblies={isForAllAssemblies} {...(isDevelopment && { place })}>
          {route}
        </NeedsRest>
      );
    }
    return Object.keys(slices).length ? (
      <RouteProvider slices={slices} {...(slice.isRoot && timeZone && { timeZone })}>
        {route}
      </RouteProvider>
    ) : (
      route
    );
  }
}

function cutSlice(whole: Bundle, assembly: string, slice: RouteSlice): Bundle | undefined {
  const bundle = sliceBundle(whole, assembly, slice);
  // In development an empty slice stays, or the first id in it would reset React's state.
  const isNeeded = slice.isRoot || isDevelopment || Object.keys(bundle.messages).length;
  return isNeeded ? bundle : undefined;
}
