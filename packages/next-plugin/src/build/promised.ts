import { selectIds } from '@ftlkit/core';
import { compileAssemblySync, type CompileOptions, idsAt, isResource } from '@ftlkit/core/node';
import type { Promised } from '../server/runtime-assembly.js';
import type { NextProject } from './next-project.js';
import { recordedNames } from './server-ids.js';

/** What a build with `load: 'runtime'` relies on in one assembly. */
export function promisedBy(
  options: CompileOptions,
  project: NextProject,
  locales: string[],
): Promised {
  const compiled = compileAssemblySync({ ...options, outline: true });
  const { messages } = compiled.bundles.get(compiled.defaultLocale)!;
  // The pattern `*` holds as long as any message is left.
  const named = ['*', ...recordedNames(project)];
  return {
    locales,
    ids: [...new Set(named)].filter((id) => selectIds(messages, [id]).length),
    privatePaths: project.client.exclude.filter(
      (path) => isResource(path) && idsAt(path, compiled, options).length,
    ),
  };
}
