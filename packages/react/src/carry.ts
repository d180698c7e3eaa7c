/**
 * Carries the `Intl` results of a server render over to the browser, whose own would differ and
 * break hydration.
 *
 * They travel in `<meta>` elements, which are inert under any CSP.
 */

import { createElement, type ReactNode, useId } from './react.js';
import type { Remember } from '@ftlkit/core';

const META_NAME = 'ftlkit';

export interface Carry {
  remember: Remember;
  /** The results that have not been written to the page yet, as JSON. */
  flush(): string | undefined;
}

type Results = Record<string, unknown>;

/** In the browser, all that the server has sent. */
const carried: Results = {};
const read = new WeakSet<Element>();

export function createCarry(): Carry {
  let unwritten: Results | undefined;
  return {
    remember<Result>(key: string, compute: () => Result) {
      if (typeof window === 'undefined') {
        const result = compute();
        if (typeof result === 'string') (unwritten ??= {})[key] = result;
        return result;
      }
      // A streamed Suspense boundary brings its own, so there can be new ones at any time.
      for (const meta of document.getElementsByName(META_NAME)) {
        if (!read.has(meta)) Object.assign(carried, JSON.parse((meta as HTMLMetaElement).content));
        read.add(meta);
      }
      return (carried[key] as Result | undefined) ?? compute();
    },
    flush() {
      const content = JSON.stringify(unwritten);
      unwritten = undefined;
      return content;
    },
  };
}

export const carriedElement = (content: string | undefined, id?: string): ReactNode =>
  content && createElement('meta', { name: META_NAME, content, id });

/** React 18 hydrates a `<meta>` like any element, so the browser renders the one that it was sent. */
export function Carried({ flush }: Carry): ReactNode {
  const id = useId();
  return carriedElement(
    typeof window === 'undefined'
      ? flush()
      : (document.getElementById(id) as HTMLMetaElement | null)?.content,
    id,
  );
}
