'use client';

/** The props of next-intl's provider that ftlkit's own provider has no place for. */

import { createContext, createElement, type ReactNode, useContext, useMemo } from 'react';
import { useIgnoredLocale } from '../ignored-locale.js';
import type { IntlConfig } from './types.js';

type ClientConfig = Pick<IntlConfig, 'formats' | 'now'>;

const ConfigContext = createContext<ClientConfig>({});

export const useClientConfig = (): ClientConfig => useContext(ConfigContext);

interface Props extends ClientConfig {
  /** A locale that is not loaded. It is reported unless it is already in effect. */
  locale?: string;
  children?: ReactNode;
}

/** An inner provider inherits what it does not set, and `formats={null}` inherits no formats. */
export function ClientConfigProvider({ locale, formats, now, children }: Props): ReactNode {
  useIgnoredLocale('NextIntlClientProvider', locale);
  const outer = useClientConfig();
  const value = useMemo(
    () => ({ formats: formats === undefined ? outer.formats : formats, now: now ?? outer.now }),
    [formats, now, outer],
  );
  return createElement(ConfigContext.Provider, { value }, children);
}
