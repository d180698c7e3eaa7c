/** Finds a message that the slices around a component lack. */

import { type Bundle, type Find, FluentError, readChannel } from '@ftlkit/core';
import { loadRare, rare } from './load-rare.js';
import { reloadOnce } from './reload-once.js';
import { received } from './route-context.js';
import type { Slice } from './slice-type.js';
import { noteSlowWay } from './slow-way.js';

type Messages = Bundle['messages'];

/** A slice has all of a message or nothing of it. */
const holds = (messages: Messages, id: string): boolean =>
  Object.hasOwn(messages, id) || Object.keys(messages).some((key) => key.startsWith(`${id}.`));

let loading: Promise<unknown> | undefined;

export const createFind =
  (renderAgain: () => void): Find =>
  (key, { rest, locale, messages }: Slice, settings) => {
    if (Object.hasOwn(messages, key)) return messages;
    const id = `${key}`.replace(/^<|\..*/g, '');
    if (!rest || holds(messages, id)) return messages;

    const [assembly, hash] = rest;
    const carried = settings.remember!(hash + id, () =>
      typeof window === 'undefined' ? readChannel('lookup')?.(hash, id) : undefined,
    );
    if (process.env.NODE_ENV === 'development' && carried && carried !== '{}')
      noteSlowWay(id, 'with the HTML');
    if (carried) return JSON.parse(carried);
    if (typeof window === 'undefined') return undefined;

    const earlier = Object.values(received)
      .map(({ slices }) => slices[assembly])
      .findLast((slice) => slice?.locale === locale && holds(slice.messages, id));
    if (earlier) return earlier.messages;

    if (!rare.download) {
      loading ??= loadRare().catch((cause) => {
        settings.onError!(new FluentError('load-failed', assembly, id, locale, cause));
        // A bundler never asks for a failed chunk again, and a deploy may have removed it.
        if (navigator.onLine) reloadOnce(hash);
        else addEventListener('online', () => reloadOnce(hash));
      });
      void loading.then((hasLoaded) => hasLoaded && renderAgain());
      return undefined;
    }
    const state = rare.download(rest, locale, id, settings);
    state.waiting.add(renderAgain);
    if (process.env.NODE_ENV === 'development' && state.messages && holds(state.messages, id))
      noteSlowWay(id, 'with the rest of its locale');
    return state.messages;
  };
