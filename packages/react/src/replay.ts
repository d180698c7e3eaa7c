/**
 * The browser's half of `carry.ts`: it reads the `Intl` results that a server render has written.
 * A bundle for the browser gets this file in place of that one, by a condition in package.json.
 */

import { createCache } from '@ftlkit/core';
import { createElement, type ReactNode, useId } from './react.js';
import type { Carry } from './carry.js';

const META_NAME = 'ftlkit';

/** All that the server has sent. */
const carried: Record<string, unknown> = {};
const read = createCache<unknown>();

export const replaying: Carry = {
  remember<Result>(key: string, compute: () => Result) {
    // A streamed Suspense boundary brings its own results, so there can be new ones at any time.
    for (const meta of document.getElementsByName(META_NAME)) {
      const { content } = meta as HTMLMetaElement;
      read(content, () => Object.assign(carried, JSON.parse(content)));
    }
    return (carried[key] as Result | undefined) ?? compute();
  },
};

export const useCarry = (): Carry => replaying;

export const carriedElement = (content: string | undefined, id?: string): ReactNode =>
  content && createElement('meta', { name: META_NAME, content, id });

/** React 18 hydrates a `<meta>` like any element, so the browser renders the one that it was sent. */
export function Carried(): ReactNode {
  const id = useId();
  const content = (document.getElementById(id) as HTMLMetaElement | null)?.content;
  return content && createElement('meta', { name: META_NAME, content, id });
}
