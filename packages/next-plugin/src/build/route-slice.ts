/** Works out what one route file sends, from its own imports and its place among the others. */

import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { createIdMatcher } from '@ftlkit/core';
import { LOCALE_SEGMENT, routeFileCandidates } from './app-folder.js';
import {
  createResolver,
  findSetup,
  listFiles,
  type Reach,
  reachOf,
  type Side,
  SOURCE_FILE,
} from '@ftlkit/project';
import type { NextProject } from './next-project.js';
import type { RouteSlice } from '../server/slice.js';
import { ERROR_ROLES, roleOf } from './roles.js';

export interface RoutePlan {
  /** Nothing, for a file that has no use for a locale. */
  slice: RouteSlice | undefined;
  own: Reach;
  /** What the plan depends on: files that were read, files that were absent, listed folders. */
  files: string[];
  absent: string[];
  folders: string[];
  hasUnresolvedImport: boolean;
}

export function planRoute(file: string, appFolder: string, project: NextProject): RoutePlan {
  const resolver = createResolver(project);
  const reaches = new Map<string, Reach>();
  const [absent, folders]: [string[], string[]] = [[], []];
  const setup = findSetup(project);
  const reach = (path: string, side: Side = 'server'): Reach => {
    if (!reaches.has(path)) reaches.set(path, reachOf([path], resolver, side));
    return reaches.get(path)!;
  };
  const find = (folder: string, roles: string[]): string[] => {
    const candidates = roles.flatMap((role) => routeFileCandidates(folder, role, project));
    absent.push(...candidates.filter((path) => !existsSync(path)));
    return candidates.filter((path) => existsSync(path) && SOURCE_FILE.test(path));
  };
  const foldersDownTo = (path: string): string[] =>
    dirname(path) === appFolder ? [appFolder] : [...foldersDownTo(dirname(path)), dirname(path)];

  /** An error page cannot be sent its messages, so they come with the routes that it stands in for. */
  const withErrorPages = (path: string): Reach[] =>
    [path, ...foldersDownTo(path).flatMap((folder) => find(folder, ERROR_ROLES))].map((each) =>
      reach(each),
    );
  const idsOf = (path: string): string[] => [
    ...project.include,
    ...(setup ? reach(setup.file, 'client').ids : []),
    ...withErrorPages(path).flatMap(({ ids }) => [...ids]),
  ];
  // Outside [locale], finding the locale reads the request; a file that needs none stays static.
  const needsLocale = (path: string): boolean =>
    relative(appFolder, path)
      .split(sep)
      .some((name) => LOCALE_SEGMENT.test(name)) ||
    withErrorPages(path)
      .flatMap(({ entryPoints }) => [...entryPoints])
      .some((name) => /^ftlkit\/(react|next\/navigation)$/.test(name));

  const role = roleOf(file, project)!;
  const around = role.startsWith('global-')
    ? []
    : foldersDownTo(file).flatMap((folder) => find(folder, ['layout', 'template']));
  const above = around.includes(file) ? around.slice(0, around.indexOf(file)) : around;
  const wrappedAbove = above.filter((_, index) => above.slice(0, index + 1).some(needsLocale));

  const own = reach(file);
  let slice: RouteSlice | undefined;
  if (wrappedAbove.length || needsLocale(file)) {
    const isRoot = !wrappedAbove.length;
    slice = { role, isRoot, ...withoutSent(idsOf(file), wrappedAbove.flatMap(idsOf)) };
    if (own.pinsLocale) {
      // What a layout sets holds for the routes inside it, so it has to bring their messages too.
      const holdsRoutes = around.includes(file);
      if (holdsRoutes) folders.push(dirname(file));
      const inside = holdsRoutes ? routeFilesIn(dirname(file), project) : [file];
      slice.pinned = [...new Set(inside.flatMap(idsOf))];
    }
  }

  const all = [...reaches.values()];
  return {
    slice,
    own,
    files: [
      ...new Set(all.flatMap(({ files }) => [...files])),
      ...[resolver.tsconfig ?? []].flat(),
    ],
    absent: [...new Set(absent)],
    folders,
    hasUnresolvedImport: all.some(({ hasUnresolvedImport }) => hasUnresolvedImport),
  };
}

function routeFilesIn(folder: string, project: NextProject): string[] {
  const files = listFiles(folder).map((name) => join(folder, name));
  return files.filter((path) => SOURCE_FILE.test(path) && roleOf(path, project));
}

function withoutSent(wanted: string[], allSent: string[]): Pick<RouteSlice, 'ids' | 'sent'> {
  const known = new Set(allSent);
  const ids = [...new Set(wanted)].filter((id) => !known.has(id)).toSorted();
  // What is left can still overlap, through patterns and through an id and its attributes.
  const isWanted = createIdMatcher(ids);
  const owners = new Set(ids.map((id) => id.split('.')[0]));
  const sent = [...known].filter((id) => id.includes('*') || isWanted(id) || owners.has(id));
  return { ids, sent: sent.toSorted() };
}
