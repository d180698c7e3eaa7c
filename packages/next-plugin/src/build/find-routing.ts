import { planAssemblySync } from '@ftlkit/core/node';
import type { Routing } from '../routing/routing.js';
import type { Site } from '../routing/site.js';
import { findLocaleSegment } from './app-folder.js';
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
  const app = { locales, defaultLocale, segment, routes, rules: readRules(project) };
  return { ...resolveRouting(project, app), routes };
}
