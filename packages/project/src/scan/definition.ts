/**
 * The one way to ask what a name in the code stands for. It follows declarations, patterns, imports
 * and re-exports, and runs none of the code. `trace.ts` builds on it to find the strings that an
 * expression may be, and `constant.ts` to find the one value that it must be.
 */

import type { Node, Program } from 'oxc-parser';
import { ANY_MEMBER, type Path } from './bindings.js';
import { type CodeModule, moduleOf } from './code-module.js';
import { factsOfFile } from './module-facts.js';
import type { Resolver, Side } from './resolver.js';
import { keyOf, nameOf, textOf, unwrap } from './syntax.js';

/** Only running the code could tell, because of what stands at this place. */
export interface Unknown {
  kind: 'unknown';
  file: string;
  offset: number;
}

/** The value is what `path` leads to from `node`. */
export interface Written {
  kind: 'written';
  module: CodeModule;
  node: Node;
  path: Path;
}

/** The value comes from a module that is not read, such as an installed package. */
export interface Foreign {
  kind: 'foreign';
  specifier: string;
  path: Path;
}

export interface Reader {
  resolver: Resolver;
  side: Side;
}

type Identifier = Node & { name: string };

/** Takes one step, from a name to the expression that gives its value. `path` leads on from there. */
export function definitionOf(
  { name, start }: Identifier,
  module: CodeModule,
  reader: Reader,
  path: Path = [],
): Written | Foreign | Unknown {
  const binding = module.findBinding(name, start);
  const { file } = module;
  if (!binding) return { kind: 'unknown', file, offset: Math.max(0, start) };
  const { origin, identifier, defaults } = binding;
  const changedAt = module.changeOf(binding);
  if (!origin || defaults.length || changedAt !== undefined)
    return { kind: 'unknown', file, offset: changedAt ?? identifier.start };
  const steps = [...binding.path, ...path];
  if (origin.type !== 'Import') return { kind: 'written', module, node: origin, path: steps };
  const exported = exportOf(origin.specifier, steps, file, reader);
  return exported.kind === 'foreign' ? exported : writtenAt(exported);
}

/** The export of an installed package that an expression stands for, through any aliases. */
export function importOf(
  given: Node,
  module: CodeModule,
  reader: Reader,
  path: Path = [],
  hops = 0,
): Foreign | undefined {
  const node = unwrap(given);
  if (node.type === 'MemberExpression')
    return importOf(node.object, module, reader, [nameOf(node) ?? ANY_MEMBER, ...path], hops);
  if (node.type === 'CallExpression' && nameOf(node.callee) === 'require') {
    const specifier = node.arguments[0] && textOf(node.arguments[0]);
    return specifier ? { kind: 'foreign', specifier, path } : undefined;
  }
  if (!node.type.endsWith('Identifier') || hops > MAX_HOPS) return undefined;
  const found = definitionOf(node as Identifier, module, reader, path);
  if (found.kind === 'written')
    return importOf(found.node, found.module, reader, found.path, hops + 1);
  return found.kind === 'foreign' ? found : undefined;
}

/** A module's own export. `path` starts with its name. */
export interface Export {
  kind: 'export';
  file: string;
  path: Path;
}

/** Ends a trail of re-exports that leads in a circle. */
const MAX_HOPS = 100;

/** Finds the module that defines what an import names, through any re-exports. */
export function exportOf(
  specifier: string,
  path: Path,
  importer: string,
  reader: Reader,
): Export | Foreign {
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const [target] = reader.resolver.resolve(specifier, importer, reader.side) ?? [];
    // A bundler gives the fields of JSON as named exports too.
    if (target?.endsWith('.json') && path[0] !== 'default')
      return { kind: 'export', file: target, path: ['default', ...path] };
    const owner = target && ownerOf(path[0] ?? '', target, reader);
    if (!owner) break;
    const from = factsOfFile(owner).reexports.get(path[0]!);
    if (!from) return { kind: 'export', file: owner, path };
    [specifier, importer] = [from.specifier, owner];
    path = [...(from.names === 'all' ? [] : from.names), ...path.slice(1)];
  }
  return { kind: 'foreign', specifier, path };
}

/** The module that exports a name, through any `export *`. */
function ownerOf(name: string, file: string, { resolver, side }: Reader): string | undefined {
  const files = new Set([file]);
  for (const each of files) {
    const { ownExports, reexports, stars } = factsOfFile(each);
    if (ownExports.has(name) || reexports.has(name)) return each;
    for (const target of stars.flatMap((star) => resolver.resolve(star, each, side) ?? []))
      files.add(target);
  }
  return undefined;
}

export function writtenAt({ file, path: [name, ...path] }: Export): Written {
  const module = moduleOf(file);
  return { kind: 'written', module, node: exportedNode(module.program, name!), path };
}

function exportedNode({ body }: Program, name: string): Node {
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') return node.declaration;
    if (node.type !== 'ExportNamedDeclaration') continue;
    const item = node.specifiers.find((each) => keyOf(each.exported, false) === name);
    if (item) return item.local;
  }
  // Before the first byte, a name can only mean what the module itself declares.
  return { type: 'Identifier', name, start: -1, end: -1 };
}
