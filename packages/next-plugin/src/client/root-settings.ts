/** What the outermost layer of a route starts from: the app's setup, and the way to find a message that no slice has. */

import { type ErrorHandler, logOnce } from '@ftlkit/core';
import type { Carry } from '@ftlkit/react';
import { carriedElement, createCarry, replaying, type ScopeSettings } from '@ftlkit/react/routes';
import type { ContextType } from 'react';
import type { ServerInsertedHTMLContext } from '../generated/ftlkit-router.js';
import { createFind } from './find.js';
import { unlessHotUpdate } from './hot-update.js';
import type { Layer } from './route-context.js';

export type Insert = ContextType<typeof ServerInsertedHTMLContext>;

export const rootSettings = (
  { setup, state: [, setLoaded] }: Layer,
  insert: Insert,
): ScopeSettings => ({
  ...setup,
  ...(process.env.NODE_ENV === 'development' && { onError: inDevelopment(setup.onError) }),
  ...(typeof window === 'undefined' ? insertedCarry(insert) : replaying),
  find: createFind(() => setLoaded((loaded) => ({ ...loaded }))),
});

const inDevelopment =
  (onError: ErrorHandler = logOnce): ErrorHandler =>
  (error) => {
    const report = (): void => onError(error);
    if (error.code !== 'unknown-message') return report();
    error.message +=
      ' If it exists, it is kept from the browser: client.exclude matches it, or only server code names it and client.include does not.';
    if (typeof window === 'undefined') report();
    else unlessHotUpdate(report);
  };

/**
 * Has Next write the `Intl` results of a server render into the page. Once Next has a callback, it
 * runs a render of its own before each chunk that it streams, so it gets one only when there may be
 * something to write.
 */
function insertedCarry(insert: Insert): Carry {
  const { remember, flush } = createCarry();
  let isInserted = false;
  return {
    flush,
    remember(key, compute) {
      if (!isInserted) insert?.(() => carriedElement(flush?.()));
      isInserted = true;
      return remember(key, compute);
    },
  };
}
