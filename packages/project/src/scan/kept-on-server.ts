/**
 * Finds the strings that server code formats as ids, and that go nowhere else. Any other string in
 * server code may be on its way to a Client Component, so its message has to reach the browser.
 */

import { type Binding, membersAfter, overlap, type Path } from './bindings.js';
import { follow, type Followed, makersOf } from './bound.js';
import { type CodeModule, moduleOf } from './code-module.js';
import { type Export, exportOf, type Reader } from './definition.js';
import { factsOfFile } from './module-facts.js';
import { MDX_FILE } from './parse.js';
import type { Use } from './read-uses.js';

export const placeKey = (file: string, offset: number): string => `${file}:${offset}`;

/** Whether a call formats its message where the call stands. */
export const formatsOnTheSpot = ({ kind }: Use): boolean => kind !== 'client' && kind !== 'name';

interface FollowedCall extends Pick<Followed, 'hops'> {
  file: string;
  use: Use;
}

/** Gives a `placeKey` for each such string. `files` are all those whose code runs. */
export function keptOnServer(
  files: string[],
  clientFiles: Set<string>,
  reader: Reader,
  isCounted = formatsOnTheSpot,
): Set<string> {
  const callsIn = (file: string): FollowedCall[] =>
    factsOfFile(file)
      .uses.filter(
        (use) => isCounted(use) && (!use.translator || makersOf(use, file, reader).length),
      )
      .map((use) => ({ file, use, hops: follow(use, file, reader).hops }));
  const kept = new Set<string>();
  // Most apps write their ids in the calls, and never need this.
  let escapes: ((call: FollowedCall) => boolean) | undefined;
  for (const call of files.filter((file) => !clientFiles.has(file)).flatMap(callsIn)) {
    const { file, use, hops } = call;
    for (const offset of use.consumed) kept.add(placeKey(file, offset));
    if (!use.staysHere) continue;
    if (hops.length || use.exported.length) {
      escapes ??= createEscapeTest(files.flatMap(callsIn), files, reader);
      if (escapes(call)) continue;
    }
    for (const { offset } of use.texts) kept.add(placeKey(file, offset));
    for (const hop of hops)
      for (const { offset } of hop.trace.texts) kept.add(placeKey(hop.file, offset));
  }
  return kept;
}

/** The test says whether any module does something else with a call's id than format it. */
function createEscapeTest(
  calls: FollowedCall[],
  files: string[],
  reader: Reader,
): (call: FollowedCall) => boolean {
  // A mention of a name is harmless if it lies on the trail of some call's id.
  const onTrails = new Set(
    calls.flatMap(({ file, use, hops }) => [
      ...use.mentions.map((offset) => placeKey(file, offset)),
      ...hops.flatMap((hop) => hop.trace.mentions.map((offset) => placeKey(hop.file, offset))),
    ]),
  );
  /** The parts of a binding that its other mentions read. Passing an import on as an export reads none. */
  const strayPaths = (binding: Binding, module: CodeModule): Path[] =>
    module
      .mentionsOf(binding)
      .filter(({ node }) => !onTrails.has(placeKey(module.file, node.start)))
      .filter(
        ({ parent }) =>
          binding.origin?.type !== 'Import' || parent!.node.type !== 'ExportSpecifier',
      )
      .map(membersAfter);

  function handsOn({ file, specifier, isOpaque }: Importer, wanted: Export): boolean {
    const leadsThere = (path: Path): boolean => {
      const found = exportOf(specifier, path.length ? path : wanted.path, file, reader);
      return (
        found.kind === 'export' && found.file === wanted.file && overlap(found.path, wanted.path)
      );
    };
    if (isOpaque) return leadsThere([]);
    const module = moduleOf(file);
    return module.bindings
      .filter(({ origin }) => origin?.type === 'Import' && origin.specifier === specifier)
      .some((binding) =>
        strayPaths(binding, module).some((path) => leadsThere([...binding.path, ...path])),
      );
  }

  const importersOf = indexImporters(files, reader);
  return ({ file, use, hops }) => {
    const own = use.exported.map((path): Export => ({ kind: 'export', file, path }));
    const escapesAtHome = hops.some(({ file: owner, trace }) =>
      [...trace.bindings]
        .filter(([{ origin }]) => origin?.type !== 'Import')
        .some(
          ([binding, path]) =>
            binding.isHandedOn ||
            strayPaths(binding, moduleOf(owner)).some((stray) => overlap(stray, path)),
        ),
    );
    return (
      escapesAtHome ||
      [...own, ...hops].some((each) =>
        importersOf(each).some((importer) => handsOn(importer, each)),
      )
    );
  };
}

interface Importer {
  file: string;
  specifier: string;
  /** True where what the file does with the import cannot be read, as in MDX or after `import()`. */
  isOpaque: boolean;
}

function indexImporters(files: string[], reader: Reader): (wanted: Export) => Importer[] {
  const byExport = new Map<string, Importer[]>();
  const ofWholeModules: Importer[] = [];
  for (const file of files) {
    const { imports, dynamicImports } = factsOfFile(file);
    for (const { specifier } of dynamicImports)
      ofWholeModules.push({ file, specifier, isOpaque: true });
    for (const { specifier, names } of imports) {
      const importer = { file, specifier, isOpaque: MDX_FILE.test(file) };
      if (names === 'all') ofWholeModules.push(importer);
      const found = names !== 'all' && exportOf(specifier, names, file, reader);
      if (!found || found.kind !== 'export') continue;
      const key = `${found.file} ${found.path[0]}`;
      byExport.set(key, [...(byExport.get(key) ?? []), importer]);
    }
  }
  // Installed packages hold none of the app's ids.
  const ofOwn = ofWholeModules.filter(
    ({ specifier, file }) => reader.resolver.resolve(specifier, file, reader.side)?.length,
  );
  return ({ file, path }) => [...(byExport.get(`${file} ${path[0]}`) ?? []), ...ofOwn];
}
