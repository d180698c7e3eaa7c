/** Has Next write the `Intl` results of a server render into the page. */

import type { Carry } from '@ftlkit/react';
import { carriedElement, createCarry } from '@ftlkit/react/client';
import { type ContextType, useContext, useState } from 'react';
import { ServerInsertedHTMLContext } from '../generated/ftlkit-router.js';

type Insert = ContextType<typeof ServerInsertedHTMLContext>;

export function useCarry(outer: Carry | undefined): Carry {
  // oxlint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for a build
  const insert = typeof window === 'undefined' ? useContext(ServerInsertedHTMLContext) : null;
  return useState(
    () => outer ?? (typeof window === 'undefined' ? insertedCarry(insert) : createCarry()),
  )[0];
}

/**
 * Once Next has a callback, it runs a render of its own before each chunk that it streams.
 * So it gets one only when there may be something to write.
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
