/** Downloads the rest of a locale, once for the whole site. */

import { type Bundle, FluentError, type Settings } from '@ftlkit/core';
import { loadRest } from '../generated/ftlkit-rest.js';
import { isGone, reloadOnce } from './reload-once.js';
import type { RestName } from './slice-type.js';

export interface Download {
  /** Once they have come. */
  messages?: Bundle['messages'];
  /** Settles after the first try. */
  tried?: Promise<void>;
  /** Whether the server no longer has them, as after a deploy. */
  isGone?: boolean;
  /** To be called when they come. */
  waiting: Set<() => void>;
}

const FIRST_RETRY_MS = 3000;
const downloads: Record<string, Download> = {};

/** `id` is the message that is waited for, to name it in an error, or `*` if none is yet. */
export function download(
  rest: RestName,
  locale: string,
  id: string,
  { onError }: Settings,
): Download {
  const key = rest + locale;
  if (downloads[key]?.isGone && id !== '*') reloadOnce(key);
  if (downloads[key]) return downloads[key];
  const state: Download = (downloads[key] = { waiting: new Set() });
  const attempt = (delay: number): Promise<void> =>
    loadRest(rest, locale).then(
      (messages) => {
        state.messages = messages;
        state.isGone = false;
        for (const notify of state.waiting) notify();
      },
      (cause) => {
        state.isGone = isGone(cause);
        // A download in idle time is no reason to take a reader's page away.
        if (state.isGone && state.waiting.size) reloadOnce(key);
        const retry = (): void => {
          clearTimeout(timer);
          removeEventListener('online', retry);
          attempt(delay * 2);
        };
        const timer = setTimeout(retry, delay);
        addEventListener('online', retry);
        onError!(new FluentError('load-failed', rest[0], id, locale, cause));
      },
    );
  state.tried = attempt(FIRST_RETRY_MS);
  return state;
}
