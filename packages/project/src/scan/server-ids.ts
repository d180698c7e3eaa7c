/** Finds, in the whole app, the ids that only server code names. */

import { createIdMatcher } from '@ftlkit/core';
import type { Project } from '../project.js';
import { findSetup } from '../setup.js';
import { boundOf } from './bound.js';
import { reachOf } from './graph.js';
import { formatsOnTheSpot } from './kept-on-server.js';
import { factsOfFile } from './module-facts.js';
import { createResolver } from './resolver.js';
import { listSources } from './sources.js';

export interface ServerIds {
  /** The patterns that server code formats. */
  formatted: string[];
  /** Those that other code names too, as far as they may overlap. */
  shared: string[];
}

const SERVER_IMPORT =
  /^(ftlkit\/(next|node|native|compat\/next-intl\/server)|server-only|next\/headers)$/;

/**
 * `isEntry` tells the files that the framework runs on the server. `named` holds all that any code
 * may use as an id.
 */
export function findServerIds(
  project: Project,
  isEntry: (file: string) => boolean,
): { ids: ServerIds; named: string[]; files: string[]; hasUnreadImport: boolean } {
  const own = listSources(project.root);
  const resolver = createResolver(project);
  const entries = own.filter((file) => {
    const { directive, imports } = factsOfFile(file);
    return (
      directive || isEntry(file) || imports.some(({ specifier }) => SERVER_IMPORT.test(specifier))
    );
  });
  const reach = reachOf(entries, resolver);
  // What no trail leads to may be in the browser all the same.
  const strays = own.filter((file) => !reach.files.has(file));

  const formatted = new Set<string>();
  for (const file of reach.files) {
    if (reach.clientFiles.has(file)) continue;
    for (const use of factsOfFile(file).uses.filter(formatsOnTheSpot))
      for (const pattern of boundOf(use, file, resolver, 'server').patterns) formatted.add(pattern);
  }
  const isFormatted = createIdMatcher([...formatted]);
  const owners = new Set([...formatted].map((id) => id.split('.')[0]));
  const strayIds = strays.flatMap((file) =>
    factsOfFile(file).candidates.flatMap(({ pattern, usedBy }) => (usedBy ? pattern : [])),
  );
  const setup = findSetup(project);
  const setupIds = setup ? reachOf([setup.file], resolver, 'client').ids : [];
  const shared = [...new Set([...reach.ids, ...strayIds, ...setupIds])].filter(
    (id) => id.includes('*') || isFormatted(id) || owners.has(id),
  );
  return {
    ids: { formatted: [...formatted].toSorted(), shared: shared.toSorted() },
    named: [...new Set([...formatted, ...reach.ids, ...strayIds])].toSorted(),
    files: [...reach.files, ...strays],
    hasUnreadImport: reach.gaps.some(({ kind }) => kind === 'import'),
  };
}
