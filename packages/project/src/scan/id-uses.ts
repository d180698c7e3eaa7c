/** Where the code names messages, and which of its strings are nothing but ids. */

import { idOfKey } from '@ftlkit/core';
import { boundOf, follow } from './bound.js';
import { keptOnServer, placeKey } from './kept-on-server.js';
import { factsOfFile } from './module-facts.js';
import type { Resolver } from './resolver.js';

/** A string that reaches a call as its id, or as its key below `namespace`. */
export interface IdString {
  file: string;
  offset: number;
  text: string;
  id: string;
  /** Set for a key of next-intl's. It is empty at the top level. */
  namespace?: string;
  /** False if the code may also use the string as something else. */
  isOnlyId: boolean;
}

export interface IdUse {
  file: string;
  offset: number;
  /** The ids that the call may get, with `*` for each part that is not spelled out. */
  patterns: string[];
  strings: IdString[];
}

export function findIdUses(files: string[], resolver: Resolver): IdUse[] {
  const reader = { resolver, side: 'server' } as const;
  const onlyIds = keptOnServer(files, new Set(), reader, () => true);
  return files.flatMap((file) =>
    factsOfFile(file).uses.flatMap((use): IdUse | [] => {
      const { patterns } = boundOf(use, file, resolver, 'server');
      if (!patterns.length) return [];
      const given = use.translator?.namespace;
      const namespaces = given ? follow(given, file, reader).texts : [use.translator && ''];
      const trails = [{ file, trace: use }, ...follow(use, file, reader).hops];
      const strings = trails.flatMap((trail) =>
        trail.trace.texts.flatMap(({ pattern: text, offset }) =>
          namespaces.map((namespace) => ({
            file: trail.file,
            offset,
            text,
            namespace,
            id:
              namespace === undefined ? text : idOfKey([namespace, text].filter(Boolean).join('.')),
            isOnlyId: onlyIds.has(placeKey(trail.file, offset)),
          })),
        ),
      );
      return { file, offset: use.offset, patterns, strings };
    }),
  );
}
