/** Finds the messages that nothing leads to. `check` reports them, and `prune` deletes them. */

import { createIdMatcher, keyOfId } from '@ftlkit/core';
import { type CompiledAssembly, type EntryOutline, withResourceIds } from '@ftlkit/core/node';
import { factsOfFile, type Project } from '@ftlkit/project';
import type { Sources } from './sources.js';

export interface Unused {
  entry: EntryOutline;
  /** False if some call takes ids that the code does not spell out. */
  isCertain: boolean;
}

/** The given ids, and all that their entries refer to in any locale. */
export function withReferenced(
  ids: Iterable<string>,
  { outlines }: Pick<CompiledAssembly, 'outlines'>,
): Set<string> {
  const references = new Map<string, string[]>();
  for (const entry of [...outlines.values()].flat())
    if (entry.references.length)
      references.set(entry.id, [...(references.get(entry.id) ?? []), ...entry.references]);
  const live = new Set(ids);
  for (const id of live) for (const next of references.get(id) ?? []) live.add(next);
  return live;
}

/** Returns a test for whether the code, or `client.include`, may name an entry. */
export function createUseTest(
  name: string,
  assembly: CompiledAssembly,
  sources: Sources,
  project: Project,
): (entry: EntryOutline) => boolean {
  const { include } = withResourceIds(project.client, assembly, project.assemblies[name]!);
  const isNamed = createIdMatcher([
    ...sources.files.flatMap((file) => factsOfFile(file).candidates.map(({ pattern }) => pattern)),
    ...sources.formatted,
    ...include.filter((pattern) => pattern !== '*'),
  ]);
  const isOpen = isOpenFor(name, sources);
  // A key of next-intl's may be put together from a namespace and a last part.
  const isMentioned = (id: string): boolean =>
    sources.mentions(id) ||
    (sources.usesKeys &&
      sources.mentions(
        keyOfId(id)
          ?.split('.')
          .findLast((part) => /\D/.test(part)) ?? id,
      ));
  return ({ id, keys }) => keys.some((key) => isNamed(key.id)) || (isOpen && isMentioned(id));
}

const isOpenFor = (name: string, { openCalls }: Sources): boolean =>
  !!(name === 'default' ? openCalls.main : openCalls.others);

export function findUnused(
  name: string,
  assembly: CompiledAssembly,
  sources: Sources,
  project: Project,
): Unused[] {
  if (!sources.files.length) return [];
  const isUsed = createUseTest(name, assembly, sources, project);
  const entries = assembly.outlines.get(assembly.defaultLocale)!;
  const isKept = (entry: EntryOutline): boolean => entry.id.startsWith('-') || isUsed(entry);
  const live = withReferenced(
    entries.filter(isKept).map(({ id }) => id),
    assembly,
  );
  return entries
    .filter(({ id }) => !live.has(id))
    .map((entry) => ({ entry, isCertain: !isOpenFor(name, sources) }));
}
