/** An app's settings, complete and as JSON, which is how a loader has to be given them. */

import { resolve } from 'node:path';
import { type ClientLists, type CompileOptions, rootsOf } from '@ftlkit/core/node';
import type { FluentConfig, StaticAssemblyOptions } from './options.js';
import type { RoutingOptions } from './routing-options.js';

export interface Project {
  root: string;
  /** With absolute paths. The main one is `default`, and comes first. */
  assemblies: Record<string, CompileOptions>;
  routing: RoutingOptions;
  client: ClientLists;
  load: 'build' | 'runtime';
  setup?: string;
  request?: string;
  isDevelopment: boolean;
  resolution: Resolution;
}

/** The bundler's settings, for following imports. */
export interface Resolution {
  aliases: Record<'server' | 'client', Record<string, string[]>>;
  extensions: string[];
}

const PLAIN: Resolution = { aliases: { server: {}, client: {} }, extensions: [] };

/** Every assembly's `dir` and `overrides`. */
export const localeFoldersOf = ({ assemblies }: Project): string[] =>
  Object.values(assemblies).flatMap(rootsOf);

/** What the tool that runs ftlkit knows. */
export type ToolSettings = Partial<Pick<Project, 'isDevelopment' | 'resolution'>>;

export function createProject(
  root: string,
  config: FluentConfig,
  { isDevelopment = false, resolution = PLAIN }: ToolSettings = {},
): Project {
  const {
    routing = {},
    client,
    load,
    setup,
    request,
    assemblies = {},
    pseudo,
    check: _check,
    extract: _extract,
    translate: _translate,
    ...main
  } = config;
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
    client: { include: [...(client?.include ?? [])], exclude: [...(client?.exclude ?? [])] },
    // Development always compiles with the app, which is what makes edits show.
    load: isDevelopment ? 'build' : (load ?? 'build'),
    setup: setup && resolve(root, setup),
    request: request && resolve(root, request),
    isDevelopment,
    resolution,
  };
  // Turbopack refuses options that hold `undefined`.
  return JSON.parse(JSON.stringify(project));
}
