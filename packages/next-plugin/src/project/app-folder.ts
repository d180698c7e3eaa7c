/** Reads from `app`, `pages` and `public` what routing needs to know. */

import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Unlocalized } from '../routing/unlocalized.js';
import type { Project } from './project.js';

export const LOCALE_SEGMENT = /^\[(locale|lang)\]$/;

export const routerFolder = (root: string, name: 'app' | 'pages'): string | undefined =>
  [join(root, name), join(root, 'src', name)].find(existsSync);

const isFolder = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isDirectory();

export const routeFileCandidates = (folder: string, role: string, project: Project): string[] =>
  project.pageExtensions.map((extension) => join(folder, `${role}.${extension}`));

interface TopEntry {
  name: string;
  path: string;
  isFolder: boolean;
  hasLayoutAbove: boolean;
}

/** What stands at the first level of URLs, seen through route groups. */
function topEntries(folder: string | undefined, project: Project, hasLayout = false): TopEntry[] {
  if (!folder) return [];
  const hasLayoutAbove =
    hasLayout || routeFileCandidates(folder, 'layout', project).some(existsSync);
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    return /^\(.*\)$/.test(name) && isFolder(path)
      ? topEntries(path, project, hasLayoutAbove)
      : { name, path, isFolder: isFolder(path), hasLayoutAbove };
  });
}

export interface LocaleSegment {
  name: string;
  /** Only a segment above the root layout can be read without the request. */
  isRootParam: boolean;
  router: 'app' | 'pages';
}

export function findLocaleSegment(project: Project): LocaleSegment | undefined {
  for (const router of ['app', 'pages'] as const) {
    const entries = topEntries(routerFolder(project.root, router), project);
    const found = entries.find((entry) => entry.isFolder && LOCALE_SEGMENT.test(entry.name));
    if (found) {
      const isRootParam = router === 'app' && !found.hasLayoutAbove;
      return { name: found.name.slice(1, -1), isRootParam, router };
    }
  }
  return undefined;
}

const METADATA_IMAGE = /^(icon|apple-icon|opengraph-image|twitter-image)\d*\./;

export function findUnlocalized(project: Project): Unlocalized {
  const hasSegment = !!findLocaleSegment(project);
  const app = topEntries(routerFolder(project.root, 'app'), project);
  const pages = topEntries(routerFolder(project.root, 'pages'), project);
  const stem = (name: string): string => name.replace(/\.\w+$/, '');
  const images = app.filter(({ name }) => METADATA_IMAGE.test(name)).map(({ name }) => name);
  const routes = [
    ...app.filter((entry) => entry.isFolder && hasRoute(entry.path)).map(({ name }) => name),
    ...pages.map((entry) => (entry.isFolder ? entry.name : stem(entry.name))),
  ].filter((name) => !/^([[@_.]|index$)/.test(name));
  return {
    files: listFiles(join(project.root, 'public'), ''),
    segments: [...images, ...images.map(stem), ...(hasSegment ? routes : [])],
  };
}

/** A folder such as `app/components` holds no route, and leaves its name to the localized pages. */
const hasRoute = (folder: string): boolean =>
  listFiles(folder, '').some((file) => /\/(page|route|sitemap)\.[^/]+$/.test(file));

/** As URL paths. */
export function listFiles(folder: string, prefix: string, depth = 0): string[] {
  // The depth ends a loop of links.
  if (depth > 32 || !isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [path, url] = [join(folder, entry.name), `${prefix}/${entry.name}`];
    const isBranch = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path));
    return isBranch ? listFiles(path, url, depth + 1) : url;
  });
}
