/** Resolves imports as the app's bundler would, as far as they lead to code that can use messages. */

import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { createIdMatcher } from '@ftlkit/core';
import { listFiles } from '../files.js';
import type { Project } from '../project.js';
import { SOURCE_FILE } from './module-facts.js';

export type Side = 'server' | 'client';

export interface Resolver {
  /** The source files that an import stands for, or nothing if it does not resolve. */
  resolve(specifier: string, importer: string, side: Side): string[] | undefined;
  tsconfig: string | undefined;
}

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs', '.mts', '.cts', '.json'];
const FRAMEWORK = /^(next|react|react-dom|ftlkit|server-only|client-only)(\/|$)/;

export function createResolver({ root, aliases }: Project): Resolver {
  const tsconfig = ['tsconfig.json', 'jsconfig.json']
    .map((name) => join(root, name))
    .find(existsSync);
  const alias = Object.entries(aliases).map(([name, target]) => [
    name,
    [target.startsWith('.') ? resolve(root, target) : target],
  ]);
  const factoryFor = (conditions: string[]): ResolverFactory =>
    new ResolverFactory({
      extensions: EXTENSIONS,
      extensionAlias: {
        '.js': ['.js', '.ts', '.tsx'],
        '.jsx': ['.jsx', '.tsx'],
        '.mjs': ['.mjs', '.mts'],
      },
      conditionNames: [...conditions, 'import', 'module', 'default'],
      mainFields: ['module', 'main'],
      alias: Object.fromEntries(alias),
      ...(tsconfig && { tsconfig: { configFile: tsconfig } }),
    });
  const factories = {
    server: factoryFor(['react-server', 'node']),
    client: factoryFor(['browser']),
  };

  const resolveImport: Resolver['resolve'] = (specifier, importer, side) => {
    if (FRAMEWORK.test(specifier) || isBuiltin(specifier)) return [];
    if (specifier.includes('*')) return expand(specifier, importer, factories[side]);
    const { path } = factories[side].sync(dirname(importer), specifier.replace(/\?.*/, ''));
    if (!path) return undefined;
    return SOURCE_FILE.test(path) && canUseMessages(path) ? [path] : [];
  };
  return { resolve: resolveImport, tsconfig };
}

/** For a template such as `./widgets/${name}`, the bundler takes every file that fits. */
function expand(specifier: string, importer: string, factory: ResolverFactory): string[] {
  const base = specifier.slice(0, specifier.lastIndexOf('/', specifier.indexOf('*')));
  if (!base) return [];
  const folder = base.startsWith('.')
    ? resolve(dirname(importer), base)
    : factory.cloneWithOptions({ resolveToContext: true }).sync(dirname(importer), base).path;
  if (!folder) return [];
  const fits = createIdMatcher([specifier, `${specifier}.*`, `${specifier}/index.*`]);
  const names = listFiles(folder).filter((name) => SOURCE_FILE.test(name) && fits(base + name));
  return names.map((name) => join(folder, name));
}

const dependsOnFtlkit = new Map<string, boolean>();

/** The app's own code and its workspaces can; an installed package only if it depends on ftlkit. */
function canUseMessages(file: string): boolean {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  if (!folder) return true;
  if (!dependsOnFtlkit.has(folder)) {
    const manifest = join(folder, 'package.json');
    dependsOnFtlkit.set(
      folder,
      existsSync(manifest) && /"ftlkit"\s*:/.test(readFileSync(manifest, 'utf8')),
    );
  }
  return dependsOnFtlkit.get(folder)!;
}
