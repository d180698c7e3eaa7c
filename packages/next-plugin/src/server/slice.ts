/** Cuts from a bundle what a route's client code can ask for. */

import { cache } from 'react';
import { type Bundle, createIdMatcher, pickMessages, selectIds } from '@ftlkit/core';

/**
 * What the loader found for a route file. The ids are only candidates, matched against the bundle
 * at run time, so that editing a translation recompiles no route.
 */
export interface RouteSlice {
  role: string;
  ids: string[];
  /** Those of the layouts above that may overlap with `ids`. */
  sent: string[];
  /** Whether no file above it is wrapped. */
  isRoot: boolean;
  /** All that a `<FluentProvider locale>` in this file may need, if it has one. */
  pinned?: string[];
}

export function sliceBundle(bundle: Bundle, ids: string[], sent: string[] = []): Bundle {
  const isSent = createIdMatcher(sent);
  const keys = selectIds(bundle.messages, ids).filter((key) => !isSent(key));
  return { ...bundle, messages: pickMessages(bundle.messages, keys) };
}

const pinnedInRequest = cache(() => new Set<string[]>());
const pinnedAnywhere = new Set<string>();

/** Call it when a route file is loaded, and what it returns when that file renders. */
export function offerToOtherLocales(ids: string[]): () => void {
  for (const id of ids) pinnedAnywhere.add(id);
  return () => pinnedInRequest().add(ids);
}

/** `'use cache'` renders apart from the request, so there it has to be the ids of all such routes. */
export const idsForOtherLocales = (): string[] =>
  pinnedInRequest().size ? [...pinnedInRequest()].flat() : [...pinnedAnywhere];
