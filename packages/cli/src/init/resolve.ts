/** Follows an app's imports, as they are before anything moves. */

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { SOURCE_FILE } from '@ftlkit/project';
import { Source, stringOf } from '../edit/source.js';
import { specifiersIn } from '../edit/specifiers.js';

export class Imports {
  readonly #resolvers: ResolverFactory[];
  readonly #imported = new Map<string, string[]>();

  constructor(root: string) {
    const configFile = ['tsconfig.json', 'jsconfig.json']
      .map((name) => join(root, name))
      .find(existsSync);
    const options = {
      extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs', '.mts', '.cts', '.json', '.d.ts'],
      extensionAlias: { '.js': ['.js', '.ts', '.tsx'], '.jsx': ['.jsx', '.tsx'] },
      conditionNames: ['import', 'require', 'default'],
      symlinks: false,
    };
    // Relative imports still resolve where the tsconfig extends a package that is not installed.
    this.#resolvers = [
      ...(configFile ? [new ResolverFactory({ ...options, tsconfig: { configFile } })] : []),
      new ResolverFactory(options),
    ];
  }

  /** The app's own file that an import stands for. */
  resolve(specifier: string, importer: string): string | undefined {
    // Linked from a checkout, it lies outside node_modules.
    if (/^ftlkit(\/|$)/.test(specifier)) return undefined;
    for (const resolver of this.#resolvers) {
      const { path } = resolver.sync(dirname(importer), specifier.replace(/\?.*/, ''));
      if (path) return /[\\/]node_modules[\\/]/.test(path) ? undefined : path;
    }
    return undefined;
  }

  /** These source files, and all that they import. */
  reach(entries: string[]): Set<string> {
    const reached = new Set(entries.filter((file) => SOURCE_FILE.test(file)));
    for (const file of reached) for (const next of this.#importsOf(file)) reached.add(next);
    return reached;
  }

  #importsOf(file: string): string[] {
    const found =
      this.#imported.get(file) ??
      specifiersIn(new Source(file, readFileSync(file, 'utf8')))
        .flatMap((node) => stringOf(node) ?? [])
        .flatMap((specifier) => this.resolve(specifier, file) ?? [])
        .filter((path) => SOURCE_FILE.test(path));
    this.#imported.set(file, found);
    return found;
  }
}
