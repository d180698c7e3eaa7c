/** Has the addon and the `.ftl` files deployed with an app that needs them at run time. */

import { join } from 'node:path';
import type { NextConfig } from 'next';
import { findAddon } from '../../../core/src/addon/index.js';
import { routerFolder } from '../project/app-folder.js';
import { listFiles, posixRelative } from '../project/files.js';
import { localeFoldersOf, type Project } from '../project/project.js';
import { reachOf } from '../scan/graph.js';
import { SOURCE_FILE } from '../scan/module-facts.js';
import { createResolver } from '../scan/resolver.js';

export function tracingConfig(config: NextConfig, project: Project): NextConfig {
  if (project.load === 'build' && !usesAddonDirectly(project)) return {};
  const fromRoot = (path: string): string => posixRelative(project.root, path);
  const addon = fromRoot(findAddon());
  const folders = localeFoldersOf(project);
  const files = [addon, ...folders.map((folder) => `${fromRoot(folder)}/**/*.{ftl,FTL}`)];
  const includes = config.outputFileTracingIncludes;
  return {
    env: { ...config.env, FTLKIT_BUNDLED_ADDON: addon },
    outputFileTracingIncludes: { ...includes, '/**': [...(includes?.['/**'] ?? []), ...files] },
  };
}

/** Whether a Route Handler or the Pages Router imports `ftlkit/node` or `ftlkit/native`. */
function usesAddonDirectly(project: Project): boolean {
  const resolver = createResolver(project);
  return (['app', 'pages'] as const).some((router) => {
    const folder = routerFolder(project.root, router);
    if (!folder) return false;
    const names = listFiles(folder).filter((name) => SOURCE_FILE.test(name));
    return names
      .filter((name) => router === 'pages' || name.includes('/route.'))
      .map((name) => reachOf(join(folder, name), resolver).entryPoints)
      .some((imported) => imported.has('ftlkit/node') || imported.has('ftlkit/native'));
  });
}
