/** Opens the app that a command's flags point at. */

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { findLocale } from '@ftlkit/core';
import {
  type Compiled,
  compileProject,
  findProjectIn,
  type FoundProject,
  type Project,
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

export type { FoundProject };

export function findProject(flags: Flags): Promise<FoundProject> {
  const [dir, defaultLocale] = [textFlag(flags, 'dir'), textFlag(flags, 'default-locale')];
  return findProjectIn(
    rootOf(flags),
    { createNextProject, loadEnvFiles },
    {
      ...(dir && { dir: resolve(dir) }),
      ...(defaultLocale && { defaultLocale }),
    },
  );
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
