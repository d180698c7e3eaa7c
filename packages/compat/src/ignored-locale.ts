'use client';

import { findLocale, FluentError, logOnce } from '@ftlkit/core';
import { useScopes } from '@ftlkit/react/client';

/** Reports a `locale` that a provider cannot switch to, because it has no `load` to get the messages. */
export function useIgnoredLocale(provider: string, locale: string | undefined): void {
  const scope = useScopes()['default'];
  if (!scope || !locale || findLocale(locale, [scope.bundle.locale])) return;
  const cause =
    'this locale is ignored: in a Client Component also pass load, and in a Server Component use <FluentProvider locale>';
  const { onError = logOnce } = scope.settings;
  onError(
    new FluentError('invalid-value', `locale="${locale}"`, provider, scope.bundle.locale, cause),
  );
}
