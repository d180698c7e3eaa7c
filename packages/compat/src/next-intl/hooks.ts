'use client';

import { useNow } from '@ftlkit/react/client';
import { createElement, type ReactNode, useMemo } from 'react';
import { InLocale } from '../in-locale.js';
import { useScope } from '../use-scope.js';
import { type Formatter, formatterOf } from './formatter.js';
import type { ProviderProps } from './provider-props.js';
import { localeOf } from './locale.js';
import { rawTree } from './raw.js';
import { translatorOf } from './translator.js';
import type { Locale, Messages, Translator } from './types.js';

export { useNow };

export function useTranslations<_Namespace = string>(namespace?: string): Translator {
  const scope = useScope();
  return useMemo(() => translatorOf(scope.bundle, scope.settings, namespace), [scope, namespace]);
}

export const useLocale = (): Locale => localeOf(useScope().fluent);

export function useTimeZone(): string {
  const { bundle, settings } = useScope();
  return settings.timeZone ?? bundle.timeZone ?? 'UTC';
}

export function useFormatter(): Formatter {
  const scope = useScope();
  return useMemo(() => formatterOf(scope.bundle, scope.settings), [scope]);
}

export function useMessages(): Messages {
  const { messages } = useScope().bundle;
  return useMemo(() => (rawTree(messages, '') ?? {}) as Messages, [messages]);
}

/** The plugin sends the messages. With `load`, `locale` switches the language in the browser. */
export function NextIntlClientProvider({
  locale,
  load,
  timeZone,
  children,
}: ProviderProps): ReactNode {
  return createElement(InLocale, { locale, load, timeZone }, children);
}
