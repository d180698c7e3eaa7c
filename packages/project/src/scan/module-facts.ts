/** What slicing and `ftlkit check` need to know of one source file. */

import { statSync } from 'node:fs';
import type { Node, Program } from 'oxc-parser';
import { type FindBinding, type Path, readBindings } from './bindings.js';
import { parseFile } from './parse.js';
import { type CodeFacts, readCode } from './read-code.js';
import { type Links, readLinks } from './read-links.js';
import { keyOf, placesIn } from './syntax.js';
import { trace, type Trace } from './trace.js';

export interface ModuleFacts extends CodeFacts, Links {
  directive: 'use client' | 'use server' | undefined;
  hasSyntaxError: boolean;
  /** The strings at a path that starts with one of `ownExports`. */
  traceExport(path: Path): Trace;
}

const cache = new Map<string, { stamp: string; facts: ModuleFacts }>();

export function factsOfFile(file: string): ModuleFacts {
  const { mtimeMs, size } = statSync(file);
  const stamp = `${mtimeMs} ${size}`;
  if (cache.get(file)?.stamp !== stamp) cache.set(file, { stamp, facts: readFacts(file) });
  return cache.get(file)!.facts;
}

function readFacts(file: string): ModuleFacts {
  const { program, source, isData, hasSyntaxError } = parseFile(file);
  const directives = program.body.map((node) => ('directive' in node ? node.directive : undefined));
  return {
    directive: directives.find((text) => text === 'use client' || text === 'use server'),
    hasSyntaxError,
    traceExport: exportTracer(file),
    ...readLinks(program),
    ...readCode(program, source, isData),
  };
}

/** Few modules are ever asked, so it parses the file again, and no other keeps its tree. */
function exportTracer(file: string): ModuleFacts['traceExport'] {
  let tree: { program: Program; findBinding: FindBinding } | undefined;
  return ([name, ...path]) => {
    if (!tree) {
      const { program } = parseFile(file);
      tree = { program, findBinding: readBindings(program, placesIn(program)) };
    }
    return trace(exported(tree.program, name!), path, tree.findBinding);
  };
}

function exported({ body }: Program, name: string): Node {
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') return node.declaration;
    if (node.type !== 'ExportNamedDeclaration') continue;
    const item = node.specifiers.find((each) => keyOf(each.exported, false) === name);
    if (item) return item.local;
  }
  // Before the first byte, a name can only mean what the module itself declares.
  return { type: 'Identifier', name, start: -1, end: -1 };
}
