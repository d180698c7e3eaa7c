import { createProject, type FluentConfig, type Project } from '@ftlkit/project';
import type { NextConfig } from 'next';

/** A project, with what the plugin needs of Next's config. It is JSON too. */
export interface NextProject extends Project {
  basePath: string;
  trailingSlash: boolean;
  pageExtensions: string[];
}

export function createNextProject(
  root: string,
  options: FluentConfig,
  config: NextConfig = {},
  isDevelopment = false,
): NextProject {
  const aliases = Object.entries(config.turbopack?.resolveAlias ?? {}).filter(
    (alias): alias is [string, string] => typeof alias[1] === 'string',
  );
  return {
    ...createProject(root, options, { isDevelopment, aliases: Object.fromEntries(aliases) }),
    basePath: config.basePath ?? '',
    trailingSlash: config.trailingSlash ?? false,
    pageExtensions: config.pageExtensions ?? ['tsx', 'ts', 'jsx', 'js'],
  };
}
