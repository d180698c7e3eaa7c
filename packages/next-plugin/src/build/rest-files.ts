/** Writes the rest of each locale among the build's static files. */

import { existsSync, readFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import {
  type ClientLists,
  compileAssemblySync,
  type CompileOptions,
  namesResources,
  portableBundle,
  withResourceIds,
} from '@ftlkit/core/node';
import { findServerIds, findSetup, type ServerIds, writeIfChanged } from '@ftlkit/project';
import type { NextConfig } from 'next';
import { publicMessages, restFile } from '../server/audience.js';
import { writeRest } from '../server/write-rest.js';
import { routerFolder } from './app-folder.js';
import type { NextProject } from './next-project.js';
import { roleOf } from './roles.js';

const HANDLER = /^(route|sitemap|robots|manifest|(opengraph|twitter)-image|(apple-)?icon)\d*\./;

export function scanServerIds(project: NextProject): ReturnType<typeof findServerIds> {
  const [app, pages] = [routerFolder(project.root, 'app'), routerFolder(project.root, 'pages')];
  return findServerIds(project, (file) =>
    file.startsWith(app + sep)
      ? !!roleOf(file, project) || HANDLER.test(basename(file))
      : !!pages && file.startsWith(join(pages, 'api', sep)),
  );
}

/** A build scans once, so that the server and the files agree on what is public. */
export const serverIdsFile = ({ root }: NextProject): string =>
  join(root, 'node_modules', '.cache', 'ftlkit', 'ids-in-code.json');

export function recordServerIds(project: NextProject): void {
  const { ids, named } = scanServerIds(project);
  writeIfChanged(serverIdsFile(project), JSON.stringify({ ids, named }));
}

/** A tool that compiles the app without one of Next's usual commands has recorded nothing yet. */
function recorded(project: NextProject): { ids: ServerIds; named: string[] } {
  if (!existsSync(serverIdsFile(project))) recordServerIds(project);
  return JSON.parse(readFileSync(serverIdsFile(project), 'utf8'));
}

export const recordedServerIds = (project: NextProject): ServerIds => recorded(project).ids;
export const recordedNames = (project: NextProject): string[] => recorded(project).named;

export const listsFor = (options: CompileOptions, { client }: NextProject): ClientLists =>
  namesResources(client)
    ? withResourceIds(client, compileAssemblySync({ ...options, outline: true }), options)
    : client;

function writeRestFiles(project: NextProject, buildFolder: string): void {
  if (project.load === 'runtime' || project.client.include.includes('*')) return;
  const splitText = !!findSetup(project)?.exports.has('transform');
  for (const options of Object.values(project.assemblies)) {
    const audience = { ...listsFor(options, project), ...recordedServerIds(project) };
    const compiled = compileAssemblySync({ ...options, splitText });
    for (const locale of compiled.locales) {
      const { messages } = portableBundle(compiled, locale);
      writeRest(buildFolder, restFile(publicMessages(messages, audience)));
    }
  }
}

export const writingRestFiles = (
  { compiler }: NextConfig,
  project: NextProject,
): NextConfig['compiler'] => ({
  ...compiler,
  // Ours go first, since the app's own hook may upload the folder.
  async runAfterProductionCompile(metadata) {
    writeRestFiles(project, metadata.distDir);
    await compiler?.runAfterProductionCompile?.(metadata);
  },
});
