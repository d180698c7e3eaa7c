/** Whether the files of a locale were merged or nested, and under which names, is up to the app's own code. So its calls decide. */

import type { Nesting } from '@ftlkit/catalog';
import { prefixesOf } from './keys.js';

const loosely = (name: string): string => name.replace(/[-_./]/g, '').toLowerCase();

/** `used` are whole keys and namespaces. `files` has the keys in each file of the default locale, by its path there. */
export function chooseNesting(used: string[], files: Map<string, string[]>): Nesting {
  const asked = new Set(used.flatMap(prefixesOf));
  const votes = { nested: 0, merged: 0 };
  const chosen = new Map<string, string>();
  for (const [path, keys] of files) {
    const names = [path, path.split('/').at(-1)!].map(loosely);
    const prefixes = [...asked].filter((name) => names.includes(loosely(name)));
    const inside = new Set(keys.flatMap(prefixesOf));
    const hits = (prefix: string): number =>
      [...inside].filter((key) => asked.has(prefix ? `${prefix}.${key}` : key)).length;
    const [best = ''] = ['', ...prefixes].toSorted((a, b) => hits(b) - hits(a));
    // A namespace may be all that is known, when its keys are computed.
    const prefix = hits(best) ? best : prefixes[0];
    if (prefix === undefined) continue;
    chosen.set(path, prefix);
    votes[prefix ? 'nested' : 'merged']++;
  }
  return (path) => {
    const prefix =
      chosen.get(path) ?? (votes.nested > votes.merged ? path.replaceAll('/', '.') : '');
    return prefix ? [prefix] : [];
  };
}
