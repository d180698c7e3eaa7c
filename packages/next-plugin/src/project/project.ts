/** An app's settings, complete and as JSON, which is how a loader has to be given them. */

import { resolve } from 'node:path';
import { type CompileOptions, rootsOf } from '../../../core/src/node/plan.js';
import type { FluentConfig, RoutingOptions, StaticAssemblyOptions } from './options.js';

export interface Project {
  root: string;
  /** With absolute paths. The main one is `default`, and comes first. */
  assemblies: Record<string, CompileOptions>;
  routing: RoutingOptions;
  include: readonly string[];
  load: 'build' | 'runtime';
  setup?: string;
  isDevelopment: boolean;
  basePath: string;
  trailingSlash: boolean;
  pageExtensions: string[];
  /** The bundler's aliases, for following imports. */
  aliases: Record<string, string>;
}

/** Every assembly's `dir` and `overrides`. */
export const localeFoldersOf = ({ assemblies }: Project): string[] =>
  Object.values(assemblies).flatMap(rootsOf);

export type NextSettings = Partial<
  Pick<Project, 'isDevelopment' | 'basePath' | 'trailingSlash' | 'pageExtensions' | 'aliases'>
>;

export function createProject(
  root: string,
  config: FluentConfig,
  next: NextSettings = {},
): Project {
  const { routing = {}, client, load, setup, assemblies = {}, pseudo, check: _, ...main } = config;
  const { isDevelopment = false } = next;
  const { defaultLocale = 'en', fallbacks, useIsolating, timeZone } = main;
  const complete = (options: StaticAssemblyOptions): CompileOptions => ({
    fallbacks,
    useIsolating,
    timeZone,
    ...options,
    defaultLocale: options.defaultLocale ?? defaultLocale,
    dir: resolve(root, options.dir ?? 'locales'),
    overrides: [options.overrides ?? []].flat().map((path) => resolve(root, path)),
    pseudo: pseudo === 'always' || (pseudo === true && isDevelopment),
  });
  const all = Object.entries({ default: main, ...assemblies });
  const project: Project = {
    root,
    assemblies: Object.fromEntries(all.map(([name, options]) => [name, complete(options)])),
    routing,
    include: client?.include ?? [],
    // Development always compiles with the app, which is what makes edits show.
    load: isDevelopment ? 'build' : (load ?? 'build'),
    setup: setup && resolve(root, setup),
    isDevelopment,
    basePath: next.basePath ?? '',
    trailingSlash: next.trailingSlash ?? false,
    pageExtensions: next.pageExtensions ?? ['tsx', 'ts', 'jsx', 'js'],
    aliases: next.aliases ?? {},
  };
  // Turbopack refuses options that hold `undefined`.
  return JSON.parse(JSON.stringify(project));
}
