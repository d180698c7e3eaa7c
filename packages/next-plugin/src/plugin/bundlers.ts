/** Adds the two loaders to Turbopack and to webpack, keeping the user's own rules. */

import { join } from 'node:path';
import type { NextConfig } from 'next';
import { here } from '../../../core/src/addon/here.cjs';
import type { LoaderOptions } from '../loaders/context.js';
import type { Project } from '../project/project.js';

/** A bundler loads a loader with `require`, so it is taken from the CommonJS build. */
const loaderPath = (name: string): string =>
  join(here, '..', '..', '..', '..', 'cjs', 'next-plugin', 'src', 'loaders', `${name}.js`);

const GENERATED = /[\\/]next-plugin[\\/]src[\\/]generated[\\/]ftlkit-[\w-]+\.js$/;
const ROLE =
  '(page|layout|template|default|loading|(global-)?(not-found|error)|forbidden|unauthorized)';
const ROUTE_FILE = new RegExp(
  `(^|[\\\\/])app[\\\\/](.*[\\\\/])?${ROLE}\\.([^\\\\/]+\\.)?[cm]?[jt]sx?$`,
);

type Loaders = Record<'generated' | 'route', { loader: string; options: LoaderOptions }>;

function loadersFor(options: Required<LoaderOptions>): Loaders {
  const { project, bundler } = options;
  return {
    generated: { loader: loaderPath('generated'), options },
    route: { loader: loaderPath('route'), options: { project, bundler } },
  };
}

type Turbopack = NonNullable<NextConfig['turbopack']>;

export function turbopackConfig(
  config: NextConfig,
  project: Project,
  fingerprint: string,
): Turbopack {
  const { generated, route } = loadersFor({ project, fingerprint, bundler: 'turbopack' });
  const rules = {
    // Ours come first, since they read the source as it is written.
    'ftlkit-*.js': { condition: { path: GENERATED }, loaders: [generated] },
    '{page,layout,template,default,loading,*not-found,*error,forbidden,unauthorized}.*': {
      condition: { all: [{ not: 'foreign' }, { path: ROUTE_FILE }, { query: '' }] },
      loaders: [route],
    },
  };
  const all: object = { ...rules, ...config.turbopack?.rules };
  return { ...config.turbopack, rules: all as Turbopack['rules'] };
}

export function webpackConfig(
  config: NextConfig,
  project: Project,
  fingerprint: string,
): NextConfig['webpack'] {
  const { generated, route } = loadersFor({ project, fingerprint, bundler: 'webpack' });
  return (webpack, context) => {
    const result = config.webpack ? config.webpack(webpack, context) : webpack;
    result.module.rules.push(
      { test: GENERATED, use: [generated] },
      { test: ROUTE_FILE, exclude: /[\\/]node_modules[\\/]/, enforce: 'pre', use: [route] },
    );
    return result;
  };
}
