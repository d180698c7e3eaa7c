import type { Diagnostic } from '../../../core/src/diagnostic.js';
import { compileAssemblySync, type CompiledAssembly } from '../../../core/src/node/compile.js';
import { findConfigFile } from './config-file.js';
import { writeDeclarations } from '../types/write.js';
import type { Project } from './project.js';

export type Compiled = Record<string, CompiledAssembly>;

/** Every assembly. It throws if a folder or a default locale is missing. */
export function compileProject({ assemblies }: Project, outline = true): Compiled {
  const entries = Object.entries(assemblies);
  return Object.fromEntries(
    entries.map(([name, options]) => [name, compileAssemblySync({ ...options, outline })]),
  );
}

/** Brings the types up to date, in a TypeScript app, and returns what is wrong with the files. */
export function prepareProject(project: Project): Diagnostic[] {
  const isTypeScript = !!findConfigFile(project.root, 'tsconfig');
  const compiled = compileProject(project, isTypeScript);
  if (isTypeScript) writeDeclarations(compiled, project.root);
  return Object.values(compiled).flatMap(({ diagnostics }) => diagnostics);
}
