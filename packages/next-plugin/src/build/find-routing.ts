import { planAssemblySync } from '@ftlkit/core/node';
import type { Routing } from '@ftlkit/routing';
import { createResolver, reachOf } from '@ftlkit/project';
import type { Site } from '@ftlkit/routing/table';
import { findLocaleSegment, findProxy } from './app-folder.js';
import { type AppRoutes, findAppRoutes } from './app-routes.js';
import { readRules } from './config-rules.js';
import type { NextProject } from './next-project.js';
import { resolveRouting } from './resolve-routing.js';

export interface FoundRouting {
  routing: Routing;
  site: Site;
  routes: AppRoutes;
}

/** The routing of the app as it is on disk. */
export function findRouting(project: NextProject): FoundRouting {
  const { locales, defaultLocale } = planAssemblySync(project.assemblies['default']!);
  const [segment, routes] = [findLocaleSegment(project), findAppRoutes(project)];
  const app = {
    locales,
    defaultLocale,
    segment,
    routes,
    rules: readRules(project),
    isGuardedByUrl: usesCompatProxy(project),
  };
  return { ...resolveRouting(project, app), routes };
}

/** That middleware redirects every URL of a page but one, and links have to name that one. */
function usesCompatProxy(project: NextProject): boolean {
  const proxy = findProxy(project);
  const entries = proxy ? reachOf([proxy], createResolver(project)).entryPoints : undefined;
  return !!entries?.has('ftlkit/compat/next-intl/middleware');
}
