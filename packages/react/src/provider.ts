'use client';

import { Carried } from '@ftlkit/react/carry';
import { createElement, type ReactNode, useMemo, useRef } from './react.js';
import { FluentContext } from './context.js';
import { useScopes } from './ftlkit-scopes.js';
import { richFormatOf } from './rich-ftl.js';
import { addTo, createScope } from './scope.js';
import type { FluentProviderProps } from './types.js';
import { useEditedBundle } from './use-edited-bundle.js';
import { useSettings } from './use-settings.js';
import { useSwitching } from './use-switching.js';

/** Gives the components inside it their locale and messages. Providers nest. */
export function FluentProvider(props: FluentProviderProps): ReactNode {
  if (process.env.NODE_ENV !== 'production' && props.locale) {
    throw new Error(
      "<FluentProvider locale> is for Next's Server Components. Here, give it a bundle.",
    );
  }
  const { assembly = 'default' } = props;
  const outer = useScopes();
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
    () => createScope(addTo(around, own), settings, setLocale, richFormatOf),
    [around, own, settings, setLocale],
  );
  const value = useMemo(() => ({ ...outer, [assembly]: scope }), [outer, assembly, scope]);
  // `Carried` renders after the children, so it sees what they formatted.
  return createElement(
    FluentContext.Provider,
    { value },
    props.children,
    createElement(Carried, settings),
  );
}
