'use client';

import { useEffect, useId, useMemo, useState } from 'react';
import { useScopes } from './ftlkit-scopes.js';
import { createRichFormats, type NowOptions, readClock, type RichFormats } from './rich-formats.js';

/** Numbers, dates, lists and names in the provider's locale and time zone. */
export function useFormat(): RichFormats {
  const scope = useScopes()['default'];
  if (!scope) throw new Error('useFormat() needs a <FluentProvider> with a bundle above it.');
  return useMemo(() => createRichFormats(scope.bundle, scope.settings), [scope]);
}

/** The server's time until the page is hydrated, and then the browser's. */
export function useNow({ updateInterval }: NowOptions = {}): Date {
  const settings = useScopes()['default']?.settings;
  const id = useId();
  const [now, setNow] = useState(() => {
    const read = (): string => `${readClock()}`;
    return new Date(Number(settings?.remember(id, read) ?? read()));
  });
  useEffect(() => {
    const tick = (): void => setNow(new Date());
    tick();
    if (!updateInterval) return undefined;
    const timer = setInterval(tick, updateInterval);
    return () => clearInterval(timer);
  }, [updateInterval]);
  return now;
}
