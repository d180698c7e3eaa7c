/** Writes the app's own version of each `generated/ftlkit-*` module. */

import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { findLocale } from '@ftlkit/core';
import {
  type AssemblyPlan,
  type CompileOptions,
  planAssemblySync,
  rootsOf,
} from '@ftlkit/core/node';
import { findLocaleSegment, routerFolder } from '../app-folder.js';
import { findSetup, localesStamp, posixRelative, type ServerIds } from '@ftlkit/project';
import type { NextProject } from '../next-project.js';
import { ruleFilesOf } from '../config-rules.js';
import { findRouting, type FoundRouting } from '../find-routing.js';
import { findInterceptions } from '../find-interceptions.js';
import { builtFile } from '../built-file.js';
import { compileLocale } from '../compile-locale.js';
import { promisedBy } from '../promised.js';
import { stampFileOf } from '../outside-folders.js';
import { listsFor, recordedServerIds, scanServerIds, serverIdsFile } from '../rest-files.js';
import { publicMessages } from '../../server/audience.js';
import { isAtLeast } from '../versions.js';
import { writeRouteTypes } from '../route-types.js';
import { type LoaderContext, withoutStack } from './context.js';

type Generate = (loader: LoaderContext, project: NextProject) => string;

const json = JSON.stringify;
const IMPORT_TRANSFORM = "import { transformMessages } from '../../../core/src/transform.js';";

/** Otherwise a source map would hold each bundle a second time. */
const NO_MAP = { version: 3, sources: [], names: [], mappings: '' };

export default function generatedLoader(this: LoaderContext): void {
  const name = basename(this.resourcePath, '.js');
  let code: string;
  try {
    code = MODULES[name]!(this, this.getOptions().project);
  } catch (error) {
    throw withoutStack(error);
  }
  this.callback(null, code, name === 'ftlkit-bundle' ? NO_MAP : undefined);
}

/** A build is told of changes by the fingerprint in the loader's options. */
function watchFolders(loader: LoaderContext, folders: Array<string | undefined>): void {
  if (!loader.getOptions().project.isDevelopment) return;
  for (const folder of folders) if (folder) loader.addContextDependency(folder);
}

function watchLocales(loader: LoaderContext, folders: Array<string | undefined>): void {
  const { project, bundler } = loader.getOptions();
  const stamp = project.isDevelopment && bundler === 'turbopack' && stampFileOf(project);
  if (stamp) loader.addDependency(stamp);
  else watchFolders(loader, folders);
}

function watchedPlan(loader: LoaderContext, options: CompileOptions): AssemblyPlan {
  watchLocales(loader, rootsOf(options));
  return planAssemblySync(options);
}

/** An import of the names that the setup module has, among those asked for. */
function importSetup(
  loader: LoaderContext,
  project: NextProject,
  wanted: string[],
): { code: string; names: string[] } {
  const setup = findSetup(project);
  if (!setup) return { code: '', names: [] };
  loader.addDependency(setup.file);
  const names = wanted.filter((name) => setup.exports.has(name));
  const path = posixRelative(dirname(loader.resourcePath), setup.file);
  return { code: names.length ? `import { ${names} } from ${json(path)};\n` : '', names };
}

function watchedRouting(loader: LoaderContext, project: NextProject): FoundRouting {
  const { root } = project;
  watchLocales(loader, rootsOf(project.assemblies['default']!));
  watchFolders(loader, [
    join(root, 'public'),
    routerFolder(root, 'app'),
    routerFolder(root, 'pages'),
  ]);
  for (const file of ruleFilesOf(project)) loader.addDependency(file);
  return findRouting(project);
}

const routing: Generate = (loader, project) => {
  const found = watchedRouting(loader, project);
  if (project.isDevelopment) writeRouteTypes(project, found.routes);
  return `export const routing = ${json(found.routing)};\nexport const testLocale = undefined;`;
};

