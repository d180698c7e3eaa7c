'use client';

/** Every page downloads this file, so it only hands the server's data down, and imports no formatter. */

import { FluentContext } from '@ftlkit/react/routes';
import {
  createElement,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useMemo,
  useState,
} from 'react';
import { useRouter } from '../generated/ftlkit-router.js';
import { setup } from '../generated/ftlkit-setup.js';
import { useChangeNote } from './hot-update.js';
import { rare } from './load-rare.js';
import {
  type Layer,
  type Loaded,
  received,
  RouteContext,
  routeLocale,
  type Sent,
} from './route-context.js';
import { ShownLocale } from './shown-locale.js';

/** Gives Client Components the messages that the server sent. */
export function RouteProvider({ children, ...sent }: Sent & { children?: ReactNode }): ReactNode {
  const { slices, settings, timeZone } = sent;
  const outer = useContext(RouteContext);
  const around = useContext(FluentContext);
  const router = useRouter();
  const state = useState<Loaded>({});
  const [loaded] = state;
  const locale = outer?.locale ?? slices['default']!.locale;
  // Each refresh brings new objects, and `ftl` should change only when their content does.
  const json = JSON.stringify([slices, timeZone, settings?.timeZone]);
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for a build
  if (process.env.NODE_ENV === 'development') useChangeNote(json);
  const layer = useMemo(
    () => receive(json, { ...sent, locale, outer, around, state, router, setup }),
    // oxlint-disable-next-line react-hooks/exhaustive-deps
    [
      json,
      outer,
      around,
      loaded,
      settings?.elems,
      settings?.functions,
      settings?.load,
      settings?.onError,
    ],
  );
  // After React has taken over `<html>`, and before the page is painted.
  useLayoutEffect(() => rare.endArrival?.());

  return createElement(
    RouteContext.Provider,
    { value: layer },
    !outer && createElement(ShownLocale, layer),
    children,
  );
}

function receive(json: string, layer: Layer): Layer {
  if (typeof window !== 'undefined' && !layer.settings) {
    received[json] = layer;
    if (!layer.outer) routeLocale.latest = layer.locale;
  }
  return layer;
}
