/** The generated modules that lead to the app's messages. */

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findLocale } from '@ftlkit/core';
import { type AssemblyPlan, type CompileOptions, rootsOf } from '@ftlkit/core/node';
import { localesStamp, posixRelative, type ServerIds } from '@ftlkit/project';
import { publicMessages } from '../../server/audience.js';
import { routerFolder } from '../app-folder.js';
import { builtFile } from '../built-file.js';
import { bundleFilesOf, fileOfHash, indexFileOf } from '../bundle-files.js';
import { compileLocale } from '../compile-locale.js';
import type { LoaderContext } from '../loaders/context.js';
import type { NextProject } from '../next-project.js';
import { promisedBy } from '../promised.js';
import { listsFor, recordedServerIds, scanServerIds, serverIdsFile } from '../server-ids.js';
import { isAtLeast } from '../versions.js';
import {
  type Generate,
  importSetup,
  json,
  objectOf,
  specifierOf,
  watchedPlan,
  watchFolders,
  watchLocales,
} from './context.js';

/** Returns the code of one assembly. `transform` is the code of the app's transform, or empty. */
type Source = (
  loader: LoaderContext,
  project: NextProject,
  name: string,
  transform: string,
) => string;

/** This test stands in the generated module itself, so that a bundler compiles only one branch. */
const ON_THE_EDGE = "process.env.NEXT_RUNTIME === 'edge'";

const fromFiles: Source = (loader, project, name, transform) => {
  const { bundleHashes, packedHashes, ...facts } = bundleFilesOf(project)[name]!;
  loader.addDependency(indexFileOf(project));
  const importsOf = (hashes: Record<string, string>): string =>
    objectOf(
      Object.entries(hashes).map(([locale, hash]) => [
        locale,
        `() => import(${specifierOf(loader, fileOfHash(project, hash))})`,
      ]),
    );
  const modules = `${ON_THE_EDGE} ? ${importsOf(bundleHashes)} : unpacking(${importsOf(packedHashes)})`;
  return `builtAssembly(${modules}, ${json(facts)}, ${transform})`;
};

const onDemand: Source = (loader, project, name, transform) => {
  const options = project.assemblies[name]!;
  const plan = watchedPlan(loader, options);
  const { locales, defaultLocale } = plan;
  const job = {
    compiler: builtFile('compile-locale'),
    options: { ...options, defaultLocale, splitText: !!transform },
    locales,
    root: project.root,
  };
  // The edge has no addon.
  const modules = `${ON_THE_EDGE} ? ${importsOfBundles(name, plan, transform ? ['split'] : [])} : modulesOnDemand(${json(job)}, errorsByLocale)`;
  return `builtAssembly(${modules}, ${json({ defaultLocale, lists: listsFor(options, project) })}, ${transform})`;
};

const atRunTime: Source = (loader, project, name, transform) => {
  const options = project.assemblies[name]!;
  const { locales, defaultLocale } = watchedPlan(loader, options);
  loader.addDependency(serverIdsFile(project));
  // Relative to the app, since it runs from somewhere else once it is deployed.
  const [dir, ...overrides] = rootsOf(options).map((path) => posixRelative(project.root, path));
  const portable: CompileOptions = { ...options, dir: dir || '.', overrides, defaultLocale };
  return `runtimeAssembly({ ...${json(portable)}, ${transform} }, ${json(promisedBy(options, project, locales))}, ${json(project.client)})`;
};

export const assemblies: Generate = (loader, project) => {
  const { code, names } = importSetup(loader, project, ['transform']);
  const isBuilt = project.load === 'build';
  const source = project.isDevelopment ? onDemand : isBuilt ? fromFiles : atRunTime;
  const sources = Object.keys(project.assemblies).map((name): [string, string] => [
    name,
    source(loader, project, name, names[0] ?? ''),
  ]);
  const factory = isBuilt
    ? "import { builtAssembly, unpacking } from '../server/built-assembly.js';"
    : "import { runtimeAssembly } from '../server/runtime-assembly.js';";
  return `${code}${factory}
export const errorsByLocale = {};
${forDevelopment(project)}
const assemblies = ${objectOf(sources)};
export const findAssemblies = () => assemblies;`;
};

