/** `ftlkit/compat/next-intl` for Server Components. */

import { FluentProvider, useTools } from '@ftlkit/next-plugin/react-server';
import { createElement, type ReactNode } from 'react';
import { type Formatter, formatterOf } from './formatter.js';
import type { ProviderProps } from './provider-props.js';
import { localeOf } from './locale.js';
import { rawTree } from './raw.js';
import { translatorOf } from './translator.js';
import type { Translator } from './types.js';

export { useNow } from '@ftlkit/next-plugin/react-server';
export * from './shared.js';

const useOwnTools = (): ReturnType<typeof useTools> =>
  useTools(
    'default',
    "This hook cannot be called in an async function. Use its get… twin from 'ftlkit/compat/next-intl/server'.",
  );

export function useTranslations(namespace?: string): Translator {
  const { bundle, settings } = useOwnTools();
  return translatorOf(bundle, settings, namespace);
}

export function useFormatter(): Formatter {
  const { bundle, settings } = useOwnTools();
  return formatterOf(bundle, settings);
}

export function useTimeZone(): string {
  const { bundle, settings } = useOwnTools();
  return settings.timeZone ?? bundle.timeZone ?? 'UTC';
}

export const useLocale = (): string => localeOf(useOwnTools().fluent);

export const useMessages = (): unknown => rawTree(useOwnTools().bundle.messages, '') ?? {};

export function NextIntlClientProvider({ timeZone, children }: ProviderProps): ReactNode {
  return createElement(FluentProvider, timeZone ? { timeZone } : {}, children);
}

export { NextIntlClientProvider as IntlProvider };
