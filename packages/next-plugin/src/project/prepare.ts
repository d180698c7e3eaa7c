import type { Diagnostic } from '../../../core/src/diagnostic.js';
import { compileAssemblySync, type CompiledAssembly } from '../../../core/src/node/compile.js';
import { findConfigFile } from './config-file.js';
import { writeDeclarations } from '../types/write.js';
import type { Project } from './project.js';

export type Compiled = Record<string, CompiledAssembly>;

/** Every assembly, with its outline. It throws if a folder or a default locale is missing. */
export function compileProject({ assemblies }: Project): Compiled {
  const entries = Object.entries(assemblies);
  return Object.fromEntries(
    entries.map(([name, options]) => [name, compileAssemblySync({ ...options, outline: true })]),
  );
}

/** Brings the types up to date, in a TypeScript app, and returns what is wrong with the files. */
export function prepareProject(project: Project): Diagnostic[] {
  const compiled = compileProject(project);
  if (findConfigFile(project.root, 'tsconfig')) writeDeclarations(compiled, project.root);
  return Object.values(compiled).flatMap(({ diagnostics }) => diagnostics);
}
