/** Points imports at `ftlkit/compat`, and takes away those that an edit has left unused. */

import type { Node } from 'oxc-parser';
import { listSources, MDX_FILE } from '@ftlkit/project';
import { nameOf, type NodeOf, type Source, stringOf } from '../edit/source.js';
import { specifiersIn } from '../edit/specifiers.js';
import type { Migration } from './migration.js';

/** By the library's entry point: ours, and the names that it has. */
export type Replacements = Record<string, { to: string; names: RegExp }>;

/** Gives whether all could be replaced. */
export function replaceImports(
  migration: Migration,
  library: RegExp,
  replacements: Replacements,
): boolean {
  let isComplete = true;
  const leave = (source: Source, node: Node, text: string): void => {
    isComplete = false;
    migration.leave(source, node, text);
  };
  const quoted = RegExp(`['"\`]${library.source.replace(/^\^/, '')}`);
  migration.edit(quoted, 'imports', (source) => {
    const augmented = source.all('TSModuleDeclaration').map(({ id }) => id as Node);
    const types = source
      .all('TSImportType')
      .flatMap((node) => source.all('Literal', node).slice(0, 1));
    for (const node of new Set([...specifiersIn(source), ...augmented, ...types])) {
      const from = stringOf(node) ?? '';
      if (!library.test(from)) continue;
      const replacement = replacements[from];
      const declaration = source.parentOf(node);
      const items: Node[] = 'specifiers' in declaration ? declaration.specifiers : [];
      const lacking = items.filter((item) => !replacement?.names.test(importedName(item)));
      if (!replacement)
        leave(source, node, `ftlkit has nothing in the place of "${from}": remove this import`);
      else
        for (const item of lacking)
          leave(
            source,
            item,
            `ftlkit/compat has no ${importedName(item)}, so it still comes from "${from}": see docs/migrating.md`,
          );
      if (!replacement || (lacking.length && lacking.length === items.length)) continue;

      source.edits.update(node.start + 1, node.end - 1, replacement.to);
      if (!lacking.length) continue;
      const head = /^\w+( type)?/.exec(source.textOf(declaration))![0];
      const list = (all: Node[]): string => all.map((item) => source.textOf(item)).join(', ');
      source.edits.update(
        items[0]!.start,
        items.at(-1)!.end,
        list(items.filter((item) => !lacking.includes(item))),
      );
      source.edits.appendLeft(
        declaration.end,
        `${source.newline}${head} { ${list(lacking)} } from ${source.quote(from)}${source.semicolon}`,
      );
    }
  });
  return !leaveMdxImports(migration, replacements) && isComplete;
}

/** Gives whether there are any. An import in a block of code is only shown. */
function leaveMdxImports(migration: Migration, replacements: Replacements): boolean {
  const files = migration.folders.flatMap(listSources).filter((file) => MDX_FILE.test(file));
  const found = files.flatMap((file) => {
    const text = migration.plan.read(file);
    return [...text.matchAll(/^(```+|~~~+)[^]*?^\1|^(?:import|\}).* from ['"](.*)['"]/gm)]
      .filter(([, , from]) => from && Object.hasOwn(replacements, from))
      .map(({ index, 2: from }) => ({ file, text, start: index, to: replacements[from!]!.to }));
  });
  for (const place of found) migration.leave(place, place, `import this from "${place.to}"`);
  return found.length > 0;
}

function importedName(item: Node): string {
  if (item.type === 'ImportSpecifier') return nameOf(item.imported)!;
  if (item.type === 'ExportSpecifier') return nameOf(item.local)!;
  return item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

/** What a file calls an export of a module. */
export function localName(source: Source, from: RegExp, name: string): string | undefined {
  const declarations = source
    .all('ImportDeclaration')
    .filter((each) => from.test(each.source.value));
  return declarations
    .flatMap(({ specifiers }) => specifiers)
    .find((item) => importedName(item) === name)?.local.name;
}

export const callsOf = (
  source: Source,
  name: string | undefined,
): Array<NodeOf<'CallExpression'>> =>
  source.all('CallExpression').filter(({ callee }) => !!name && nameOf(callee) === name);

/** Removes an import if every use of it lies in the code that is being removed. */
export function removeImportOf(source: Source, name: string, removed: Node[]): void {
  for (const declaration of source.all('ImportDeclaration')) {
    const item = declaration.specifiers.find(({ local }) => local.name === name);
    const isGone = (use: Node): boolean =>
      removed.some(({ start, end }) => start <= use.start && use.end <= end);
    if (!item || !source.otherUsesOf(item.local).every(isGone)) continue;
    if (declaration.specifiers.length === 1) source.removeStatement(declaration);
    else if (declaration.specifiers.every(({ type }) => type === 'ImportSpecifier'))
      source.removeItem(item, declaration.specifiers);
  }
}
