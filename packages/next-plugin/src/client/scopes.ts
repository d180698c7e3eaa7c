/**
 * The plugin puts this `useScopes` in place of the plain one. It turns the layers of the route into
 * what a `<FluentProvider>` would give, once for all the components below a layer.
 */

import { addTo, createScope, FluentContext, type Scopes, settingsOver } from '@ftlkit/react/routes';
import { useContext } from 'react';
import type { Bundle } from '@ftlkit/core';
import { locales } from '../generated/ftlkit-locales.js';
import { richFormatOf } from '../generated/ftlkit-rich.js';
import { ServerInsertedHTMLContext } from '../generated/ftlkit-router.js';
import { type Layer, RouteContext } from './route-context.js';
import { loadRare } from './load-rare.js';
import { type Insert, rootSettings } from './root-settings.js';
import type { Slice } from './slice-type.js';

export function useScopes(): Scopes {
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for a build
  const insert = typeof window === 'undefined' ? useContext(ServerInsertedHTMLContext) : null;
  return scopesAt(useContext(RouteContext), useContext(FluentContext), insert);
}

const byLayer = new WeakMap<Layer, Scopes>();

function scopesAt(layer: Layer | undefined, around: Scopes, insert: Insert): Scopes {
  // The Pages Router has no layer. A client-side provider below the layer has already added the layer to what it gives.
  if (layer?.around !== around) return around;
  if (!byLayer.has(layer))
    byLayer.set(layer, withLayer(scopesAt(layer.outer, around, insert), layer, insert));
  return byLayer.get(layer)!;
}

function withLayer(above: Scopes, layer: Layer, insert: Insert): Scopes {
  const { outer, settings, timeZone } = layer;
  const own = settings ?? { timeZone };
  const root = outer ? undefined : rootSettings(layer, insert);
  const scopes = { ...above };
  for (const assembly of Object.keys(layer.slices)) {
    if (!settings && isPinned(outer, assembly)) continue;
    const parent = scopes[assembly] ?? scopes['default'];
    const inherited = root ?? parent!.settings;
    const bundle = bundleOf(layer, assembly, above[assembly]?.bundle);
    scopes[assembly] = createScope(
      bundle && assembly === 'default' ? { locales, ...bundle } : bundle,
      settingsOver(inherited, { current: own }),
      root || own.load
        ? async (wanted) => (await loadRare()).setLocaleIn(layer, assembly, wanted)
        : parent!.fluent.setLocale,
      richFormatOf,
    );
  }
  return scopes;
}

function bundleOf(
  { slices, settings, state: [loaded] }: Layer,
  assembly: string,
  around?: Slice,
): Bundle | undefined {
  if (around?.isWhole && !settings) return around;
  const [sent, switched] = [slices[assembly] ?? undefined, loaded[assembly]];
  return addTo(around, (switched?.over === sent?.locale && switched?.bundle) || sent);
}

/** Whether a `<FluentProvider locale>` above has set another locale, which a route's slices must leave be. */
function isPinned(layer: Layer | undefined, assembly: string): boolean {
  if (!layer) return false;
  const bundle = layer.settings && layer.slices[assembly];
  return (!!bundle && bundle.locale !== layer.locale) || isPinned(layer.outer, assembly);
}
