/**
 * The app's `rewrites` and `redirects`. They are asynchronous, and the loaders run in another
 * process, so they are written to a file as Next reads them, which is before it compiles.
 */

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeIfChanged } from '@ftlkit/project';
import { type Routing, splitLocalePrefix } from '@ftlkit/routing';
import { addRules, type ConfigRule, type Rewrites } from '@ftlkit/routing/table';
import type { NextConfig } from 'next';
import { routerFolder } from './app-folder.js';
import type { NextProject } from './next-project.js';

export interface ConfigRules extends Rewrites {
  redirects?: ConfigRule[];
}

type Kind = 'rewrites' | 'redirects';

const fileOf = (kind: Kind, { root, isDevelopment }: NextProject): string =>
  join(root, 'node_modules', '.cache', 'ftlkit', `${kind}-${isDevelopment ? 'dev' : 'build'}.json`);

export const ruleFilesOf = (project: NextProject): string[] =>
  project.ruleKinds.map((kind) => fileOf(kind, project));

/** Calls the config's function for one kind of rule, and records what it gives. */
export async function recordRules(
  kind: Kind,
  config: NextConfig,
  project: NextProject,
): Promise<ConfigRule[] | Rewrites> {
  const rules = (await config[kind]?.()) as ConfigRule[] | Rewrites | undefined;
  const named = Array.isArray(rules)
    ? { [kind === 'rewrites' ? 'afterFiles' : kind]: rules }
    : rules;
  if (config[kind]) writeIfChanged(fileOf(kind, project), JSON.stringify(named ?? {}));
  return rules ?? [];
}

export const readRules = (project: NextProject): ConfigRules =>
  Object.assign(
    {},
    ...ruleFilesOf(project)
      .filter(existsSync)
      .map((file) => JSON.parse(readFileSync(file, 'utf8'))),
  );

/** The app's rewrites, with the rules that the proxy needs under `[locale]`. */
export function withAddedRules(
  rewrites: Rewrites,
  routing: Routing,
  { root, isDevelopment }: NextProject,
): Rewrites {
  if (!routing.segment || routing.isExport) return rewrites;
  const facts = JSON.stringify([basename(root), routing.basePath, routing.locales, rewrites]);
  // In development, the Pages Router has a route at /404 only if the app has written one.
  const missingPage = isDevelopment ? '/_next/static/missing' : '/404';
  return addRules(rewrites, {
    locales: routing.locales,
    appId: createHash('sha1').update(facts).digest('hex').slice(0, 12),
    notFoundPath: routerFolder(root, 'app') ? '/_not-found' : missingPage,
  });
}

/** Whether a source or destination was written for an app whose paths start with the locale. */
export const namesLocale = (path: string, routing: Routing): boolean =>
  /^\/:(locale|lang)\b/.test(path) || !!splitLocalePrefix(path.replace(/\?.*/, ''), routing).locale;

/** Near enough to rank it: `/docs/:path*` is `/docs/[[...path]]`. */
export function templateOf(source: string): string {
  const [, fixed = '', open] =
    /^(.*?)(\/[^/]*(?:[({]|:\w+[*+?]).*)?$/.exec(source.replace('{/', '/{')) ?? [];
  return fixed.replace(/:(\w+)/g, '[$1]') + (open ? '/[[...rest]]' : '');
}
