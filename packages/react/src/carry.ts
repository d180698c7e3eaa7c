/**
 * Carries the `Intl` results of a server render over to the browser, whose own would differ and
 * break hydration. They travel in `<meta>` elements, which are inert under any CSP.
 *
 * This file works on both sides. Most browsers get only `replay.ts`.
 */

import type { Remember } from '@ftlkit/core';
import { type ReactNode, useId, useState } from './react.js';
import { Carried as Replayed, carriedElement, replaying } from './replay.js';

export interface Carry {
  remember: Remember;
  /** On the server, gives the results that have not been written to the page yet, as JSON. */
  flush?(): string | undefined;
}

export function createCarry(): Carry {
  if (typeof window !== 'undefined') return replaying;
  let unwritten: Record<string, string> | undefined;
  return {
    remember(key, compute) {
      const result = compute();
      if (typeof result === 'string') (unwritten ??= {})[key] = result;
      return result;
    },
    flush() {
      const content = JSON.stringify(unwritten);
      unwritten = undefined;
      return content;
    },
  };
}

/** A provider keeps the carry that it was first given, or else one of its own. */
export const useCarry = (given: Carry | undefined): Carry =>
  useState(() => (given ? { remember: given.remember, flush: given.flush } : createCarry()))[0];

function Written({ flush }: Carry): ReactNode {
  return carriedElement(flush?.(), useId());
}

/** Writes the results into the page. */
export const Carried = (carry: Carry): ReactNode =>
  typeof window === 'undefined' ? Written(carry) : Replayed();
