/**
 * Compiles each locale once for a build, into JSON files: its bundle, which the server imports, and
 * its public messages, which a browser may fetch.
 *
 * The server imports its bundles rather than reading them from disk, because only the bundler knows
 * how to get a file to every kind of host. A bundler's time and memory go by the size of what it is
 * given, so a bundle is compressed. The edge cannot unpack that, and imports a plain copy.
 */

import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { NextConfig } from 'next';
import {
  type ClientLists,
  type CompiledAssembly,
  namesResources,
  portableJson,
  withResourceIds,
} from '@ftlkit/core/node';
import {
  type Compiled,
  compileProject,
  findSetup,
  localesStamp,
  writeIfChanged,
} from '@ftlkit/project';
import { type Audience, createPublicTest } from '../server/audience.js';
import { REST_FOLDER } from '../server/write-rest.js';
import type { NextProject } from './next-project.js';
import { cacheFolderOf, recordedServerIds } from './server-ids.js';

export interface AssemblyFiles {
  defaultLocale: string;
  lists: ClientLists;
  /** By locale. Each file is named for the hash of its content, so no cache can hold an old one. */
  bundleHashes: Record<string, string>;
  packedHashes: Record<string, string>;
  restHashes: Record<string, string>;
}

interface Index {
  /** Changes with all that the files are made from. */
  stamp: string;
  assemblies: Record<string, AssemblyFiles>;
}

const folderOf = (project: NextProject): string => join(cacheFolderOf(project), 'bundles');
export const fileOfHash = (project: NextProject, hash: string): string =>
  join(folderOf(project), `${hash}.json`);
export const indexFileOf = (project: NextProject): string =>
  join(cacheFolderOf(project), 'bundles.json');

const hashOf = (content: string | Buffer): string =>
  createHash('sha1').update(content).digest('hex').slice(0, 14);

export const hasTransform = (project: NextProject): boolean =>
  !!findSetup(project)?.exports.has('transform');

const stampOf = (project: NextProject): string =>
  hashOf(
    JSON.stringify([
      project.assemblies,
      project.client,
      localesStamp(project),
      recordedServerIds(project),
      hasTransform(project),
    ]),
  );

/** Compiles what `writeBundleFiles` needs, which is enough for the types and the report too. */
export const compileForBuild = (project: NextProject, splitText = false): Compiled =>
  compileProject(project, { outline: namesResources(project.client) || 'source', splitText });

export function writeBundleFiles(project: NextProject, given?: Compiled): Index {
  const stamp = stampOf(project);
  const compiled = hasTransform(project)
    ? compileForBuild(project, true)
    : (given ?? compileForBuild(project));
  const assemblies = Object.entries(compiled).map(([name, assembly]): [string, AssemblyFiles] => {
    const lists = withResourceIds(project.client, assembly, project.assemblies[name]!);
    const hashes = writeLocales(project, assembly, { ...lists, ...recordedServerIds(project) });
    return [name, { defaultLocale: assembly.defaultLocale, lists, ...hashes }];
  });
  const index = { stamp, assemblies: Object.fromEntries(assemblies) };
  const json = JSON.stringify(index);
  writeIfChanged(indexFileOf(project), json);
  for (const name of readdirSync(folderOf(project)))
    if (name.endsWith('.json') && !json.includes(name.replace('.json', '')))
      rmSync(join(folderOf(project), name), { force: true });
  return index;
}

function writeLocales(
  project: NextProject,
  assembly: CompiledAssembly,
  audience: Audience,
): Pick<AssemblyFiles, 'bundleHashes' | 'packedHashes' | 'restHashes'> {
  function write(json: Buffer): string {
    const hash = hashOf(json);
    writeIfChanged(fileOfHash(project, hash), json);
    return hash;
  }
  const isPublic = createPublicTest(audience);
  const hashes: ReturnType<typeof writeLocales> = {
    bundleHashes: {},
    packedHashes: {},
    restHashes: {},
  };
  for (const locale of assembly.locales) {
    const { bundle, kept } = portableJson(assembly, locale, isPublic);
    const packed = deflateSync(bundle, { level: 1 }).toString('base64');
    hashes.bundleHashes[locale] = write(bundle);
    hashes.packedHashes[locale] = write(Buffer.from(JSON.stringify({ packed })));
    hashes.restHashes[locale] = write(kept);
  }
  return hashes;
}

function readIndex(project: NextProject): Index | undefined {
  const file = indexFileOf(project);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/** `next build` has written the files already. Another tool that compiles the app has not. */
export function bundleFilesOf(project: NextProject): Index['assemblies'] {
  const index = readIndex(project);
  return (index?.stamp === stampOf(project) ? index : writeBundleFiles(project)).assemblies;
}

function publishRests(project: NextProject, buildFolder: string): void {
  if (project.load === 'runtime' || project.client.include.includes('*')) return;
  const folder = join(buildFolder, REST_FOLDER);
  mkdirSync(folder, { recursive: true });
  // These are the very files that the bundler was given, even if an .ftl file was saved since.
  const { assemblies } = readIndex(project) ?? writeBundleFiles(project);
  for (const hash of Object.values(assemblies).flatMap(({ restHashes }) =>
    Object.values(restHashes),
  ))
    copyFileSync(fileOfHash(project, hash), join(folder, `${hash}.json`));
}

export const publishingRests = (
  { compiler }: NextConfig,
  project: NextProject,
): NextConfig['compiler'] => ({
  ...compiler,
  // Ours go first, since the app's own hook may upload the folder.
  async runAfterProductionCompile(metadata) {
    publishRests(project, metadata.distDir);
    await compiler?.runAfterProductionCompile?.(metadata);
  },
});
