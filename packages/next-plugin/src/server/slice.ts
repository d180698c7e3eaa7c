/** Cuts from a bundle what a route's client code can ask for. */

import { cache } from 'react';
import type { Bundle } from '../../../core/src/bundle.js';
import { createIdMatcher, pickMessages, selectIds } from '../../../core/src/select-ids.js';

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
  /** For a Client Component page that never reads them. */
  omitsSearchParams?: boolean;
}

export function sliceBundle(bundle: Bundle, ids: string[], sent: string[] = []): Bundle {
  const isSent = createIdMatcher(sent);
  const keys = selectIds(bundle.messages, ids).filter((key) => !isSent(key));
  return { ...bundle, messages: pickMessages(bundle.messages, keys) };
}

const pinnedInRequest = cache(() => new Set<string[]>());

export function offerToOtherLocales(ids: string[]): void {
  pinnedInRequest().add(ids);
}

export const idsForOtherLocales = (): string[] => [...pinnedInRequest()].flat();
