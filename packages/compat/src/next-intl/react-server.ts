/** `ftlkit/compat/next-intl` for Server Components. */

import { FluentProvider, useTools, hasHooks } from '@ftlkit/next-plugin/react-server';
import type { NowOptions } from '@ftlkit/react';
import { createElement, type ReactNode } from 'react';
import { ClientConfigProvider } from './client-config.js';
import { type Formatter, formatterOf } from './formatter.js';
import type { ProviderProps } from './provider-props.js';
import { localeOf } from './locale.js';
import { rawTree } from './raw.js';
import { requestTime } from './request-time.js';
import { translatorOf } from './translator.js';
import type { Translator } from './types.js';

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

export const useNow = (_options?: NowOptions): Date => requestTime();

export const useLocale = (): string => localeOf(useOwnTools().fluent);

export const useMessages = (): unknown => rawTree(useOwnTools().bundle.messages, '') ?? {};

/** The `locale` is checked among the Client Components, since reading the request could make a page dynamic. */
export function NextIntlClientProvider({
  locale,
  timeZone,
  formats,
  now,
  children,
}: ProviderProps): ReactNode {
  const hasConfig = [locale, formats, now].some((prop) => prop !== undefined);
  const content =
    hasConfig && hasHooks()
      ? createElement(ClientConfigProvider, { locale, formats, now }, children)
      : children;
  return createElement(FluentProvider, timeZone ? { timeZone } : {}, content);
}

export { NextIntlClientProvider as IntlProvider };
