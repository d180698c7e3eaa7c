/** Has the addon and the `.ftl` files deployed with an app that needs them at run time. */

import { join } from 'node:path';
import type { NextConfig } from 'next';
import { findAddon, findWasm } from '@ftlkit/core/node';
import { routerFolder } from './app-folder.js';
import {
  createResolver,
  listFiles,
  localeFoldersOf,
  posixRelative,
  reachOf,
  SOURCE_FILE,
} from '@ftlkit/project';
import type { NextProject } from './next-project.js';

export function tracingConfig(config: NextConfig, project: NextProject): NextConfig {
  if (project.load === 'build' && !usesAddonDirectly(project)) return {};
  const fromRoot = (path: string): string => posixRelative(project.root, path);
  // Both, since the app may be deployed to another platform than it is built on.
  const [addon = '', wasm = ''] = [findAddon(), findWasm()].map((path) => path && fromRoot(path));
  const folders = localeFoldersOf(project);
  const files = [
    addon,
    wasm,
    ...folders.map((folder) => `${fromRoot(folder)}/**/*.{ftl,FTL}`),
  ].filter(Boolean);
  const includes = config.outputFileTracingIncludes;
  return {
    env: { ...config.env, FTLKIT_BUNDLED_ADDON: addon, FTLKIT_BUNDLED_WASM: wasm },
    outputFileTracingIncludes: { ...includes, '/**': [...(includes?.['/**'] ?? []), ...files] },
  };
}

/** Whether a Route Handler or the Pages Router imports `ftlkit/node` or `ftlkit/native`. */
function usesAddonDirectly(project: NextProject): boolean {
  const resolver = createResolver(project);
  return (['app', 'pages'] as const).some((router) => {
    const folder = routerFolder(project.root, router);
    if (!folder) return false;
    const names = listFiles(folder).filter((name) => SOURCE_FILE.test(name));
    return names
      .filter((name) => router === 'pages' || name.includes('/route.'))
      .map((name) => reachOf([join(folder, name)], resolver).entryPoints)
      .some((imported) => imported.has('ftlkit/node') || imported.has('ftlkit/native'));
  });
}
