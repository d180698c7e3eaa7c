/** Makes what a provider hands down. It has no hooks, so that the Next plugin can do the same for a route. */

import { type Bundle, createUntypedFtl, logOnce } from '@ftlkit/core';
import type { Scope, ScopeSettings } from './context.js';
import type { richFormatOf, UntypedRichFtl } from './rich-ftl.js';
import type { FluentProviderProps, SetLocale } from './types.js';

/** A provider's own settings, over those of the provider around it. `onError` is read anew for each error. */
export function settingsOver(
  inherited: ScopeSettings,
  props: { current: FluentProviderProps },
): ScopeSettings {
  const { functions, elems, timeZone } = props.current;
  return {
    ...inherited,
    functions: { ...inherited.functions, ...functions },
    elems: { ...inherited.elems, ...elems },
    timeZone: timeZone ?? inherited.timeZone,
    onError: (error) => (props.current.onError ?? inherited.onError ?? logOnce)(error),
  };
}

/** A bundle in another locale takes nothing from the one around it. */
export const addTo = (around?: Bundle, own?: Bundle): Bundle | undefined =>
  own && own.locale === around?.locale
    ? { ...around, ...own, messages: { ...around.messages, ...own.messages } }
    : (own ?? around);

export function createScope(
  bundle: Bundle | undefined,
  settings: ScopeSettings,
  setLocale: SetLocale,
  richOf: typeof richFormatOf,
): Scope | undefined {
  // A page with no messages, such as the Pages Router's own 404, still has to render.
  if (!bundle) return undefined;
  const { locale, dir, locales = [locale] } = bundle;
  const ftl = createUntypedFtl(bundle, settings) as UntypedRichFtl;
  ftl.rich = richOf(ftl, settings);
  return { fluent: { ftl, locale, dir, locales, setLocale }, bundle, settings };
}
