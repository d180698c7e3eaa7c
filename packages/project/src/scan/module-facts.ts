/** What slicing and `ftlkit check` need to know of one source file. */

import { parseFile } from './parse.js';
import { type CodeFacts, readCode } from './read-code.js';
import { type Links, readLinks } from './read-links.js';
import { stampOf } from './unsaved.js';

export interface ModuleFacts extends CodeFacts, Links {
  directive: 'use client' | 'use server' | undefined;
  hasSyntaxError: boolean;
}

const cache = new Map<string, { stamp: string; facts: ModuleFacts }>();

export function factsOfFile(file: string): ModuleFacts {
  const stamp = stampOf(file);
  if (cache.get(file)?.stamp !== stamp) cache.set(file, { stamp, facts: readFacts(file) });
  return cache.get(file)!.facts;
}

function readFacts(file: string): ModuleFacts {
  const { program, source, isData, hasSyntaxError } = parseFile(file);
  const directives = program.body.map((node) => ('directive' in node ? node.directive : undefined));
  return {
    directive: directives.find((text) => text === 'use client' || text === 'use server'),
    hasSyntaxError,
    ...readLinks(program),
    ...readCode(program, source, isData),
  };
}
