import { createProject, type FluentConfig, type Project } from '@ftlkit/project';
import type { NextConfig } from 'next';
import { turbopackResolution } from './resolution.js';
import { installedVersion } from './versions.js';

/** A project, with what the plugin needs of Next's config. It is JSON too. */
export interface NextProject extends Project {
  nextVersion?: string;
  basePath: string;
  /** Nothing, with `skipTrailingSlashRedirect`. */
  trailingSlash?: boolean;
  /** The path of `assetPrefix`, under which Next serves its scripts too. */
  assetPath: string;
  assetPrefix: string;
  /** Where Next keeps what it compiles, relative to the app. */
  buildFolder: string;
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
  const nextVersion = installedVersion('next', root);
  const cookie = options.routing?.cookie;
  return {
    ...createProject(root, options, { isDevelopment, resolution: turbopackResolution(config) }),
    ...(nextVersion && { nextVersion }),
    basePath: config.basePath ?? '',
    ...(!config.skipTrailingSlashRedirect && { trailingSlash: !!config.trailingSlash }),
    assetPath: new URL(config.assetPrefix ?? '', 'http://localhost').pathname.replace(/\/$/, ''),
    assetPrefix: (config.assetPrefix ?? '').replace(/\/$/, ''),
    buildFolder: config.distDir ?? '.next',
    isExport: config.output === 'export',
    hasTypedRoutes: !!(config.typedRoutes ?? config.experimental?.typedRoutes),
    ruleKinds: (['rewrites', 'redirects'] as const).filter((kind) => config[kind]),
    hasSessionCookie:
      typeof cookie === 'object' && 'maxAge' in cookie && cookie.maxAge === undefined,
    pageExtensions: config.pageExtensions ?? ['tsx', 'ts', 'jsx', 'js'],
  };
}
