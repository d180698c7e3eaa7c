/** Finds the app's routers, and its segment for the locale. */

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '@ftlkit/project';
import type { NextProject } from './next-project.js';

export const LOCALE_SEGMENT = /^\[(locale|lang)\]$/;

export const routerFolder = (root: string, name: 'app' | 'pages'): string | undefined =>
  [join(root, name), join(root, 'src', name)].find(existsSync);

export const routeFileCandidates = (folder: string, role: string, project: NextProject): string[] =>
  project.pageExtensions.map((extension) => join(folder, `${role}.${extension}`));

interface TopEntry {
  name: string;
  isFolder: boolean;
  hasLayoutAbove: boolean;
}

/** What stands at the first level of URLs, seen through route groups. */
function topEntries(
  folder: string | undefined,
  project: NextProject,
  hasLayout = false,
): TopEntry[] {
  if (!folder) return [];
  const hasLayoutAbove =
    hasLayout || routeFileCandidates(folder, 'layout', project).some(existsSync);
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    return /^\(.*\)$/.test(name) && isFolder(path)
      ? topEntries(path, project, hasLayoutAbove)
      : { name, isFolder: isFolder(path), hasLayoutAbove };
  });
}

export interface LocaleSegment {
  name: string;
  /** Only a segment above the root layout can be read without the request. */
  isRootParam: boolean;
  hasLayoutAbove: boolean;
}

export function findLocaleSegment(project: NextProject): LocaleSegment | undefined {
  for (const router of ['app', 'pages'] as const) {
    const entries = topEntries(routerFolder(project.root, router), project);
    const found = entries.find((entry) => entry.isFolder && LOCALE_SEGMENT.test(entry.name));
    if (found) {
      const isRootParam = router === 'app' && !found.hasLayoutAbove;
      return {
        name: found.name.slice(1, -1),
        isRootParam,
        hasLayoutAbove: router === 'app' && !isRootParam,
      };
    }
  }
  return undefined;
}

export const findProxy = (project: NextProject): string | undefined =>
  [project.root, join(project.root, 'src')]
    .flatMap((folder) =>
      ['proxy', 'middleware'].flatMap((name) => routeFileCandidates(folder, name, project)),
    )
    .find(existsSync);
