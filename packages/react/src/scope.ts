/** Makes what a provider hands down. It has no hooks, so that the Next plugin can do the same for a route. */

import { type Bundle, type ErrorHandler, logOnce } from '@ftlkit/core';
import type { Scope, ScopeSettings } from './context.js';
import { createRichFtl } from './rich-ftl.js';
import type { FluentProviderProps, SetLocale } from './types.js';

/** A provider's own settings, over those of the provider around it. */
export const settingsOver = (
  inherited: ScopeSettings,
  own: Pick<FluentProviderProps, 'functions' | 'elems' | 'timeZone'>,
  ownOnError: () => ErrorHandler | undefined,
): ScopeSettings => ({
  ...inherited,
  functions: { ...inherited.functions, ...own.functions },
  elems: { ...inherited.elems, ...own.elems },
  timeZone: own.timeZone ?? inherited.timeZone,
  onError: (error) => (ownOnError() ?? inherited.onError ?? logOnce)(error),
});

/** A bundle in another locale takes nothing from the one around it. */
export const addTo = (around?: Bundle, own?: Bundle): Bundle | undefined =>
  own && own.locale === around?.locale
    ? { ...around, ...own, messages: { ...around.messages, ...own.messages } }
    : (own ?? around);

export function createScope(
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
