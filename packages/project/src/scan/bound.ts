/** Follows the id of a call into the modules that it comes from. */

import type { Path } from './bindings.js';
import { factsOfFile } from './module-facts.js';
import { isIdPattern } from './read-code.js';
import type { Use } from './read-uses.js';
import type { Resolver, Side } from './resolver.js';

export interface Bound {
  /** The ids that the code spells out. */
  patterns: string[];
  /** Whether there may be others. */
  isOpen: boolean;
}

/** Ends a trail that leads in a circle. */
const MAX_HOPS = 200;

export function boundOf(use: Use, file: string, resolver: Resolver, side: Side): Bound {
  const bound: Bound = { patterns: [], isOpen: false };
  const pending: Array<{ specifier: string; path: Path; importer: string }> = [];
  const take = ({ texts, imports, isOpen }: Omit<Use, 'offset'>, importer: string): void => {
    for (const { pattern } of texts) {
      if (isIdPattern(pattern)) bound.patterns.push(pattern);
      else bound.isOpen ||= pattern.includes('*');
    }
    bound.isOpen ||= isOpen;
    pending.push(...imports.map((each) => ({ ...each, importer })));
  };

  take(use, file);
  for (const { specifier, path, importer } of pending) {
    if (pending.length > MAX_HOPS) return { ...bound, isOpen: true };
    const [target] = resolver.resolve(specifier, importer, side) ?? [];
    const owner = target && ownerOf(path[0] ?? '', target, resolver, side);
    if (!owner) {
      bound.isOpen = true;
      continue;
    }
    const { reexports, traceExport } = factsOfFile(owner);
    const from = reexports.get(path[0]!);
    if (!from) take(traceExport(path), owner);
    else {
      const start = from.names === 'all' ? [] : from.names;
      pending.push({
        specifier: from.specifier,
        path: [...start, ...path.slice(1)],
        importer: owner,
      });
    }
  }
  return bound;
}

/** The module that exports a name, through any `export *`. */
function ownerOf(name: string, file: string, resolver: Resolver, side: Side): string | undefined {
  const files = new Set([file]);
  for (const each of files) {
    const { ownExports, reexports, stars } = factsOfFile(each);
    if (ownExports.has(name) || reexports.has(name)) return each;
    for (const target of stars.flatMap((star) => resolver.resolve(star, each, side) ?? []))
      files.add(target);
  }
  return undefined;
}
