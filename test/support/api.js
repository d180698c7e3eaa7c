// The public entry points, as TypeScript sees the built package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { repository } from './files.js';

const { exports: entries } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));

export const PUBLIC = Object.entries(entries).filter(
  ([path, entry]) => entry.import && !path.startsWith('./internal/'),
);
const typesOf = (path) => join(repository, path.replace(/\.js$/, '.d.ts'));

const program = ts.createProgram(
  PUBLIC.flatMap(([, entry]) => [entry.import, entry['react-server'] ?? []].flat().map(typesOf)),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, strict: true },
);
export const checker = program.getTypeChecker();

export const exportsOf = (path) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(typesOf(path))))
    .map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1));
