import { join, resolve } from 'node:path';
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

/** Returns the file's path. */
export function writeDeclarations(
  assemblies: Record<string, CompiledAssembly>,
  root: string,
  { name, isVite }: DeclarationOptions = {},
): string {
  // The tsconfig of Vite's templates includes nothing but `src`.
  const folder = isVite && isFolder(resolve(root, 'src')) ? 'src' : '.';
  const file = resolve(root, name ?? join(folder, DECLARATIONS_FILE));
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
