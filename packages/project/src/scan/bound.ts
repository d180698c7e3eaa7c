/** Follows the id of a call into the modules that it comes from. */

import { patternOfKey } from '@ftlkit/core';
import { type Export, exportOf, type Reader, type Unknown, writtenAt } from './definition.js';
import { isIdPattern } from './read-code.js';
import type { Use } from './read-uses.js';
import type { Resolver, Side } from './resolver.js';
import { type Strings, trace, type Trace } from './trace.js';
import { MAKERS } from './translators.js';

export interface Bound {
  /** The ids that the code spells out. */
  patterns: string[];
  /** Whether there may be others. */
  isOpen: boolean;
  /** Where the trail of such another id was lost. */
  unknown?: Unknown;
}

export function boundOf(use: Use, file: string, resolver: Resolver, side: Side): Bound {
  const reader = { resolver, side };
  const { translator } = use;
  if (!translator) {
    const { texts, unknown } = follow(use, file, reader);
    const isVague = texts.some((text) => text.includes('*') && !isIdPattern(text));
    // Wherever a `Message` comes from, a call of `msg` names it, and that call is followed.
    const isOpen = use.kind !== 'message' && (!!unknown || isVague);
    return { patterns: texts.filter((text) => isIdPattern(text)), isOpen, unknown };
  }

  const makers = makersOf(use, file, reader);
  if (!makers.length) return { patterns: [], isOpen: false };
  // It gives the messages themselves, so no net could add one later.
  if (makers.includes('useMessages'))
    return { patterns: side === 'client' ? ['*'] : [], isOpen: false };
  const choices = (part: Followed): string[] => (part.unknown ? ['*'] : part.texts);
  const given = follow(use, file, reader);
  const namespace = translator.namespace && follow(translator.namespace, file, reader);
  // In `t(name ?? '')` the empty key only satisfies the types.
  const asked = choices(given).filter((key) => key || translator.isSubtree);
  const keys = (namespace ? choices(namespace) : ['']).flatMap((start) =>
    asked.map((key) => [start, key].filter(Boolean).join('.')),
  );
  const patterns = keys
    .flatMap((key) => (translator.isSubtree ? [key, `${key}.*`] : key))
    .map(patternOfKey);
  // With an open start, a pattern would fit messages from all over the catalog.
  const isClosed = (pattern: string): boolean => !pattern.startsWith('*');
  const unknown = namespace?.unknown ?? given.unknown;
  return { patterns: patterns.filter(isClosed), isOpen: !patterns.every(isClosed), unknown };
}

/** The functions of `ftlkit/compat` that have made the `t` of a call. */
export const makersOf = ({ translator }: Use, file: string, reader: Reader): string[] =>
  follow({ texts: [], imports: translator?.maker ?? [] }, file, reader).makers;

export interface Followed {
  texts: string[];
  unknown?: Unknown;
  makers: string[];
  /** The exports that the trail went through, each with the trail inside its module. */
  hops: Array<Export & { trace: Trace }>;
}

/** Ends a trail that leads in a circle. */
const MAX_HOPS = 200;

export function follow(start: Strings, file: string, reader: Reader): Followed {
  const found: Followed = { texts: [], makers: [], hops: [] };
  const pending: Array<Strings['imports'][number] & { importer: string }> = [];
  const lose = (at: string, offset: number): void => {
    found.unknown ??= { kind: 'unknown', file: at, offset };
  };
  const take = ({ texts, imports, lostAt }: Strings, importer: string): void => {
    for (const { pattern } of texts) found.texts.push(pattern);
    if (lostAt !== undefined) lose(importer, lostAt);
    pending.push(...imports.map((each) => ({ ...each, importer })));
  };

  take(start, file);
  for (const { specifier, path, importer, offset } of pending) {
    const exported = exportOf(specifier, path, importer, reader);
    if (exported.kind === 'foreign' || pending.length > MAX_HOPS) {
      const isCompat =
        exported.kind === 'foreign' && exported.specifier.startsWith('ftlkit/compat/');
      if (isCompat && MAKERS.test(exported.path.join())) found.makers.push(exported.path[0]!);
      lose(importer, offset);
      continue;
    }
    const { module, node, path: rest } = writtenAt(exported);
    const inside = trace(node, rest, module);
    found.hops.push({ ...exported, trace: inside });
    take(inside, module.file);
  }
  return found;
}
