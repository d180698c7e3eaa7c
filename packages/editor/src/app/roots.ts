/** Finds the folders of apps, without running any of their code. */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { findConfigFile, isFolder } from '@ftlkit/project';

const MAX_DEPTH = 4;

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== '..' && !isAbsolute(path);
}

/** An app has ftlkit's config, or its plugin, or else the default folder of locales in a package. */
export function isAppRoot(folder: string): boolean {
  if (findConfigFile(folder, 'fluent.config')) return true;
  const manifest = join(folder, 'package.json');
  const configs = ['next.config', 'vite.config'].flatMap(
    (name) => findConfigFile(folder, name) ?? [],
  );
  const namesFtlkit = (file: string): boolean =>
    existsSync(file) && readFileSync(file, 'utf8').includes('ftlkit');
  if (configs.length && [...configs, manifest].some(namesFtlkit)) return true;
  return existsSync(manifest) && isFolder(join(folder, 'locales'));
}

/** The folders that hold a file, from the nearest up. */
export function foldersAbove(file: string): string[] {
  const folder = dirname(file);
  return folder === file ? [] : [folder, ...foldersAbove(folder)];
}

export function appRootsIn(folder: string, depth = 0): string[] {
  if (depth > MAX_DEPTH) return [];
  try {
    const below = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
      .flatMap(({ name }) => appRootsIn(join(folder, name), depth + 1));
    return isAppRoot(folder) ? [folder, ...below] : below;
  } catch {
    // A folder that cannot be read holds no app that could be served.
    return [];
  }
}
