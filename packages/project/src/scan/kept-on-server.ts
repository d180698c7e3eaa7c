/**
 * Finds the strings that server code formats as ids, and that go nowhere else. Any other string in
 * server code may be on its way to a Client Component, so its message has to reach the browser.
 */

import { type Binding, membersAfter, overlap, type Path } from './bindings.js';
import { follow, makersOf } from './bound.js';
import { type CodeModule, moduleOf } from './code-module.js';
import { type Export, exportOf, type Reader } from './definition.js';
import { factsOfFile } from './module-facts.js';
import type { Use } from './read-uses.js';
import type { Place } from './syntax.js';

export const placeKey = (file: string, offset: number): string => `${file}:${offset}`;

/** Whether a call formats its message where the call stands. */
export const formatsOnTheSpot = ({ kind }: Use): boolean => kind !== 'client' && kind !== 'name';

/** Gives a `placeKey` for each such string. `files` are all those whose code runs. */
export function keptOnServer(
  files: string[],
  clientFiles: Set<string>,
  reader: Reader,
): Set<string> {
  const calls = files.flatMap((file) =>
    factsOfFile(file)
      .uses.filter(
        (use) => formatsOnTheSpot(use) && (!use.translator || makersOf(use, file, reader).length),
      )
      .map((use) => ({ file, use, hops: follow(use, file, reader).hops })),
  );
  // A mention of a name is harmless if it lies on the trail of some call's id.
  const onTrails = new Set(
    calls.flatMap(({ file, use, hops }) => [
      ...use.mentions.map((offset) => placeKey(file, offset)),
      ...hops.flatMap((hop) => hop.trace.mentions.map((offset) => placeKey(hop.file, offset))),
    ]),
  );
  const strayMentions = (binding: Binding, module: CodeModule): Place[] =>
    module
      .mentionsOf(binding)
      .filter(({ node }) => !onTrails.has(placeKey(module.file, node.start)))
      .filter(({ parent }) => !parent!.node.type.startsWith('Export'));

  const verdicts = new Map<string, boolean>();
  function isHandedOn(hop: Export): boolean {
    const key = JSON.stringify([hop.file, hop.path]);
    if (!verdicts.has(key))
      verdicts.set(
        key,
        files.some((file) => handsOn(file, hop)),
      );
    return verdicts.get(key)!;
  }
  /** Whether a file does anything with an export but format it. */
  function handsOn(file: string, hop: Export): boolean {
    const leadsToHop = (specifier: string, path: Path): boolean => {
      const found = exportOf(specifier, path, file, reader);
      return found.kind === 'export' && found.file === hop.file && overlap(found.path, hop.path);
    };
    const mayImport = factsOfFile(file).imports.some(({ specifier, names }) =>
      leadsToHop(specifier, names === 'all' ? hop.path : names),
    );
    const module = mayImport ? moduleOf(file) : undefined;
    return !!module?.bindings.some(
      (binding) =>
        binding.origin?.type === 'Import' &&
        strayMentions(binding, module).some((mention) => {
          const path = [...binding.path, ...membersAfter(mention)];
          return leadsToHop(
            (binding.origin as { specifier: string }).specifier,
            path.length ? path : hop.path,
          );
        }),
    );
  }

  const kept = new Set<string>();
  for (const { file, use, hops } of calls.filter((call) => !clientFiles.has(call.file))) {
    for (const offset of use.consumed) kept.add(placeKey(file, offset));
    const ownExports = use.exported.map((path): Export => ({ kind: 'export', file, path }));
    const escapesInHop = hops.some(({ file: owner, trace }) =>
      [...trace.bindings].some(
        ([binding, path]) =>
          binding.origin?.type !== 'Import' &&
          strayMentions(binding, moduleOf(owner)).some((mention) =>
            overlap(membersAfter(mention), path),
          ),
      ),
    );
    if (!use.staysHere || escapesInHop || [...ownExports, ...hops].some(isHandedOn)) continue;
    for (const { offset } of use.texts) kept.add(placeKey(file, offset));
    for (const hop of hops)
      for (const { offset } of hop.trace.texts) kept.add(placeKey(hop.file, offset));
  }
  return kept;
}
