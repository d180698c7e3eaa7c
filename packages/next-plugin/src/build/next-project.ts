import { createProject, type FluentConfig, type Project } from '@ftlkit/project';
import type { NextConfig } from 'next';

/** A project, with what the plugin needs of Next's config. It is JSON too. */
export interface NextProject extends Project {
  basePath: string;
  /** Nothing, with `skipTrailingSlashRedirect`. */
  trailingSlash?: boolean;
  /** The path of `assetPrefix`, under which Next serves its scripts too. */
  assetPath: string;
  isExport: boolean;
  hasTypedRoutes: boolean;
  ruleKinds: Array<'rewrites' | 'redirects'>;
  /** `maxAge: undefined`, which JSON cannot say. */
  hasSessionCookie: boolean;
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
  const cookie = options.routing?.cookie;
  return {
    ...createProject(root, options, { isDevelopment, aliases: Object.fromEntries(aliases) }),
    basePath: config.basePath ?? '',
    ...(!config.skipTrailingSlashRedirect && { trailingSlash: !!config.trailingSlash }),
    assetPath: new URL(config.assetPrefix ?? '', 'http://localhost').pathname.replace(/\/$/, ''),
    isExport: config.output === 'export',
    hasTypedRoutes: !!(config.typedRoutes ?? config.experimental?.typedRoutes),
    ruleKinds: (['rewrites', 'redirects'] as const).filter((kind) => config[kind]),
    hasSessionCookie:
      typeof cookie === 'object' && 'maxAge' in cookie && cookie.maxAge === undefined,
    pageExtensions: config.pageExtensions ?? ['tsx', 'ts', 'jsx', 'js'],
  };
}
