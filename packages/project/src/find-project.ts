/** Finds an app's options as its Next or Vite plugin would, so that no tool needs them repeated. */

import { readFileSync } from 'node:fs';
import { findConfigFile, loaderFor, readConfig } from './config-file.js';
import { listenForOptions } from './listener.js';
import type { FluentConfig } from './options.js';
import { createProject, type Project } from './project.js';

export interface FoundProject {
  config: FluentConfig;
  project: Project;
  /** What its Next config comes to, if it has one that uses ftlkit. */
  nextConfig?: object;
  /** Whether the app uses the Vite plugin. */
  isVite: boolean;
}

/** What only the Next plugin knows. */
interface NextSupport {
  loadEnvFiles(root: string): void;
  createNextProject(root: string, config: FluentConfig, nextConfig: object): Project;
}

/** This runs the app's config files. `overrides` win over what they say. */
export async function findProjectIn(
  root: string,
  next: NextSupport,
  overrides: FluentConfig = {},
): Promise<FoundProject> {
  if (findConfigFile(root, 'next.config')) next.loadEnvFiles(root);
  const inNext = await optionsIn(root, 'next.config', [
    'phase-production-build',
    { defaultConfig: {} },
  ]);
  const inVite = inNext
    ? undefined
    : await optionsIn(root, 'vite.config', [{ command: 'build', mode: 'production' }]);
  const config = { ...readConfig(root, (inNext ?? inVite)?.options ?? {}), ...overrides };
  const nextConfig = inNext?.config;
  const project = nextConfig
    ? next.createNextProject(root, config, nextConfig)
    : createProject(root, config);
  return { config, project, nextConfig, isVite: !!inVite };
}

/** Returns `undefined` if that config does not use ftlkit. `args` are for a config that is a function. */
async function optionsIn(
  root: string,
  name: string,
  args: unknown[],
): Promise<{ options: FluentConfig; config?: object } | undefined> {
  const file = findConfigFile(root, name);
  if (!file) return undefined;

  let options: FluentConfig | undefined;
  listenForOptions((given) => (options = given));
  try {
    const exported = await loaderFor(file).import(file, { default: true });
    const config = typeof exported === 'function' ? await exported(...args) : exported;
    return options && { options, config };
  } catch (cause) {
    // It may call the plugin through another file, so it was worth a try.
    if (!/withFluent|ftlkit\/vite/.test(readFileSync(file, 'utf8'))) return options && { options };
    throw new Error(`${file} holds ftlkit's options, and failed: ${(cause as Error).message}`, {
      cause,
    });
  }
}