const site: Generate = (loader, project) =>
  `export const site = ${json(watchedRouting(loader, project).site)};`;

const interceptions: Generate = (loader, { root }) => {
  watchFolders(loader, [routerFolder(root, 'app')]);
  const found = findInterceptions(root);
  return found.length
    ? `import { createInterceptionTest } from '../client/intercepted.js';
export const isIntercepted = createInterceptionTest(${json(found)});`
    : 'export const isIntercepted = undefined;';
};

const rootParam: Generate = (_, project) => {
  const segment = findLocaleSegment(project);
  if (!segment?.isRootParam) return 'export const readRootParam = undefined;';
  return isAtLeast(project.nextVersion, [16, 3])
    ? `export { ${segment.name} as readRootParam } from 'next/root-params';`
    : `import { rootParamInStore } from '../server/root-param.js';
export const readRootParam = async () => rootParamInStore(${json(segment.name)});`;
};

const setup: Generate = (loader, project) => {
  const { code, names } = importSetup(loader, project, ['functions', 'elems', 'onError']);
  return `${code}export const setup = { ${names} };`;
};

/** Imported on first use: the app's module may import ftlkit, which has to have loaded by then. */
const request: Generate = (loader, project) =>
  project.request
    ? `export const readRequest = async () => (await import(${json(posixRelative(dirname(loader.resourcePath), project.request))})).default();`
    : 'export const readRequest = undefined;';

const assemblies: Generate = (loader, project) => {
  const { code, names } = importSetup(loader, project, ['transform']);
  const isBuilt = project.load === 'build';
  const sources = Object.entries(project.assemblies).map(([assembly, options]) => {
    const plan = watchedPlan(loader, options);
    const { locales, defaultLocale } = plan;
    if (!isBuilt) {
      loader.addDependency(serverIdsFile(project));
      // Relative to the app, since it runs from somewhere else once it is deployed.
      const [dir, ...overrides] = rootsOf(options).map((path) => posixRelative(project.root, path));
      const portable = json({ ...options, dir: dir || '.', overrides, defaultLocale });
      return `${json(assembly)}: runtimeAssembly({ ...${portable}, ${names} }, ${json(promisedBy(options, project, locales))}, ${json(project.client)})`;
    }
    const modules = locales.map(
      (locale) =>
        `${json(locale)}: () => ${importOfBundle(assembly, locale, plan, names.length ? ['split'] : [])}`,
    );
    const built = `{\n${modules.join(',\n')}\n}`;
    const job = {
      compiler: builtFile('compile-locale'),
      options: { ...options, defaultLocale, splitText: !!names.length },
      locales,
      root: project.root,
    };
    // A bundler compiles only the branch that holds. The edge has no addon.
    const loaders = project.isDevelopment
      ? `process.env.NEXT_RUNTIME === 'edge' ? ${built} : modulesOnDemand(${json(job)}, errorsByLocale)`
      : built;
    return `${json(assembly)}: builtAssembly(${loaders}, ${json(defaultLocale)}, ${json(listsFor(options, project))}, ${names})`;
  });
  const factory = isBuilt
    ? "import { builtAssembly } from '../server/built-assembly.js';"
    : "import { runtimeAssembly } from '../server/runtime-assembly.js';";
  return `${code}${factory}
export const errorsByLocale = {};
${forDevelopment(project)}
const assemblies = {\n${sources.join(',\n')}\n};
export const findAssemblies = () => assemblies;`;
};

