/** What a browser may get of a bundle. The build asks the same, to write the rest of each locale. */

import { type Bundle, createIdMatcher, pickMessages, RICH_PREFIX, selectIds } from '@ftlkit/core';
import type { ClientLists } from '@ftlkit/core/node';
import type { ServerIds } from '@ftlkit/project';

type Messages = Bundle['messages'];

export type Audience = ClientLists & ServerIds;

/** A browser may get all that is neither excluded, nor named by server code alone. */
export function createPublicTest(audience: Audience): (key: string) => boolean {
  const isExcluded = createIdMatcher(audience.exclude);
  const isServers = createIdMatcher(audience.formatted);
  const isShared = createIdMatcher([...audience.shared, ...audience.include]);
  return (key) => !isExcluded(key) && (!isServers(key) || isShared(key));
}

export function publicMessages(messages: Messages, audience: Audience): Messages {
  const isPublic = createPublicTest(audience);
  const keys = Object.keys(messages).filter((key) => !key.startsWith(RICH_PREFIX) && isPublic(key));
  return pickMessages(messages, keys);
}

export interface Wanted {
  ids: string[];
  /** Those of the layouts above that may overlap with `ids`. */
  sent: string[];
  /** Whether no slice stands above it. */
  isRoot: boolean;
}

/** A message comes with all its public attributes, so a browser that has a part of it knows the rest. */
export function sliceMessages(
  messages: Messages,
  open: Messages,
  { ids, sent, isRoot }: Wanted,
  { include, exclude }: ClientLists,
): Messages {
  const keysFor = (patterns: string[]): string[] => {
    // A route may import a module of constants, some of which only other server code formats.
    const [shapes, exact] = [true, false].map((isShape) =>
      patterns.filter((pattern) => pattern.includes('*') === isShape),
    );
    const named = [...selectIds(messages, shapes!), ...selectIds(open, exact!)];
    return [
      ...named,
      ...selectIds(
        open,
        named.map((key) => key.split('.')[0]!),
      ),
    ];
  };
  const isExcluded = createIdMatcher(exclude);
  const above = new Set(keysFor(isRoot ? sent : [...sent, ...include]));
  const keys = keysFor(isRoot ? [...ids, ...include] : ids);
  return pickMessages(
    messages,
    keys.filter((key) => !above.has(key) && !isExcluded(key)),
  );
}

/** Two runs of FNV-1a. It has to be synchronous, and to run on the edge. */
function hashOf(text: string): string {
  let [low, high] = [0x811c9dc5, 0x01000193];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

/** The file's name is its hash, under `static` in Next's build folder. */
export function restFile(open: Messages): { hash: string; json: string } {
  const json = JSON.stringify(open);
  return { hash: hashOf(json), json };
}
