import { type Bundle, createFormats, type Formats, type Settings } from '@ftlkit/core';
import type { ReactNode } from 'react';
import { group } from './markup.js';

/** What `useFormat()` and `getFormat()` give. */
export interface RichFormats extends Omit<Formats, 'list'> {
  list: Formats['list'] &
    ((items: Iterable<ReactNode>, options?: Intl.ListFormatOptions) => ReactNode);
}

export const createRichFormats = (bundle: Bundle, settings: Settings): RichFormats =>
  createFormats(bundle, settings, (parts) => group(parts as ReactNode[])) as RichFormats;

export interface NowOptions {
  /** In milliseconds. Without it, the time is read once. */
  updateInterval?: number;
}

/**
 * Under Next's `cacheComponents`, `Date.now()` would keep a page from being static. The other clock
 * stops while a laptop sleeps, so it is used only there.
 */
export const readClock = (): number =>
  typeof window === 'undefined' && globalThis.process && process.env.__NEXT_CACHE_COMPONENTS
    ? Math.floor(performance.timeOrigin + performance.now())
    : Date.now();
