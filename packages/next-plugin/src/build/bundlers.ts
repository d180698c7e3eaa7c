/** Adds the loaders to Turbopack and to webpack, keeping the user's own rules. */

import type { NextConfig } from 'next';
import { builtFile } from './built-file.js';
import { type LoaderOptions, ORIGINAL, WRAPPER } from './loaders/context.js';
import type { NextProject } from './next-project.js';
import { withWebpackResolution } from './resolution.js';
import { isAtLeast } from './versions.js';
import { ERROR_ROLES, SERVER_ROLES } from './roles.js';

const GENERATED = /[\\/](next-plugin[\\/]src[\\/]generated|react[\\/]src)[\\/]ftlkit-[\w-]+\.js$/;

/** Wide enough for the entry files of any installed copy. Their loader picks those that matter. */
const INSTALLED_ENTRY =
  /node_modules[\\/]ftlkit[\\/]dist[\\/]\w+[\\/](react|next-plugin|compat)[\\/](.*[\\/])?(index|react|navigation|server|react-server)\.js$/;

const fileFor = (roles: string[]): RegExp =>
  new RegExp(
    String.raw`(^|[\\/])app[\\/](.*[\\/])?(${roles.join('|')})\.([^\\/]+\.)?[cm]?[jt]sx?$`,
  );
const SERVER_WRAPPED = fileFor(SERVER_ROLES);
const CLIENT_WRAPPED = fileFor(ERROR_ROLES);

type Loaders = Record<
  'generated' | 'route' | 'oneCopy',
  { loader: string; options: LoaderOptions }
>;

function loadersFor(options: Required<LoaderOptions>): Loaders {
  const { project, bundler } = options;
  return {
    generated: { loader: builtFile('loaders/generated'), options },
    route: { loader: builtFile('loaders/route'), options: { project, bundler } },
    oneCopy: { loader: builtFile('loaders/one-copy'), options },
  };
}

type Turbopack = NonNullable<NextConfig['turbopack']>;

export function turbopackConfig(
  config: NextConfig,
  project: NextProject,
  fingerprint: string,
): Turbopack {
  const { generated, route, oneCopy } = loadersFor({ project, fingerprint, bundler: 'turbopack' });
  const knowsQueries = isAtLeast(project.nextVersion, [16, 2]);
  const ours = [
    { not: 'foreign' },
    ...(knowsQueries ? [{ any: [{ query: '' }, { query: ORIGINAL }] }] : []),
  ];
  const onServer = knowsQueries
    ? { any: [{ not: 'browser' }, { query: ORIGINAL }] }
    : { not: 'browser' };
  const rules: Rule[] = [
    { glob: 'ftlkit-*.js', path: GENERATED, loader: generated },
    {
      glob: '{index,react,navigation,server,react-server}.js',
      path: INSTALLED_ENTRY,
      loader: oneCopy,
    },
    {
      glob: `{${SERVER_ROLES}}.*`,
      path: SERVER_WRAPPED,
      loader: route,
      conditions: [...ours, onServer],
    },
    { glob: `{${ERROR_ROLES}}.*`, path: CLIENT_WRAPPED, loader: route, conditions: ours },
  ];
  if (!isAtLeast(project.nextVersion, [16, 0])) return withNamedConditions(config.turbopack, rules);
  const entries = rules.map(({ glob, path, loader, conditions = [] }) => [
    glob,
    { condition: { all: [{ path }, ...conditions] }, loaders: [loader] },
  ]);
  return {
    ...config.turbopack,
    rules: { ...Object.fromEntries(entries), ...config.turbopack?.rules },
  };
}

interface Rule {
  glob: string;
  path: RegExp;
  loader: Loaders['route'];
  conditions?: object[];
}

/** Next 15's form. It cannot tell the browser's modules by their query, so the loader sees them all. */
function withNamedConditions(
  given: Turbopack & { conditions?: object } = {},
  rules: Rule[],
): Turbopack {
  const byName = (value: (rule: Rule) => object): object =>
    Object.fromEntries(rules.map((rule, index) => [`#ftlkit-${index}`, value(rule)]));
  return {
    ...given,
    conditions: { ...byName(({ path }) => ({ path })), ...given.conditions },
    rules: {
      ...byName(({ loader, conditions }) =>
        conditions ? { foreign: false, default: { loaders: [loader] } } : { loaders: [loader] },
      ),
      ...given.rules,
    },
  } as Turbopack;
}

export function webpackConfig(
  config: NextConfig,
  project: NextProject,
  fingerprint: string,
): NextConfig['webpack'] {
  return (webpack, context) => {
    const nextsAliases = { ...webpack.resolve?.alias };
    const result = config.webpack ? config.webpack(webpack, context) : webpack;
    const resolution = withWebpackResolution(project.resolution, result.resolve, nextsAliases);
    const { generated, route, oneCopy } = loadersFor({
      project: { ...project, resolution },
      fingerprint,
      bundler: 'webpack',
    });
    const routeRule = { exclude: /[\\/]node_modules[\\/]/, enforce: 'pre', use: [route] };
    result.module.rules.push(
      { test: GENERATED, use: [generated] },
      { test: INSTALLED_ENTRY, enforce: 'pre', use: [oneCopy] },
      { ...routeRule, test: SERVER_WRAPPED, resourceQuery: (query: string) => query === WRAPPER },
      { ...routeRule, test: CLIENT_WRAPPED, resourceQuery: (query: string) => !query },
    );
    // In development, Next refreshes a page only for a change in its own chunk.
    const vendor = result.optimization?.splitChunks?.cacheGroups?.vendor;
    const isVendor: unknown = vendor?.test;
    if (context.dev && isVendor instanceof RegExp) {
      vendor.test = (module: { nameForCondition(): string | null }): boolean => {
        const name = module.nameForCondition() ?? '';
        return isVendor.test(name) && !GENERATED.test(name);
      };
    }
    // Next's route entries import their files by absolute path, which nothing else does.
    const redirect = (data: { request: string; contextInfo: { issuerLayer?: string } }): void => {
      if (data.contextInfo.issuerLayer === 'rsc' && data.request.startsWith(project.root)) {
        data.request += WRAPPER;
      }
    };
    result.plugins.push(
      new context.webpack.NormalModuleReplacementPlugin(SERVER_WRAPPED, redirect),
    );
    return result;
  };
}