function forDevelopment(project: NextProject): string {
  const { isDevelopment, root, buildFolder, nextVersion } = project;
  if (!isDevelopment) return 'export const publishRest = undefined;';
  const folder = join(root, buildFolder, isAtLeast(nextVersion, [16, 0]) ? 'dev' : '');
  // The revision is what makes the module run anew after an edit, and the page with it.
  return `import { modulesOnDemand } from '../server/on-demand.js';
import { writeRest } from '../server/write-rest.js';
export const publishRest = (file) => writeRest(${json(folder)}, file);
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

const serverIds: Generate = (loader, project) =>
  `export const serverIds = ${json(watchedServerIds(loader, project))};`;

/** With the chain in its name, a bundle is compiled anew when a fallback appears or goes. */
function importOfBundle(
  assembly: string,
  locale: string,
  { chains }: AssemblyPlan,
  flags: string[],
): string {
  const query = new URLSearchParams({ assembly, locale, chain: chains.get(locale)!.join('_') });
  for (const flag of flags) query.set(flag, 'yes');
  return `import(${json(`./ftlkit-bundle.js?${query}`)})`;
}

const publicBundles: Generate = (loader, project) => {
  const plan = watchedPlan(loader, project.assemblies['default']!);
  const { code, names } = importSetup(loader, project, ['transform']);
  const flags = names.length ? ['public', 'split'] : ['public'];
  const finish = names.length
    ? '({ ...bundle, messages: transformMessages(bundle.messages, (text) => transform(text, bundle.locale)) })'
    : 'bundle';
  const entries = plan.locales.map(
    (locale) =>
      `${json(locale)}: () => ${importOfBundle('default', locale, plan, flags)}.then(finish)`,
  );
  return `${code}${names.length ? IMPORT_TRANSFORM : ''}
const finish = ({ default: bundle }) => ${finish};
export const loaders = {\n${entries.join(',\n')}\n};`;
};

const rest: Generate = (loader, project) => {
  if (project.load === 'runtime') {
    // A miss happens in a render, where an action may not start.
    return `import { getRest } from '../server/rest-action.js';
export const loadRest = ([assembly], locale) => Promise.resolve().then(() => getRest(assembly, locale)).then(JSON.parse);`;
  }
  const { assetPrefix, basePath } = project;
  const { code, names } = importSetup(loader, project, ['transform']);
  const from = (prefix: string): string => `fetchRest(${json(prefix)}, hash)`;
  // Unlike a script, a fetch from a CDN needs CORS and a place in the CSP, so the app is asked first.
  const fetching = /^(\w+:)?\/\//.test(assetPrefix)
    ? `${from(basePath)}.catch(() => ${from(assetPrefix)})`
    : from(assetPrefix || basePath);
  const transforming =
    '.then((messages) => transformMessages(messages, (text) => transform(text, locale)))';
  return `${code}${names.length ? IMPORT_TRANSFORM : ''}
import { fetchRest } from '../client/fetch-rest.js';
export const loadRest = ([, hash], locale) => ${fetching}${names.length ? transforming : ''};`;
};

const bundle: Generate = (loader, project) => {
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

/** By way of next/navigation, Turbopack would split Next's main chunk, at a cost of 500 bytes. */
const router: Generate = (loader) =>
  loader.getOptions().bundler === 'webpack'
    ? "export { useRouter, ServerInsertedHTMLContext } from 'next/navigation';"
    : `import { useContext } from 'react';
import { AppRouterContext } from 'next/dist/shared/lib/app-router-context.shared-runtime.js';
export { ServerInsertedHTMLContext } from 'next/dist/shared/lib/server-inserted-html.shared-runtime.js';
export const useRouter = () => useContext(AppRouterContext);`;

const MODULES: Record<string, Generate> = {
  'ftlkit-routing': routing,
  'ftlkit-site': site,
  'ftlkit-interceptions': interceptions,
  'ftlkit-root-param': rootParam,
  'ftlkit-setup': setup,
  'ftlkit-assemblies': assemblies,
  'ftlkit-server-ids': serverIds,
  'ftlkit-request': request,
  'ftlkit-next': () =>
    "export { cookies, headers } from 'next/headers'; export { notFound, unstable_rethrow } from 'next/navigation'; export { revalidatePath } from 'next/cache';",
  'ftlkit-public-bundles': publicBundles,
  'ftlkit-rest': rest,
  'ftlkit-router': router,
  'ftlkit-bundle': bundle,
};
