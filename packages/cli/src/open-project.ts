/** Finds an app's options as its Next or Vite plugin would, so that no command needs them repeated. */

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { findLocale } from '@ftlkit/core';
import {
  type Compiled,
  compileProject,
  createProject,
  findConfigFile,
  type FluentConfig,
  listenForOptions,
  loaderFor,
  type Project,
  readConfig,
} from '@ftlkit/project';
import { createNextProject, loadEnvFiles } from '@ftlkit/next-plugin';
import { type Command, type Flags, textFlag } from './command.js';

export const ROOT_FLAG = {
  root: { value: 'DIR', help: "The app's folder. Default: the current one" },
};

export const PROJECT_FLAGS: Command['flags'] = {
  dir: { value: 'DIR', help: 'The folder of locales. Default: from the config, or locales' },
  'default-locale': { value: 'NAME', help: 'The source locale. Default: from the config, or en' },
  ...ROOT_FLAG,
};

export function rootOf(flags: Flags): string {
  const root = resolve(textFlag(flags, 'root') ?? '.');
  if (existsSync(root)) return root;
  throw new Error(`--root names ${root}, which does not exist.`);
}

export interface FoundProject {
  config: FluentConfig;
  project: Project;
  /** What its Next config comes to, if it has one that uses ftlkit. */
  nextConfig?: object;
  /** Whether the app uses the Vite plugin. */
  isVite: boolean;
}

export async function findProject(flags: Flags): Promise<FoundProject> {
  const root = rootOf(flags);
  const [dir, defaultLocale] = [textFlag(flags, 'dir'), textFlag(flags, 'default-locale')];
  if (findConfigFile(root, 'next.config')) loadEnvFiles(root);
  const inNext = await optionsIn(root, 'next.config', [
    'phase-production-build',
    { defaultConfig: {} },
  ]);
  const inVite = inNext
    ? undefined
    : await optionsIn(root, 'vite.config', [{ command: 'build', mode: 'production' }]);
  const config = {
    ...readConfig(root, (inNext ?? inVite)?.options ?? {}),
    ...(dir && { dir: resolve(dir) }),
    ...(defaultLocale && { defaultLocale }),
  };
  const nextConfig = inNext?.config;
  const project = nextConfig
    ? createNextProject(root, config, nextConfig)
    : createProject(root, config);
  return { config, project, nextConfig, isVite: !!inVite };
}

export async function openProject(flags: Flags): Promise<FoundProject & { compiled: Compiled }> {
  const found = await findProject(flags);
  return { ...found, compiled: compileProject(found.project) };
}

/** The locales that `--locale` names, as the files spell them. */
export function localesOf(flags: Flags, compiled: Compiled): string[] | undefined {
  const all = [...new Set(Object.values(compiled).flatMap(({ locales }) => locales))];
  return textFlag(flags, 'locale')
    ?.split(',')
    .map((name) => {
      const locale = findLocale(name, all);
      if (locale) return locale;
      throw new Error(`There is no locale "${name}". There are ${all.join(', ')}.`);
    });
}

export const ASSEMBLY_FLAG = {
  assembly: { value: 'NAME', help: 'The assembly to work on. Default: the main one' },
};

export function assemblyOf(flags: Flags, { assemblies }: Project): string {
  const name = textFlag(flags, 'assembly') ?? 'default';
  if (Object.hasOwn(assemblies, name)) return name;
  throw new Error(
    `There is no assembly "${name}". There are ${Object.keys(assemblies).join(', ')}.`,
  );
}

/** Nothing, if that config does not use ftlkit. `args` are for one that is a function. */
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
