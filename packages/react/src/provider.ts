'use client';

import { createElement, type ReactNode, useContext, useMemo, useState } from 'react';
import type { Bundle } from '../../core/src/bundle.js';
import { type ErrorHandler, logOnce } from '../../core/src/error.js';
import { type Carry, createCarry } from './carry.js';
import { FluentContext, MAIN_ASSEMBLY } from './context.js';
import { createRichFtl } from './rich-ftl.js';
import type { FluentProviderProps } from './types.js';
import { useLatest } from './use-latest.js';
import { type Load, useSwitchedBundle } from './use-switched-bundle.js';

export interface ProviderProps extends Omit<FluentProviderProps, 'load'> {
  load?: Load;
  /** From a framework that writes the carried results to the page itself. */
  carry?: Carry;
}

export function Provider(props: ProviderProps): ReactNode {
  const { assembly = MAIN_ASSEMBLY, functions, elems, timeZone } = props;
  const outer = useContext(FluentContext);
  const parent = outer[assembly];
  const ancestor = parent ?? outer[MAIN_ASSEMBLY];
  const [carry] = useState(() => props.carry ?? ancestor?.carry ?? createCarry());

  const [own, ownSetLocale] = useSwitchedBundle(props.bundle, props.load);
  const around = parent?.bundle;
  const bundle = useMemo(() => merge(around, own), [around, own]);
  if (!bundle || (props.locale && !own)) {
    throw new Error("<FluentProvider> needs a bundle, except in Next's Server Components.");
  }

  const inherited = ancestor?.settings;
  const onError = useLatest(props.onError ?? inherited?.onError ?? logOnce);
  const settings = useMemo(
    () => ({
      functions: { ...inherited?.functions, ...functions },
      elems: { ...inherited?.elems, ...elems },
      timeZone: timeZone ?? inherited?.timeZone,
      onError: ((error) => onError.current(error)) satisfies ErrorHandler,
      remember: carry.remember,
    }),
    [inherited, functions, elems, timeZone, onError, carry],
  );

  const setLocale = props.load || !ancestor ? ownSetLocale : ancestor.fluent.setLocale;
  const provided = useMemo(() => {
    const { locale, dir, locales = around?.locales ?? [locale] } = bundle;
    const fluent = { ftl: createRichFtl(bundle, settings), locale, dir, locales, setLocale };
    return { bundle, settings, carry, fluent };
  }, [bundle, around, settings, carry, setLocale]);
  const value = useMemo(() => ({ ...outer, [assembly]: provided }), [outer, assembly, provided]);

  // Rendered after the children, so it sees what they formatted.
  const carried = !props.carry && createElement(carry.flush);
  return createElement(FluentContext, { value }, props.children, carried);
}

function merge(around: Bundle | undefined, own: Bundle | undefined): Bundle | undefined {
  return own && own.locale === around?.locale
    ? { ...around, ...own, messages: { ...around.messages, ...own.messages } }
    : (own ?? around);
}

/** Gives the components inside it their locale and messages. Providers nest. */
export const FluentProvider: (props: FluentProviderProps) => ReactNode = Provider;
