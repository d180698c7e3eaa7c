'use client';

import type { Bundle } from '@ftlkit/core';
import { createElement, type ReactNode, useContext, useEffect, useMemo, useRef } from 'react';
import { Carried } from './carry.js';
import { FluentContext, type Scope, type ScopeSettings } from './context.js';
import { createRichFtl } from './rich-ftl.js';
import type { FluentProviderProps, ProviderProps, SetLocale } from './types.js';
import { useEditedBundle } from './use-edited-bundle.js';
import { useSettings } from './use-settings.js';
import { useSwitching } from './use-switching.js';

export function Provider(props: ProviderProps): ReactNode {
  if (process.env.NODE_ENV !== 'production' && props.locale) {
    throw new Error(
      "<FluentProvider locale> is for Next's Server Components. Here, give it a bundle.",
    );
  }
  const { assembly = 'default' } = props;
  const outer = useContext(FluentContext);
  const parent = outer[assembly] ?? outer['default'];
  const around = outer[assembly]?.bundle;

  const latest = useLatest(props);
  const settings = useSettings(props, latest, parent?.settings);
  const [chosen, setOwnLocale] = useSwitching(props.bundle, latest);
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for a build
  const own = process.env.NODE_ENV === 'production' ? chosen : useEditedBundle(chosen);
  const setLocale = (!props.load && parent?.fluent.setLocale) || setOwnLocale;

  const scope = useMemo(
    () => createScope(addTo(around, own), settings, setLocale),
    [around, own, settings, setLocale],
  );
  const value = useMemo(() => ({ ...outer, [assembly]: scope }), [outer, assembly, scope]);
  // Rendered after the children, so it sees what they formatted.
  const carried = !props.carry && createElement(Carried, settings);
  return createElement(FluentContext.Provider, { value }, props.children, carried);
}

/** Callbacks are read through this, so that writing them inline changes no identity. */
function useLatest(props: ProviderProps): { current: ProviderProps } {
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });
  return latest;
}

/** A bundle in another locale takes nothing from the one around it. */
const addTo = (around?: Bundle, own?: Bundle): Bundle | undefined =>
  own && own.locale === around?.locale
    ? { ...around, ...own, messages: { ...around.messages, ...own.messages } }
    : (own ?? around);

function createScope(
  bundle: Bundle | undefined,
  settings: ScopeSettings,
  setLocale: SetLocale,
): Scope | undefined {
  // A page with no messages, such as the Pages Router's own 404, still has to render.
  if (!bundle) return undefined;
  const { locale, dir, locales = [locale] } = bundle;
  const fluent = { ftl: createRichFtl(bundle, settings), locale, dir, locales, setLocale };
  return { fluent, bundle, settings };
}

/** Gives the components inside it their locale and messages. Providers nest. */
export const FluentProvider: (props: FluentProviderProps) => ReactNode = Provider;
