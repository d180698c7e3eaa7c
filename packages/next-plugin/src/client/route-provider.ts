'use client';

import type { Bundle } from '@ftlkit/core';
import type { ProviderProps } from '@ftlkit/react';
import { FluentContext, FrameworkProvider } from '@ftlkit/react/client';
import { createElement, type ReactNode, useContext, useLayoutEffect, useMemo } from 'react';
import { useChangeNote } from './hot-update.js';
import { receive, RouteContext, type RouteState } from './route-context.js';
import { ShownLocale, switching } from './shown-locale.js';
import type { Slice } from './slice-type.js';
import { useCarry } from './use-carry.js';
import { useRootProps } from './use-root-props.js';

/** By assembly; `null` where only the settings change. */
type Slices = Record<string, Bundle | null>;

interface RouteProviderProps {
  slices: Slices;
  /** Given by a `<FluentProvider>` in a Server Component, and never for a route's own slice. */
  settings?: ProviderProps;
  /** The reader's, on the outermost one. */
  timeZone?: string;
  children?: ReactNode;
}

/** Gives Client Components the messages that the server sent. */
export function RouteProvider({
  slices: sent,
  settings,
  children,
  ...reader
}: RouteProviderProps): ReactNode {
  const outer = useContext(RouteContext);
  const around = useContext(FluentContext);
  const slices = useUnchanged(sent);
  const state = useRouteState(outer, slices, !!settings);
  const rootProps = useRootProps(state.locale);
  // After React has taken over `<html>`, and before the page is painted.
  useLayoutEffect(() => switching?.endArrival());

  const provided = Object.entries(slices).reduceRight((inner, [assembly, bundle]) => {
    if (!settings && outer?.pinned.includes(assembly)) return inner;
    const isNeeded = settings || !(around[assembly]?.bundle as Slice | undefined)?.isWhole;
    const own = { assembly, carry: state.carry, bundle: (isNeeded && bundle) || undefined };
    return createElement(
      FrameworkProvider,
      { ...(!outer && rootProps), ...reader, ...settings, ...own },
      inner,
    );
  }, children);
  return createElement(
    RouteContext.Provider,
    { value: state },
    !outer && createElement(ShownLocale, state),
    provided,
  );
}

/** Each refresh brings new objects, and `ftl` should change only when their content does. */
function useUnchanged(slices: Slices): Slices {
  const json = JSON.stringify(slices);
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for a build
  if (process.env.NODE_ENV === 'development') useChangeNote(json);
  // oxlint-disable-next-line react-hooks/exhaustive-deps
  return useMemo(() => slices, [json]);
}

function useRouteState(outer: RouteState | undefined, slices: Slices, isOwn: boolean): RouteState {
  const carry = useCarry(outer?.carry);

  return useMemo(() => {
    const locale = outer?.locale ?? slices['default']!.locale;
    const pinned = [...(outer?.pinned ?? [])];
    for (const [assembly, bundle] of Object.entries(slices)) {
      if (bundle && !isOwn) receive(assembly, locale, bundle);
      else if (bundle && bundle.locale !== locale) pinned.push(assembly);
    }
    return { locale, carry, pinned };
  }, [outer, slices, isOwn, carry]);
}
