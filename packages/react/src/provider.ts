'use client';

import type { Bundle } from '@ftlkit/core';
import { Carried } from '@ftlkit/react/carry';
import { createElement, type ReactNode, useContext, useMemo, useRef } from './react.js';
import { FluentContext, type Scope, type ScopeSettings } from './context.js';
import { createRichFtl } from './rich-ftl.js';
import type { FluentProviderProps, ProviderProps, SetLocale } from './types.js';
import { useEditedBundle } from './use-edited-bundle.js';
import { useSettings } from './use-settings.js';
import { useSwitching } from './use-switching.js';

/** Gives the components inside it their locale and messages. Providers nest. */
export function FluentProvider(props: FluentProviderProps): ReactNode;
export function FluentProvider(props: ProviderProps): ReactNode {
  return useProvider(props, Carried);
}

/** For a framework that gives a `carry`, and writes its results to the page itself. */
export const FrameworkProvider = (props: ProviderProps): ReactNode => useProvider(props);

function useProvider(props: ProviderProps, Writer?: typeof Carried): ReactNode {
  if (process.env.NODE_ENV !== 'production' && props.locale) {
    throw new Error(
      "<FluentProvider locale> is for Next's Server Components. Here, give it a bundle.",
    );
  }
  const { assembly = 'default' } = props;
  const outer = useContext(FluentContext);
  const parent = outer[assembly] ?? outer['default'];
  const around = outer[assembly]?.bundle;

  // Callbacks are read through this, so that writing them inline changes no identity.
  const latest = useRef(props);
  // oxlint-disable-next-line react/refs, react/immutability -- onError is called during this very render
  latest.current = props;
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
  const carried = Writer && createElement(Writer, settings);
  return createElement(FluentContext.Provider, { value }, props.children, carried);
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

export const Provider = FluentProvider as (props: ProviderProps) => ReactNode;
