/** The generated modules that describe the app's routes. */

import { join } from 'node:path';
import { rootsOf } from '@ftlkit/core/node';
import { findLocaleSegment, routerFolder } from '../app-folder.js';
import { ruleFilesOf } from '../config-rules.js';
import { findInterceptions } from '../find-interceptions.js';
import { findRouting, type FoundRouting } from '../find-routing.js';
import type { LoaderContext } from '../loaders/context.js';
import type { NextProject } from '../next-project.js';
import { writeRouteTypes } from '../route-types.js';
import { isAtLeast } from '../versions.js';
import { type Generate, json, watchFolders, watchLocales } from './context.js';

function watchedRouting(loader: LoaderContext, project: NextProject): FoundRouting {
  const { root } = project;
  watchLocales(loader, rootsOf(project.assemblies['default']!));
  watchFolders(loader, [
    join(root, 'public'),
    routerFolder(root, 'app'),
    routerFolder(root, 'pages'),
  ]);
  for (const file of ruleFilesOf(project)) loader.addDependency(file);
  return findRouting(project);
}

export const routing: Generate = (loader, project) => {
  const found = watchedRouting(loader, project);
  if (project.isDevelopment) writeRouteTypes(project, found.routes);
  return `export const routing = ${json(found.routing)};\nexport const testLocale = undefined;`;
};

export const site: Generate = (loader, project) =>
  `export const site = ${json(watchedRouting(loader, project).site)};`;

export const interceptions: Generate = (loader, { root }) => {
  watchFolders(loader, [routerFolder(root, 'app')]);
  const found = findInterceptions(root);
  return found.length
    ? `import { createInterceptionTest } from '../client/intercepted.js';
export const isIntercepted = createInterceptionTest(${json(found)});`
    : 'export const isIntercepted = undefined;';
};

export const rootParam: Generate = (_, project) => {
  const segment = findLocaleSegment(project);
  if (!segment?.isRootParam) return 'export const readRootParam = undefined;';
  return isAtLeast(project.nextVersion, [16, 3])
    ? `export { ${segment.name} as readRootParam } from 'next/root-params';`
    : `import { rootParamInStore } from '../server/root-param.js';
export const readRootParam = async () => rootParamInStore(${json(segment.name)});`;
};

export const locales: Generate = (loader, project) =>
  `export const locales = ${json(watchedRouting(loader, project).routing.locales)};`;
