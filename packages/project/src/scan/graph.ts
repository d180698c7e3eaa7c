/** Follows a file's imports, and gathers the ids that the client code among them can ask for. */

import { readFileSync } from 'node:fs';
import { boundOf, follow } from './bound.js';
import { keptOnServer, placeKey } from './kept-on-server.js';
import { factsOfFile, type ModuleFacts } from './module-facts.js';
import { MDX_FILE, SOURCE_FILE } from './parse.js';
import type { Import, Names } from './read-links.js';
import type { Use } from './read-uses.js';
import type { Strings } from './trace.js';
import type { Resolver, Side } from './resolver.js';

/** A place beyond which the scanner cannot know what is formatted. */
export interface Gap {
  file: string;
  offset: number;
  kind: 'id' | 'import';
  /** Whether it may concern another assembly than the main one. */
  isForAllAssemblies: boolean;
}

export interface Reach {
  ids: Set<string>;
  /** Templates that no call is seen to get. They count only where there is a gap for them to fill. */
  looseTemplates: Set<string>;
  gaps: Gap[];
  /** The files whose code runs in the browser. */
  clientFiles: Set<string>;
  /** Every file that was read. */
  files: Set<string>;
  /** Those of them whose code runs: not what a barrel offers beside the wanted names. */
  runFiles: Set<string>;
  /** The entry points of ftlkit that are imported. */
  entryPoints: Set<string>;
  pinsLocale: boolean;
  asyncHook?: { file: string; offset: number };
}

interface Visit {
  file: string;
  importerSide: Side;
  /** The exports that are wanted of it. */
  names: Names;
}

export function reachOf(entries: string[], resolver: Resolver, entrySide: Side = 'server'): Reach {
  const reach: Reach = {
    ids: new Set(),
    files: new Set(),
    runFiles: new Set(),
    entryPoints: new Set(),
    looseTemplates: new Set(),
    gaps: [],
    clientFiles: new Set(),
    pinsLocale: false,
  };
  const pending = entries.map((file): Visit => ({ file, importerSide: entrySide, names: 'all' }));
  const done = new Set<string>();
  function isFirstVisit(...parts: string[]): boolean {
    const key = parts.join('\n');
    if (done.has(key)) return false;
    done.add(key);
    return true;
  }

  for (const { file, importerSide, names } of pending) {
    reach.files.add(file);
    const facts = factsOfFile(file);
    const side = sideOf(facts, importerSide);
    const follow = ({ specifier, names: wanted }: Import, filter?: RegExp): void => {
      if (/^ftlkit(\/|$)/.test(specifier)) reach.entryPoints.add(specifier);
      const targets = resolver.resolve(specifier, file, side, filter);
      if (!targets) {
        const offset = Math.max(0, readFileSync(file, 'utf8').indexOf(specifier));
        reach.gaps.push({ file, offset, kind: 'import', isForAllAssemblies: true });
      }
      for (const target of targets ?? []) {
        if (isFirstVisit(target, side, String(wanted)))
          pending.push({ file: target, importerSide: side, names: wanted });
      }
    };

    const { passedOn, runsOwnCode } = divide(facts, SOURCE_FILE.test(file) ? names : 'all');
    for (const each of passedOn) follow(each);
    if (!runsOwnCode || !isFirstVisit(file, side)) continue;
    reach.runFiles.add(file);
    for (const each of facts.imports) follow(each);
    for (const { specifier, filter } of facts.dynamicImports)
      follow({ specifier, names: 'all' }, filter);
    if (MDX_FILE.test(file) && resolver.mdxComponents)
      follow({ specifier: resolver.mdxComponents, names: 'all' });
    if (side === 'client') reach.clientFiles.add(file);
  }

  const kept = keptOnServer([...reach.runFiles], reach.clientFiles, { resolver, side: 'server' });
  for (const file of reach.runFiles) absorb(reach, file, kept, resolver);
  return reach;
}

function sideOf({ directive }: ModuleFacts, importerSide: Side): Side {
  if (!directive) return importerSide;
  return directive === 'use client' ? 'client' : 'server';
}

/** Of a barrel, only the modules behind the wanted names count. */
function divide(facts: ModuleFacts, names: Names): { passedOn: Import[]; runsOwnCode: boolean } {
  const { reexports, stars, ownExports } = facts;
  if (names === 'all') {
    const starred = stars.map((specifier): Import => ({ specifier, names }));
    return { passedOn: [...reexports.values(), ...starred], runsOwnCode: true };
  }
  const elsewhere = names.filter((name) => !reexports.has(name) && !ownExports.has(name));
  const starred = elsewhere.length
    ? stars.map((specifier) => ({ specifier, names: elsewhere }))
    : [];
  const isCommonJs = !reexports.size && !stars.length && !ownExports.size;
  return {
    passedOn: [...names.flatMap((name) => reexports.get(name) ?? []), ...starred],
    runsOwnCode: isCommonJs || names.some((name) => ownExports.has(name)),
  };
}

function absorb(reach: Reach, file: string, kept: Set<string>, resolver: Resolver): void {
  const facts = factsOfFile(file);
  const isKept = ({ offset }: { offset: number }): boolean => kept.has(placeKey(file, offset));
  for (const { pattern } of facts.candidates.filter((each) => !isKept(each))) {
    if (!pattern.includes('*')) reach.ids.add(pattern);
    // One that starts open, as `${id}-cta` does, fits messages from all over the catalog.
    else if (!pattern.startsWith('*')) reach.looseTemplates.add(pattern);
  }
  reach.pinsLocale ||= facts.pinsLocale;
  if (facts.asyncHookOffset !== undefined)
    reach.asyncHook ??= { file, offset: facts.asyncHookOffset };

  // A `Message` that server code names is for the browser too, unless the server alone formats it.
  function isHandedOn(use: Use): boolean {
    if (use.kind !== 'name') return false;
    const { hops, unknown } = follow(use, file, { resolver, side: 'server' });
    const isKeptIn = (at: string, { texts }: Strings): boolean =>
      texts.every(({ offset }) => kept.has(placeKey(at, offset)));
    return !!unknown || !isKeptIn(file, use) || !hops.every((hop) => isKeptIn(hop.file, hop.trace));
  }
  for (const use of reach.clientFiles.has(file) ? facts.uses : facts.uses.filter(isHandedOn)) {
    const { patterns, isOpen } = boundOf(use, file, resolver, 'client');
    for (const pattern of patterns) reach.ids.add(pattern);
    if (isOpen)
      reach.gaps.push({
        file,
        offset: use.offset,
        kind: 'id',
        isForAllAssemblies: facts.namesAssembly,
      });
  }
}
