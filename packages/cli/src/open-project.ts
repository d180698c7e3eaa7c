/** Finds an app's options as `next` would, so that no command needs them repeated. */

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CONFIG_LISTENER } from '../../next-plugin/src/plugin/invocation.js';
import {
  findConfigFile,
  loaderFor,
  readConfig,
} from '../../next-plugin/src/project/config-file.js';
import type { FluentConfig } from '../../next-plugin/src/project/options.js';
import { type Compiled, compileProject } from '../../next-plugin/src/project/prepare.js';
import { createProject, type Project } from '../../next-plugin/src/project/project.js';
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

export async function openProject(
  flags: Flags,
): Promise<{ config: FluentConfig; project: Project; compiled: Compiled }> {
  const root = rootOf(flags);
  const [dir, defaultLocale] = [textFlag(flags, 'dir'), textFlag(flags, 'default-locale')];
  const config = {
    ...readConfig(root, await optionsInNextConfig(root)),
    ...(dir && { dir: resolve(dir) }),
    ...(defaultLocale && { defaultLocale }),
  };
  const project = createProject(root, config);
  return { config, project, compiled: compileProject(project) };
}

async function optionsInNextConfig(root: string): Promise<FluentConfig> {
  const file = findConfigFile(root, 'next.config');
  if (!file) return {};

  let options: FluentConfig = {};
  Object.assign(globalThis, { [CONFIG_LISTENER]: (given: FluentConfig) => (options = given) });
  try {
    const config = await loaderFor(file).import(file, { default: true });
    if (typeof config === 'function') await config('phase-production-build', { defaultConfig: {} });
  } catch (cause) {
    // It may call withFluent through another file, so it was worth a try.
    if (!readFileSync(file, 'utf8').includes('withFluent')) return options;
    throw new Error(`${file} holds ftlkit's options, and failed: ${(cause as Error).message}`, {
      cause,
    });
  }
  return options;
}
