/** Cuts from a bundle what a route's client code can ask for. */

import { cache } from 'react';
import type { Bundle } from '@ftlkit/core';
import type { Slice } from '../client/slice-type.js';
import { sliceMessages, type Wanted } from './audience.js';
import { assemblyNamed } from './bundles.js';
import { localesOf } from './fluent.js';
import { restOf } from './rest.js';

/**
 * What the loader found for a route file. The ids are only candidates, matched against the bundle
 * at run time, so that editing a translation recompiles no route.
 */
export interface RouteSlice extends Wanted {
  role: string;
  /** Why its client code may ask for ids that are not among `ids`, if it may. */
  gap?: { place: string; isForAllAssemblies: boolean };
  /** All that a `<FluentProvider locale>` in this file may need, if it has one. */
  pinned?: string[];
}

export function sliceBundle(bundle: Bundle, assembly: string, wanted: Wanted): Slice {
  const rest = restOf(bundle, assembly);
  const lists = assemblyNamed(assembly).lists();
  const slice = {
    ...bundle,
    messages: sliceMessages(bundle.messages, rest.messages, wanted, lists),
  };
  if (!wanted.isRoot) return slice;
  const isWhole = lists.include.includes('*');
  return {
    ...slice,
    ...(assembly !== 'default' && { locales: localesOf(assembly) }),
    ...(!isWhole && { rest: [assembly, rest.hash] }),
  };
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
