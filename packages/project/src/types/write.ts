import { resolve } from 'node:path';
import type { CompiledAssembly } from '@ftlkit/core/node';
import { isFolder, writeIfChanged } from '../files.js';
import { declarationsFor } from './declarations.js';

export const DECLARATIONS_FILE = 'ftlkit-env.d.ts';

interface DeclarationOptions {
  /** Relative to the root. */
  name?: string;
  /** Also declares `virtual:ftlkit`. */
  isVite?: boolean;
}

/** The tsconfig of Vite's templates includes nothing but `src`. */
export const declarationsPath = (root: string, isVite?: boolean): string =>
  resolve(root, isVite && isFolder(resolve(root, 'src')) ? 'src' : '.', DECLARATIONS_FILE);

/** Returns the file's path. */
export function writeDeclarations(
  assemblies: Record<string, CompiledAssembly>,
  root: string,
  { name, isVite }: DeclarationOptions = {},
): string {
  const file = name ? resolve(root, name) : declarationsPath(root, isVite);
  const modules = isVite ? Object.keys(assemblies).map(declareViteModule) : [];
  const text = declarationsFor(assemblies) + modules.join('');
  writeIfChanged(file, text);
  return file;
}

const declareViteModule = (assembly: string): string => `declare module ${JSON.stringify(
  assembly === 'default' ? 'virtual:ftlkit' : `virtual:ftlkit/${assembly}`,
)} {
  export const defaultLocale: string;
  export const locales: readonly string[];
  /** Fetches a locale's chunk. One that the app lacks gives the closest, or else the default. */
  export function load(locale: string): Promise<import('ftlkit').Bundle>;
}
`;
