/**
 * Carries the `Intl` results of a server render over to the browser, whose own would differ and
 * break hydration.
 *
 * They travel in `<meta>` elements: those are inert under any CSP, and React leaves them out of
 * hydration, so the browser need not render them.
 */

import { createElement, type ReactNode } from 'react';
import type { Remember } from '../../core/src/intl.js';

const META_NAME = 'ftlkit';

export interface Carry {
  remember: Remember;
  /** The results that have not been written to the page yet. */
  flush(): ReactNode;
}

export const createCarry = (): Carry =>
  typeof window === 'undefined' ? createRecorder() : replayer;

function createRecorder(): Carry {
  const recorded = new Set<string>();
  const pending: Array<[key: string, result: unknown]> = [];
  return {
    remember(key, compute) {
      const result = compute();
      if (typeof result === 'string' && !recorded.has(key)) pending.push([key, result]);
      recorded.add(key);
      return result;
    },
    flush: () =>
      pending.length
        ? createElement('meta', { name: META_NAME, content: JSON.stringify(pending.splice(0)) })
        : null,
  };
}

const carried = new Map<string, unknown>();
const read = new WeakSet<Element>();

const replayer: Carry = {
  remember<Result>(key: string, compute: () => Result) {
    // A streamed Suspense boundary brings its own, so there can be new ones at any time.
    for (const meta of window.document?.getElementsByName(META_NAME) ?? []) {
      if (read.has(meta)) continue;
      read.add(meta);
      for (const [name, result] of JSON.parse((meta as HTMLMetaElement).content)) {
        carried.set(name, result);
      }
    }
    return (carried.get(key) as Result | undefined) ?? compute();
  },
  flush: () => null,
};
