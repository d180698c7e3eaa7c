'use client';

/** Stands around a route whose client code may ask for any id. Only such a route downloads this. */

import { useScopes } from '@ftlkit/react/client';
import { type ReactNode, use, useEffect, useState, useSyncExternalStore } from 'react';
import { type Download, download } from './download.js';
import { rare } from './load-rare.js';
import type { Slice } from './slice-type.js';
import { gaps } from './slow-way.js';

export interface NeedsRestProps {
  isForAllAssemblies: boolean;
  /** In development, where the scanner lost the trail. */
  place?: string;
  children: ReactNode;
}

// Such a route is likely to miss a message, and must not depend on a chunk that a deploy may have removed.
rare.download = download;

/** How long a navigation waits for its texts, and how long a busy browser may put them off. */
const PATIENCE_MS = 1000;

const waits = new WeakMap<Download, Promise<unknown>>();

function waitFor(state: Download): Promise<unknown> {
  if (!waits.has(state))
    waits.set(
      state,
      Promise.race([state.tried, new Promise((done) => setTimeout(done, PATIENCE_MS))]),
    );
  return waits.get(state)!;
}

const subscribe = () => (): void => {};

export function NeedsRest({ isForAllAssemblies, place, children }: NeedsRestProps): ReactNode {
  // oxlint-disable-next-line react/immutability -- only a hint in development's log
  if (process.env.NODE_ENV === 'development') gaps.latest = place;
  const scopes = useScopes();
  const start = (): Download[] =>
    Object.entries(scopes).flatMap(([assembly, scope]) => {
      const { rest, locale } = (scope?.bundle ?? {}) as Slice;
      const isWanted = rest && (isForAllAssemblies || assembly === 'default');
      return isWanted ? download(rest, locale, '*', scope!.settings) : [];
    });

  // The server's HTML brings what it used. A navigation brings nothing, and would show blanks.
  const [isNavigation] = useState(
    useSyncExternalStore(
      subscribe,
      () => true,
      () => false,
    ),
  );
  const [first] = useState(scopes);
  if (isNavigation && first === scopes)
    for (const state of start()) if (!state.messages || waits.has(state)) use(waitFor(state));

  useEffect(() => {
    // Safari has no idle callback.
    if (typeof requestIdleCallback === 'function')
      requestIdleCallback(start, { timeout: PATIENCE_MS });
    else setTimeout(start, 100);
  });
  return children;
}
