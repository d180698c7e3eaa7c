'use client';

import type { NowOptions } from '@ftlkit/react';
import { useNow as useClock } from '@ftlkit/react/client';
import { createElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { InLocale } from '../in-locale.js';
import { useScope } from '../use-scope.js';
import { ClientConfigProvider, useClientConfig } from './client-config.js';
import { type Formatter, formatterOf } from './formatter.js';
import type { ProviderProps } from './provider-props.js';
import { localeOf } from './locale.js';
import { rawTree } from './raw.js';
import { translatorOf } from './translator.js';
import type { Locale, Messages, Translator } from './types.js';

/** The provider's `now`, or else the clock's time. An `updateInterval` moves on from either. */
export function useNow({ updateInterval }: NowOptions = {}): Date {
  const { now } = useClientConfig();
  const start = useClock();
  const [updated, setUpdated] = useState<Date>();
  useEffect(() => {
    if (!updateInterval) return undefined;
    const timer = setInterval(() => setUpdated(new Date()), updateInterval);
    return () => clearInterval(timer);
  }, [updateInterval]);
  return now && !updateInterval ? now : (updated ?? now ?? start);
}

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
  const config = useClientConfig();
  return useMemo(() => formatterOf(scope.bundle, scope.settings, config), [scope, config]);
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
  formats,
  now,
  children,
}: ProviderProps): ReactNode {
  const config = { formats, now, locale: load ? undefined : locale };
  return createElement(
    InLocale,
    { locale, load, timeZone },
    createElement(ClientConfigProvider, config, children),
  );
}
