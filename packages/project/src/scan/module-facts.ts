/** What slicing and `ftlkit check` need to know of one source file. */

import { readFileSync, statSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { type CodeFacts, readCode } from './read-code.js';
import { type Links, readLinks } from './read-links.js';

export interface ModuleFacts extends CodeFacts, Links {
  directive: 'use client' | 'use server' | undefined;
  hasSyntaxError: boolean;
}

export const SOURCE_FILE = /\.[cm]?[jt]sx?$/;

const cache = new Map<string, { stamp: string; facts: ModuleFacts }>();

export function factsOfFile(file: string): ModuleFacts {
  const { mtimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${size}`;
  if (cache.get(file)?.stamp !== stamp) {
    cache.set(file, { stamp, facts: factsOfSource(file, readFileSync(file, 'utf8')) });
  }
  return cache.get(file)!.facts;
}

function factsOfSource(file: string, source: string): ModuleFacts {
  // Next allows JSX in .js files.
  const lang = /\.[cm]?ts$/.test(file) ? 'ts' : file.endsWith('.tsx') ? 'tsx' : 'jsx';
  const { program, errors } = parseSync(file, source, { lang, preserveParens: false });
  const directives = program.body.map((node) => ('directive' in node ? node.directive : undefined));
  return {
    directive: directives.find((text) => text === 'use client' || text === 'use server'),
    hasSyntaxError: errors.length > 0,
    ...readLinks(program),
    ...readCode(program),
  };
}
