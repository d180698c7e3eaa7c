/** Works out what one route file sends, from its own imports and its place among the others. */

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { createIdMatcher } from '@ftlkit/core';
import { placeOf } from '@ftlkit/core/node';
import { LOCALE_SEGMENT, routeFileCandidates } from './app-folder.js';
import {
  createResolver,
  factsOfFile,
  findSetup,
  type Gap,
  listFiles,
  MDX_FILE,
  positionIn,
  type Reach,
  reachOf,
  type Resolver,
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
  /** Whether its default export may be a Client Component. */
  mayBeClient: boolean;
  /** Where the file's client code may ask for ids that its slice lacks. */
  gaps: Gap[];
  /** What the plan depends on: files that were read, files that were absent, listed folders. */
  files: string[];
  absent: string[];
  folders: string[];
  hasUnresolvedImport: boolean;
}

export function planRoute(file: string, appFolder: string, project: NextProject): RoutePlan {
  const resolver = createResolver(project);
  const reaches = new Map<string, Reach>();
  const exists = new Map<string, boolean>();
  const folders: string[] = [];
  const setup = findSetup(project);
  const hasMdxPages = project.pageExtensions.some((ending) => MDX_FILE.test(`.${ending}`));
  const reach = (path: string, side: Side = 'server'): Reach => {
    if (!reaches.has(path)) reaches.set(path, reachOf([path], resolver, side));
    return reaches.get(path)!;
  };
  const find = (folder: string, roles: string[]): string[] => {
    const candidates = roles.flatMap((role) => routeFileCandidates(folder, role, project));
    for (const path of candidates) if (!exists.has(path)) exists.set(path, existsSync(path));
    return candidates.filter((path) => exists.get(path) && SOURCE_FILE.test(path));
  };
  const foldersDownTo = (path: string): string[] =>
    dirname(path) === appFolder ? [appFolder] : [...foldersDownTo(dirname(path)), dirname(path)];

  /** An MDX page cannot be wrapped, so its messages come with the nearest layout. */
  const mdxPagesOf = (path: string): string[] => {
    if (!hasMdxPages || roleOf(path, project) !== 'layout') return [];
    folders.push(dirname(path));
    return routeFilesIn(dirname(path), project, MDX_FILE).filter(
      (page) =>
        foldersDownTo(page)
          .flatMap((folder) => find(folder, ['layout']))
          .at(-1) === path,
    );
  };
  /** An error page cannot be sent its messages, so they come with the routes that it stands in for. */
  const withErrorPages = (path: string): Reach[] =>
    [
      path,
      ...mdxPagesOf(path),
      ...foldersDownTo(path).flatMap((folder) => find(folder, ERROR_ROLES)),
    ].map((each) => reach(each));
  const reachesOf = (path: string): Reach[] => [
    ...(setup ? [reach(setup.file, 'client')] : []),
    ...withErrorPages(path),
  ];
  const gapsOf = (path: string): Gap[] => reachesOf(path).flatMap(({ gaps }) => gaps);
  const idsOf = (path: string): string[] => {
    const layouts = foldersDownTo(path).flatMap((folder) => find(folder, ['layout']));
    const hasGap = [path, ...layouts].some((each) => gapsOf(each).length);
    return reachesOf(path).flatMap(({ ids, looseTemplates }) => [
      ...ids,
      ...(hasGap ? looseTemplates : []),
    ]);
  };
  // Outside [locale], finding the locale reads the request; a file that needs none stays static.
  const needsLocale = (path: string): boolean =>
    relative(appFolder, path)
      .split(sep)
      .some((name) => LOCALE_SEGMENT.test(name)) ||
    withErrorPages(path)
      .flatMap(({ entryPoints }) => [...entryPoints])
      .some((name) =>
        /^ftlkit\/(react|next\/navigation|compat\/[\w-]+(\/navigation)?)$/.test(name),
      );

  const role = roleOf(file, project)!;
  const around = role.startsWith('global-')
    ? []
    : foldersDownTo(file).flatMap((folder) => find(folder, ['layout', 'template']));
  const above = around.includes(file) ? around.slice(0, around.indexOf(file)) : around;
  const wrappedAbove = above.filter((_, index) => above.slice(0, index + 1).some(needsLocale));

  const own = reach(file);
  const gaps = project.client.include.includes('*') ? [] : gapsOf(file);
  let slice: RouteSlice | undefined;
  if (wrappedAbove.length || needsLocale(file)) {
    const isRoot = !wrappedAbove.length;
    slice = { role, isRoot, ...withoutSent(idsOf(file), wrappedAbove.flatMap(idsOf)) };
    if (gaps[0]) {
      const isForAllAssemblies = gaps.some((gap) => gap.isForAllAssemblies);
      slice.gap = { place: placeOfGap(gaps[0], project), isForAllAssemblies };
    }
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
    mayBeClient: !isServerFunction(file, resolver),
    gaps,
    files: [
      ...new Set(all.flatMap(({ files }) => [...files])),
      ...[resolver.tsconfig ?? []].flat(),
    ],
    absent: [...exists.keys()].filter((path) => !exists.get(path)),
    folders,
    hasUnresolvedImport: all.some((each) => each.gaps.some(({ kind }) => kind === 'import')),
  };
}

/** Whether the default export is sure to be one, written in the file or passed on from another's. */
function isServerFunction(file: string, resolver: Resolver, seen: string[] = []): boolean {
  const { directive, defaultIsFunction, reexports } = factsOfFile(file);
  if (directive === 'use client' || seen.includes(file)) return false;
  const from = reexports.get('default');
  if (from?.names[0] !== 'default') return !!defaultIsFunction;
  const [source] = resolver.resolve(from.specifier, file, 'server') ?? [];
  return !!source && isServerFunction(source, resolver, [...seen, file]);
}

export const placeOfGap = ({ file, offset }: Gap, { root }: NextProject): string =>
  placeOf({ file, ...positionIn(readFileSync(file, 'utf8'), offset) }, root);

export function routeFilesIn(folder: string, project: NextProject, kind = SOURCE_FILE): string[] {
  const files = listFiles(folder).map((name) => join(folder, name));
  return files.filter((path) => kind.test(path) && roleOf(path, project));
}

function withoutSent(wanted: string[], allSent: string[]): Pick<RouteSlice, 'ids' | 'sent'> {
  const known = new Set(allSent);
  const ids = [...new Set(wanted)].filter((id) => !known.has(id)).toSorted();
  // What is left can still overlap, through patterns and through an id and its attributes.
  const isWanted = createIdMatcher(ids);
  const owners = new Set(ids.map((id) => id.split('.')[0]));
  const sent = [...known].filter(
    (id) => id.includes('*') || isWanted(id) || owners.has(id.split('.')[0]),
  );
  return { ids, sent: sent.toSorted() };
}
