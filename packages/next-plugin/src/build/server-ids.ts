/** Finds the ids that only server code names, which no browser may get. */

import { existsSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import {
  type ClientLists,
  compileAssemblySync,
  type CompileOptions,
  namesResources,
  withResourceIds,
} from '@ftlkit/core/node';
import { findServerIds, type ServerIds, writeIfChanged } from '@ftlkit/project';
import { routerFolder } from './app-folder.js';
import type { NextProject } from './next-project.js';
import { roleOf } from './roles.js';

const HANDLER = /^(route|sitemap|robots|manifest|(opengraph|twitter)-image|(apple-)?icon)\d*\./;

/** Any use of the word counts, since a wrong yes costs only bytes. `<Localized>` calls `ftl.rich` too. */
const RICH = /\brich\b|ftlkit\/compat\/fluent-react/;

export function scanServerIds(project: NextProject): ReturnType<typeof findServerIds> {
  const [app, pages] = [routerFolder(project.root, 'app'), routerFolder(project.root, 'pages')];
  return findServerIds(project, (file) =>
    file.startsWith(app + sep)
      ? !!roleOf(file, project) || HANDLER.test(basename(file))
      : !!pages && file.startsWith(join(pages, 'api', sep)),
  );
}

/** Where a build keeps what the plugin has worked out for its loaders. Builds into two folders may run at once. */
export const cacheFolderOf = ({ root, buildFolder }: NextProject): string =>
  join(root, 'node_modules', '.cache', 'ftlkit', buildFolder.replace(/\W/g, '_'));

/** A build scans once, so that the server and the files agree on what is public. */
export const serverIdsFile = (project: NextProject): string =>
  join(cacheFolderOf(project), 'ids-in-code.json');

export function recordServerIds(project: NextProject): void {
  const { ids, named, files, hasUnreadImport } = scanServerIds(project);
  const callsRich = hasUnreadImport || files.some((file) => RICH.test(readFileSync(file, 'utf8')));
  writeIfChanged(serverIdsFile(project), JSON.stringify({ ids, named, callsRich }));
}

/** A tool that compiles the app without one of Next's usual commands has recorded nothing yet. */
function recorded(project: NextProject): { ids: ServerIds; named: string[]; callsRich: boolean } {
  if (!existsSync(serverIdsFile(project))) recordServerIds(project);
  return JSON.parse(readFileSync(serverIdsFile(project), 'utf8'));
}

export const recordedServerIds = (project: NextProject): ServerIds => recorded(project).ids;
export const mayCallRich = (project: NextProject): boolean => recorded(project).callsRich;
export const recordedNames = (project: NextProject): string[] => recorded(project).named;

export const listsFor = (options: CompileOptions, { client }: NextProject): ClientLists =>
  namesResources(client)
    ? withResourceIds(client, compileAssemblySync({ ...options, outline: true }), options)
    : client;
