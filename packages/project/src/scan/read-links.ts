/** A module's static imports and exports. Those of types alone are left out. */

import type { ModuleExportName, Node, Program } from 'oxc-parser';
import { isFunction } from './syntax.js';

/** Names that are imported, or `all` for a namespace or a dynamic import. */
export type Names = string[] | 'all';

export interface Import {
  specifier: string;
  names: Names;
}

export interface Links {
  imports: Import[];
  /** By exported name: what a barrel only passes on. */
  reexports: Map<string, Import>;
  /** The specifiers of `export * from`. */
  stars: string[];
  /** The exported names that the module defines itself. */
  ownExports: Set<string>;
  /** Whether its default export is a function that is written in it. */
  defaultIsFunction?: boolean;
}

/** The names that a module exports, less those that come through `export *`. */
export const exportsOf = ({ ownExports, reexports }: Links): Set<string> =>
  new Set([...ownExports, ...reexports.keys()]);

const nameOf = (node: ModuleExportName): string => ('name' in node ? node.name : node.value);

export function readLinks({ body }: Program): Links {
  const links: Links = { imports: [], reexports: new Map(), stars: [], ownExports: new Set() };
  const bindings = new Map<string, Import>();

  for (const node of body) {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') continue;
    const specifier = node.source.value;
    if (!node.specifiers.length) links.imports.push({ specifier, names: 'all' });
    for (const item of node.specifiers) {
      if (item.type === 'ImportSpecifier' && item.importKind === 'type') continue;
      const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : 'default';
      const names = item.type === 'ImportNamespaceSpecifier' ? 'all' : [name];
      bindings.set(item.local.name, { specifier, names });
    }
  }
  links.imports.push(...bindings.values());

  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') {
      links.ownExports.add('default');
      links.defaultIsFunction = isOwnFunction(node.declaration, body);
    }
    if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      const specifier = node.source.value;
      if (node.exported) links.reexports.set(nameOf(node.exported), { specifier, names: 'all' });
      else links.stars.push(specifier);
    }
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') continue;
    for (const item of node.specifiers.filter(({ exportKind }) => exportKind !== 'type')) {
      const [local, exported] = [nameOf(item.local), nameOf(item.exported)];
      const from = node.source
        ? { specifier: node.source.value, names: [local] }
        : bindings.get(local);
      if (from) links.reexports.set(exported, from);
      else links.ownExports.add(exported);
    }
    const { declaration } = node;
    const declared =
      declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
    for (const item of declared) {
      if (item && 'id' in item && item.id && !/^TS(Interface|TypeAlias)/.test(item.type))
        addBoundNames(item.id, links.ownExports);
    }
  }
  return links;
}

function isOwnFunction(node: Node, body: Program['body']): boolean {
  if (node.type !== 'Identifier') return isFunction(node);
  return body
    .map((each) => (each.type === 'ExportNamedDeclaration' ? each.declaration : each))
    .some((each) =>
      each?.type === 'VariableDeclaration' && each.kind === 'const'
        ? each.declarations.some(
            ({ id, init }) => isNamed(id, node.name) && init && isFunction(init),
          )
        : each?.type === 'FunctionDeclaration' && isNamed(each.id, node.name),
    );
}

const isNamed = (id: Node | null, name: string): boolean =>
  id?.type === 'Identifier' && id.name === name;

/** Every name that a declaration binds, also by destructuring. */
function addBoundNames(pattern: object, names: Set<string>): void {
  if ('name' in pattern && typeof pattern.name === 'string') return void names.add(pattern.name);
  for (const [key, child] of Object.entries(pattern)) {
    if (child && !['key', 'right', 'typeAnnotation'].includes(key) && typeof child === 'object')
      addBoundNames(child, names);
  }
}
