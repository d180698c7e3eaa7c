/** What the writers of generated modules share: telling the bundler what to watch, and naming the app's files. */

import { dirname } from 'node:path';
import {
  type AssemblyPlan,
  type CompileOptions,
  planAssemblySync,
  rootsOf,
} from '@ftlkit/core/node';
import { findSetup, posixRelative } from '@ftlkit/project';
import type { LoaderContext } from '../loaders/context.js';
import type { NextProject } from '../next-project.js';
import { stampFileOf } from '../outside-folders.js';

/** Returns a module's code. That holds data and imports, and leaves all logic to the typed files that it imports. */
export type Generate = (loader: LoaderContext, project: NextProject) => string;

export const json = JSON.stringify;

/** The string by which the generated module imports a file. */
export function specifierOf(loader: LoaderContext, file: string): string {
  return json(`./${posixRelative(dirname(loader.resourcePath), file)}`.replace('./../', '../'));
}

/** The code of an object, from the code of its values. */
export const objectOf = (entries: Array<[string, string]>): string =>
  `{\n${entries.map(([key, code]) => `${json(key)}: ${code}`).join(',\n')}\n}`;

/** A build is told of changes by the fingerprint in the loader's options. */
export function watchFolders(loader: LoaderContext, folders: Array<string | undefined>): void {
  if (!loader.getOptions().project.isDevelopment) return;
  for (const folder of folders) if (folder) loader.addContextDependency(folder);
}

export function watchLocales(loader: LoaderContext, folders: Array<string | undefined>): void {
  const { project, bundler } = loader.getOptions();
  const stamp = project.isDevelopment && bundler === 'turbopack' && stampFileOf(project);
  if (stamp) loader.addDependency(stamp);
  else watchFolders(loader, folders);
}

export function watchedPlan(loader: LoaderContext, options: CompileOptions): AssemblyPlan {
  watchLocales(loader, rootsOf(options));
  return planAssemblySync(options);
}

/** An import of the names that the setup module has, among those asked for. */
export function importSetup(
  loader: LoaderContext,
  project: NextProject,
  wanted: string[],
): { code: string; names: string[] } {
  const setup = findSetup(project);
  if (!setup) return { code: '', names: [] };
  loader.addDependency(setup.file);
  const names = wanted.filter((name) => setup.exports.has(name));
  return {
    code: names.length ? `import { ${names} } from ${specifierOf(loader, setup.file)};\n` : '',
    names,
  };
}
