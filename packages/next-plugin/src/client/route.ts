/** What the route loader wraps Client Components in. It is not part of the public API. */

import { type ComponentType, createElement, type ReactNode, useContext } from 'react';
import { type Bundle, BUNDLE_VERSION } from '@ftlkit/core';
import { received, RouteContext, routeLocale } from './route-context.js';
import { RouteProvider } from './route-provider.js';

type Props = Record<string, unknown>;

/** Client code that imports a route file gets its component as it is. */
export const withSlice = (Route: ComponentType<Props>): ComponentType<Props> => Route;

/** For `error` and `global-error`, which have to be Client Components. */
export function withReceivedMessages(ErrorPage: ComponentType<Props>): ComponentType<Props> {
  return function FluentErrorPage(props: Props): ReactNode {
    // If the request failed before any slice was rendered, ids are better than a second error.
    const empty = { version: BUNDLE_VERSION, locale: 'en', dir: 'ltr', messages: {} } as const;
    const locale = useContext(RouteContext)?.locale ?? routeLocale.latest ?? empty.locale;
    const slices: Record<string, Bundle> = { default: empty };
    for (const layer of Object.values(received).filter((each) => each.locale === locale)) {
      for (const [assembly, slice] of Object.entries(layer.slices)) {
        const before = slices[assembly];
        const messages = { ...before?.messages, ...slice!.messages };
        slices[assembly] = { ...before, ...slice!, messages };
      }
    }
    return createElement(RouteProvider, { slices }, createElement(ErrorPage, props));
  };
}
