/** Resolves imports as the app's bundler would, as far as they lead to code that can use messages. */

import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { createIdMatcher } from '@ftlkit/core';
import { listFiles } from '../files.js';
import type { Project } from '../project.js';
import { isReadable } from './parse.js';

export type Side = 'server' | 'client';

export interface Resolver {
  /** The source files that an import stands for, or nothing if it does not resolve. */
  resolve(specifier: string, importer: string, side: Side, filter?: RegExp): string[] | undefined;
  tsconfig: string | undefined;
  /** The file that every MDX module gets its components from. */
  mdxComponents: string | undefined;
}

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.cjs', '.mts', '.cts', '.json'];
const FRAMEWORK = /^(next|react|react-dom|styled-jsx|ftlkit|server-only|client-only)(\/|$)/;
/** Whether these resolve does not matter: URLs, virtual modules, styles and media. */
const NO_CODE = /^\w{2,}:|\.(s?[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|wasm|node)$/;

export function createResolver({ root, resolution }: Project): Resolver {
  const firstOf = (names: string[]): string | undefined =>
    names.map((name) => join(root, name)).find(existsSync);
  const tsconfig = firstOf(['tsconfig.json', 'jsconfig.json']);
  const mdxComponents = firstOf(
    ['.', 'src'].flatMap((folder) =>
      EXTENSIONS.map((ending) => `${folder}/mdx-components${ending}`),
    ),
  );
  const aliasesOn = (side: Side): Array<[string, string[]]> =>
    Object.entries(resolution.aliases[side]).map(([name, targets]) => [
      name,
      targets.map((target) => (target.startsWith('.') ? resolve(root, target) : target)),
    ]);
  const factoryFor = (side: Side, conditions: string[]): ResolverFactory =>
    new ResolverFactory({
      extensions: [...resolution.extensions, ...EXTENSIONS],
      extensionAlias: {
        '.js': ['.js', '.ts', '.tsx'],
        '.jsx': ['.jsx', '.tsx'],
        '.mjs': ['.mjs', '.mts'],
      },
      conditionNames: [...conditions, 'import', 'module', 'default'],
      mainFields: ['module', 'main'],
      alias: Object.fromEntries(aliasesOn(side)),
      ...(tsconfig && { tsconfig: { configFile: tsconfig } }),
    });
  const factories = {
    server: factoryFor('server', ['react-server', 'node']),
    client: factoryFor('client', ['browser']),
  };

  const resolveImport: Resolver['resolve'] = (specifier, importer, side, filter) => {
    const request = specifier.replace(/\?.*/, '');
    if (FRAMEWORK.test(request) || NO_CODE.test(request) || isBuiltin(request)) return [];
    if (request.includes('*')) return expand(request, importer, factories[side], filter);
    const { path } = factories[side].sync(dirname(importer), request);
    if (!path) return undefined;
    return isReadable(path) && canUseMessages(path) ? [path] : [];
  };
  return { resolve: resolveImport, tsconfig, mdxComponents };
}

/** For a template such as `./widgets/${name}`, the bundler takes every file that fits. */
function expand(
  specifier: string,
  importer: string,
  factory: ResolverFactory,
  filter?: RegExp,
): string[] {
  const base = specifier.slice(0, Math.max(0, specifier.lastIndexOf('/', specifier.indexOf('*'))));
  if (!base) return [];
  const folder = base.startsWith('.')
    ? resolve(dirname(importer), base)
    : factory.cloneWithOptions({ resolveToContext: true }).sync(dirname(importer), base).path;
  if (!folder) return [];
  const fits = createIdMatcher([specifier, `${specifier}.*`, `${specifier}/index.*`]);
  const names = listFiles(folder).filter(
    (name) => isReadable(name) && fits(base + name) && filter?.test(`.${name}`) !== false,
  );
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
