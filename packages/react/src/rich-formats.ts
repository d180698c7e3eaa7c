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

/** Unlike `Date.now()`, this clock leaves a page static under Next's `cacheComponents`. */
export const readClock = (): number => Math.floor(performance.timeOrigin + performance.now());
