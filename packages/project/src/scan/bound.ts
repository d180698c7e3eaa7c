/** Follows the id of a call into the modules that it comes from. */

import { patternOfKey } from '@ftlkit/core';
import type { Path } from './bindings.js';
import { factsOfFile } from './module-facts.js';
import { isIdPattern } from './read-code.js';
import { MAKERS } from './read-translators.js';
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
  const follow = (start: Omit<Use, 'offset'>): Followed => followTexts(start, file, resolver, side);
  const { translator } = use;
  if (!translator) {
    const { texts, isOpen } = follow(use);
    return {
      patterns: texts.filter((text) => isIdPattern(text)),
      isOpen: isOpen || texts.some((text) => text.includes('*') && !isIdPattern(text)),
    };
  }

  const { makers } = follow({ texts: [], imports: translator.maker, isOpen: false });
  if (!makers.length) return { patterns: [], isOpen: false };
  // It gives the messages themselves, so no net could add one later.
  if (makers.includes('useMessages'))
    return { patterns: side === 'client' ? ['*'] : [], isOpen: false };
  const choices = (part: Followed): string[] => (part.isOpen ? ['*'] : part.texts);
  const namespaces = translator.namespace ? choices(follow(translator.namespace)) : [''];
  const keys = namespaces.flatMap((namespace) =>
    choices(follow(use)).map((key) => [namespace, key].filter(Boolean).join('.')),
  );
  const patterns = keys
    .flatMap((key) => (translator.isSubtree ? [key, `${key}.*`] : key))
    .map(patternOfKey);
  // With an open start, a pattern would fit messages from all over the catalog.
  const isClosed = (pattern: string): boolean => !pattern.startsWith('*');
  return { patterns: patterns.filter(isClosed), isOpen: !patterns.every(isClosed) };
}

interface Followed {
  texts: string[];
  isOpen: boolean;
  /** The functions of `ftlkit/compat` that the trail ends at. */
  makers: string[];
}

function followTexts(
  use: Omit<Use, 'offset'>,
  file: string,
  resolver: Resolver,
  side: Side,
): Followed {
  const bound: Followed = { texts: [], isOpen: false, makers: [] };
  const pending: Array<{ specifier: string; path: Path; importer: string }> = [];
  const take = ({ texts, imports, isOpen }: Omit<Use, 'offset'>, importer: string): void => {
    for (const { pattern } of texts) bound.texts.push(pattern);
    bound.isOpen ||= isOpen;
    pending.push(...imports.map((each) => ({ ...each, importer })));
  };

  take(use, file);
  for (const { specifier, path, importer } of pending) {
    if (pending.length > MAX_HOPS) return { ...bound, isOpen: true };
    if (specifier.startsWith('ftlkit/compat/') && MAKERS.test(path.join()))
      bound.makers.push(path[0]!);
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
