/** The "rest" of a locale is all of its public messages. A browser downloads it for an id that no slice has. */

import { type Bundle, type Channel, pickMessages, selectIds, shareOnChannel } from '@ftlkit/core';
import { publishRest } from '../generated/ftlkit-assemblies.js';
import { serverIds } from '../generated/ftlkit-server-ids.js';
import { publicMessages, restFile } from './audience.js';
import { assemblyNamed } from './bundles.js';

export interface Rest {
  messages: Bundle['messages'];
  hash: string;
}

const byBundle = new WeakMap<Bundle, Rest>();

// Client Components are rendered in a module graph of their own, so they ask through a global.
const byHash = shareOnChannel('rests', new Map<string, WeakRef<Rest>>());

const lookup: Channel<'lookup'> = (hash, id) => {
  const messages = byHash.get(hash)?.deref()?.messages;
  return (
    messages &&
    JSON.stringify(pickMessages(messages, selectIds(messages, [id.replaceAll('*', '?')])))
  );
};

export function restOf(bundle: Bundle, assembly: string): Rest {
  const rest = byBundle.get(bundle) ?? createRest(bundle, assembly);
  byBundle.set(bundle, rest);
  // Another copy of this module may have put its own there, and be gone by now.
  if (!byHash.get(rest.hash)?.deref()) byHash.set(rest.hash, new WeakRef(rest));
  shareOnChannel('lookup', lookup);
  return rest;
}

function createRest(bundle: Bundle, assembly: string): Rest {
  const source = assemblyNamed(assembly);
  const audience = { ...source.lists(), ...serverIds };
  const messages = publicMessages(bundle.messages, audience);
  const built = source.restHashes?.[bundle.locale];
  if (built) return { messages, hash: built };
  // The browser runs the app's transform itself, so the file holds the texts from before it.
  const stored = source.untransformed?.(bundle);
  const file = restFile(stored ? publicMessages(stored.messages, audience) : messages);
  publishRest?.(file);
  return { messages, hash: file.hash };
}
