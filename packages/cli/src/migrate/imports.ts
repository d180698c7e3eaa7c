/** Points imports at `ftlkit/compat`, and takes away those that an edit has left unused. */

import type { Node } from 'oxc-parser';
import { listSources, MDX_FILE } from '@ftlkit/project';
import { nameOf, type Source, stringOf } from '../edit/source.js';
import { specifiersIn } from '../edit/specifiers.js';
import type { Item } from './accounts.js';
import type { Migration, Use } from './migration.js';

/** By the library's entry point: ours, and the names that it has. */
export type Replacements = Record<string, { to: string; names: RegExp }>;

const signOf = (library: RegExp): RegExp => RegExp(`['"\`]${library.source.replace(/^\^/, '')}`);

/** The strings that name the library as a module, also in types and mocks. */
function specifiersOf(library: RegExp, source: Source): Node[] {
  const augmented = source.all('TSModuleDeclaration').map(({ id }) => id as Node);
  const types = source
    .all('TSImportType')
    .flatMap((node) => source.all('Literal', node).slice(0, 1));
  return [...new Set([...specifiersIn(source), ...augmented, ...types])].filter((node) =>
    library.test(stringOf(node) ?? ''),
  );
}

/** What the files take from the library, as the plan has them so far. */
export function usesOf(library: RegExp, migration: Migration): Use[] {
  const inCode = migration.sourcesWith(signOf(library)).flatMap((source) => {
    const { file } = source;
    if (source.fault) return { file, from: '', name: 'in a file that does not parse' };
    return specifiersOf(library, source).flatMap((node) => {
      const declaration = source.parentOf(node);
      const names = 'specifiers' in declaration ? declaration.specifiers.map(importedName) : [];
      return (names.length ? names : ['*']).map((name) => ({ file, from: stringOf(node)!, name }));
    });
  });
  return [
    ...inCode,
    ...mdxImports(library, migration).map(({ file, from }) => ({ file, from, name: '*' })),
  ];
}

/** Returns whether the app no longer imports the library. */
export function replaceImports(
  migration: Migration,
  library: RegExp,
  replacements: Replacements,
): boolean {
  const leave = migration.leave.bind(migration);
  migration.edit(signOf(library), 'imports', (source) => {
    for (const node of specifiersOf(library, source)) {
      const from = stringOf(node)!;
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
            `ftlkit/compat has no ${importedName(item)}, so it still comes from "${from}": see ftlkit's guide to migrating`,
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
  for (const place of mdxImports(library, migration))
    leave(place, place, `import this from "${replacements[place.from]?.to ?? 'ftlkit'}"`);

  // The books are closed from the files as they will be, and not from what the edits meant to do.
  const left = usesOf(library, migration);
  for (const use of migration.uses) {
    const isLeft = left.some(
      ({ file, from, name }) => file === use.file && from === use.from && name === use.name,
    );
    if (!isLeft || migration.hasListed(use.file))
      migration.accounts.settle(itemOf(use), isLeft ? 'listed' : 'carried');
  }
  return !left.length;
}

export const itemOf = ({ file, from, name }: Use): Item => ({
  kind: 'import',
  file,
  name: `${from} ${name}`,
});

/** An import in a block of code is only shown. */
function mdxImports(
  library: RegExp,
  migration: Migration,
): Array<{ file: string; text: string; start: number; from: string }> {
  const files = migration.folders.flatMap(listSources).filter((file) => MDX_FILE.test(file));
  return files.flatMap((file) => {
    const text = migration.plan.read(file);
    return [...text.matchAll(/^(```+|~~~+)[^]*?^\1|^(?:import|\}).* from ['"](.*)['"]/gm)]
      .filter(([, , from]) => from && library.test(from))
      .map(({ index, 2: from }) => ({ file, text, start: index, from: from! }));
  });
}

function importedName(item: Node): string {
  if (item.type === 'ImportSpecifier') return nameOf(item.imported)!;
  if (item.type === 'ExportSpecifier') return nameOf(item.local)!;
  return item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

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
