/** Follows a file's imports, and gathers the ids that the client code among them can ask for. */

import { factsOfFile, type ModuleFacts } from './module-facts.js';
import type { Import, Names } from './read-links.js';
import type { Resolver, Side } from './resolver.js';

export interface Reach {
  ids: Set<string>;
  /** Every file that was read. */
  files: Set<string>;
  /** The entry points of ftlkit that are imported. */
  entryPoints: Set<string>;
  hasUnresolvedImport: boolean;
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
    entryPoints: new Set(),
    hasUnresolvedImport: false,
    pinsLocale: false,
  };
  const pending = entries.map((file): Visit => ({ file, importerSide: entrySide, names: 'all' }));
  const done = new Set<string>();
  const isNew = (...key: string[]): boolean => done.size < done.add(key.join('\n')).size;

  for (const { file, importerSide, names } of pending) {
    reach.files.add(file);
    const facts = factsOfFile(file);
    const side = sideOf(facts, importerSide);
    const follow = ({ specifier, names: wanted }: Import): void => {
      if (/^ftlkit(\/|$)/.test(specifier)) reach.entryPoints.add(specifier);
      const targets = resolver.resolve(specifier, file, side);
      reach.hasUnresolvedImport ||= !targets;
      for (const target of targets ?? []) {
        if (isNew(target, side, String(wanted)))
          pending.push({ file: target, importerSide: side, names: wanted });
      }
    };

    const { passedOn, runsOwnCode } = divide(facts, names);
    passedOn.forEach(follow);
    if (!runsOwnCode || !isNew(file, side)) continue;
    facts.imports.forEach(follow);
    for (const specifier of facts.dynamicImports) follow({ specifier, names: 'all' });
    absorb(reach, facts, file, side);
  }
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

function absorb(reach: Reach, facts: ModuleFacts, file: string, side: Side): void {
  for (const { pattern, usedBy } of facts.candidates) {
    // On the server, a string that is not formatted on the spot may be on its way to the client.
    if (side === 'client' || !usedBy) reach.ids.add(pattern);
  }
  reach.pinsLocale ||= facts.pinsLocale;
  if (facts.asyncHookOffset !== undefined)
    reach.asyncHook ??= { file, offset: facts.asyncHookOffset };
}
