import type { Diagnostic } from '@ftlkit/core';
import { compileAssemblySync, type CompiledAssembly, type CompileOptions } from '@ftlkit/core/node';
import { findConfigFile } from './config-file.js';
import { writeDeclarations } from './types/write.js';
import type { Project } from './project.js';

export type Compiled = Record<string, CompiledAssembly>;

/** Every assembly. It throws if a folder or a default locale is missing. */
export function compileProject(
  { assemblies }: Project,
  more: Partial<CompileOptions> = {},
): Compiled {
  const entries = Object.entries(assemblies);
  return Object.fromEntries(
    entries.map(([name, options]) => [
      name,
      compileAssemblySync({ ...options, outline: true, ...more }),
    ]),
  );
}

export const hasTypeScript = ({ root }: Project): boolean => !!findConfigFile(root, 'tsconfig');

/** Brings the types up to date, in a TypeScript app, and returns what is wrong with the files. */
export function prepareProject(
  project: Project,
  compiled = compileProject(project, enoughFor(project)),
): Diagnostic[] {
  if (hasTypeScript(project)) writeDeclarations(compiled, project.root);
  return Object.values(compiled).flatMap(({ diagnostics }) => diagnostics);
}

const enoughFor = (project: Project): Partial<CompileOptions> => ({
  outline: hasTypeScript(project) && 'source',
  abridged: true,
});