function forDevelopment(project: NextProject): string {
  const { isDevelopment, root, buildFolder, nextVersion } = project;
  if (!isDevelopment) return 'export const publishRest = undefined;';
  const folder = join(root, buildFolder, isAtLeast(nextVersion, [16, 0]) ? 'dev' : '');
  // The revision is what makes the module run anew after an edit, and the page with it.
  return `import { modulesOnDemand } from '../server/on-demand.js';
import { restWriterFor } from '../server/write-rest.js';
export const publishRest = restWriterFor(${json(folder)});
export const revision = ${json(localesStamp(project))};`;
}

function watchedServerIds(loader: LoaderContext, project: NextProject): ServerIds {
  if (!project.isDevelopment) {
    loader.addDependency(serverIdsFile(project));
    return recordedServerIds(project);
  }
  const { ids, files } = scanServerIds(project);
  for (const file of files) loader.addDependency(file);
  watchFolders(loader, [routerFolder(project.root, 'app')]);
  return ids;
}

export const serverIds: Generate = (loader, project) =>
  `export const serverIds = ${json(watchedServerIds(loader, project))};`;

/** With the chain in its name, a bundle is compiled anew when a fallback appears or goes. */
function importsOfBundles(
  assembly: string,
  { locales, chains }: AssemblyPlan,
  flags: string[],
): string {
  return objectOf(
    locales.map((locale) => {
      const query = new URLSearchParams({ assembly, locale, chain: chains.get(locale)!.join('_') });
      for (const flag of flags) query.set(flag, 'yes');
      return [locale, `() => import(${json(`./ftlkit-bundle.js?${query}`)})`];
    }),
  );
}

export const publicBundles: Generate = (loader, project) => {
  const plan = watchedPlan(loader, project.assemblies['default']!);
  const { code, names } = importSetup(loader, project, ['transform']);
  const loaders = importsOfBundles(
    'default',
    plan,
    names.length ? ['public', 'split'] : ['public'],
  );
  return names.length
    ? `${code}import { transformingBundles } from '../client/transforming.js';
export const loaders = transformingBundles(${loaders}, () => transform);`
    : `export const loaders = ${loaders};`;
};

export const rest: Generate = (loader, project) => {
  if (project.load === 'runtime') return "export { loadRest } from '../client/ask-for-rest.js';";
  const { assetPrefix, basePath } = project;
  const { code, names } = importSetup(loader, project, ['transform']);
  const isOnCdn = /^(\w+:)?\/\//.test(assetPrefix);
  const [fetcher, ...prefixes] = isOnCdn
    ? ['fetchFromAppOrCdn', basePath, assetPrefix]
    : ['fetchFrom', assetPrefix || basePath];
  const load = `${fetcher}(${prefixes.map((prefix) => json(prefix))})`;
  return `${code}import { ${fetcher} } from '../client/fetch-rest.js';
${names.length ? "import { transformingRest } from '../client/transforming.js';" : ''}
export const loadRest = ${names.length ? `transformingRest(${load}, () => transform)` : load};`;
};

/** One locale as a module: for the edge in development, and for `ftlkit/next/bundles`. */
export const bundle: Generate = (loader, project) => {
  const query = new URLSearchParams(loader.resourceQuery);
  const locale = query.get('locale')!;
  const base = project.assemblies[query.get('assembly')!]!;
  const options = { ...base, splitText: query.has('split') };
  const { bundle: found, chain } = compileLocale(options, locale, project.root);
  // Only its own chain, so that an edit to one translation compiles only that one again.
  const ownFolders = (root: string): string[] =>
    readdirSync(root)
      .filter((name) => findLocale(name.replace(/\.ftl$/i, ''), chain!))
      // A locale in one file is watched by way of the folder that holds them all.
      .map((name) => (/\.ftl$/i.test(name) ? root : join(root, name)));
  const [dir, ...overrides] = rootsOf(options);
  watchLocales(loader, [...(chain ? ownFolders(dir!) : [dir]), ...overrides]);
  if (found && query.has('public'))
    found.messages = publicMessages(found.messages, {
      ...listsFor(base, project),
      ...watchedServerIds(loader, project),
    });
  // A string is parsed faster than the object would be, by the bundler and by the server.
  return `export default JSON.parse(${json(json(found ?? null))});`;
};
