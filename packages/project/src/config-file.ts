import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Jiti, JitiOptions } from 'jiti';
import { here } from '@ftlkit/core/node';
import { checkConfig, type FluentConfig } from './options.js';

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'];

export const findConfigFile = (root: string, name: string): string | undefined =>
  EXTENSIONS.map((extension) => join(root, `${name}.${extension}`)).find(existsSync);

/** Runs TypeScript and either module format. Required late, or webpack would warn of its imports. */
export function loaderFor(file: string): Jiti {
  const { createJiti } = createRequire(join(here, 'index.js'))('jiti') as {
    createJiti(id: string, options: JitiOptions): Jiti;
  };
  return createJiti(file, {
    fsCache: false,
    moduleCache: false,
    jsx: file.endsWith('x') && { runtime: 'automatic' },
    tsconfigPaths: findConfigFile(dirname(file), 'tsconfig') ?? false,
  });
}

/** `options` over `fluent.config.*`, checked. */
export function readConfig(root: string, options: FluentConfig): FluentConfig {
  checkConfig(options);
  const file = findConfigFile(root, 'fluent.config');
  if (!file) return options;

  let stored: FluentConfig;
  try {
    const loaded = loaderFor(file)(file);
    stored = { ...(loaded.default ?? loaded) };
    checkConfig(stored);
  } catch (cause) {
    throw new Error(`${file}: ${(cause as Error).message}`, { cause });
  }
  const merged = <Key extends 'routing' | 'client' | 'assemblies' | 'check'>(key: Key) => ({
    [key]: { ...stored[key], ...options[key] },
  });
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return {
    ...stored,
    ...Object.fromEntries(given),
    ...merged('routing'),
    ...merged('client'),
    ...merged('assemblies'),
    ...merged('check'),
  };
}
