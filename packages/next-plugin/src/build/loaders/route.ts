/**
 * Wraps a page or layout in its slice.
 *
 * The file is not edited. The bundler gets a small module in its place, which imports the
 * file, so directives and every style of export stay as they are.
 */

import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { routerFolder } from '../app-folder.js';
import { exportsOf, factsOfFile, listFiles, positionIn } from '@ftlkit/project';
import { placeOf } from '@ftlkit/core/node';
import { ERROR_ROLES, roleOf } from '../roles.js';
import { planRoute, type RoutePlan } from '../route-slice.js';
import { ASYNC_HOOK } from '../../server/async-hook.js';
import type { RouteSlice } from '../../server/slice.js';
import { type LoaderContext, ORIGINAL, withoutStack, WRAPPER } from './context.js';
import { identityMap } from './identity-map.js';

export default function routeLoader(this: LoaderContext, source: string, map?: unknown): void {
  if (this.resourceQuery === ORIGINAL) {
    // Otherwise the source is named with its query, and Next's overlay finds no such file.
    return this.callback(null, source, map ?? identityMap(this.resourcePath, source));
  }
  // Before Next 16.2, no rule can leave out the queries of other tools.
  if (this.resourceQuery && this.resourceQuery !== WRAPPER) return this.callback(null, source, map);
  const plan = planFor(this);
  const hasQuery = this.resourceQuery === WRAPPER;
  const original = JSON.stringify(`./${basename(this.resourcePath)}${hasQuery ? '' : ORIGINAL}`);
  if (!plan?.slice && !hasQuery) return this.callback(null, source, map);
  const code = plan?.slice
    ? wrapperFor(this.resourcePath, original, plan.slice, plan.mayBeClient)
    : passThrough(this.resourcePath, original);
  // Under the file's name it would be quoted in its place. Next hides frames in node_modules.
  const name = join(this.getOptions().project.root, 'node_modules/ftlkit/route-wrapper.js');
  this.callback(null, code, identityMap(name, code));
}

function planFor(loader: LoaderContext): RoutePlan | undefined {
  const { project } = loader.getOptions();
  const file = loader.resourcePath;
  const appFolder = routerFolder(project.root, 'app');
  if (!appFolder || !file.startsWith(appFolder + sep) || !roleOf(file, project)) return undefined;
  // A component may be named like a route file. Only one with a page in or below its folder is one.
  if (
    relative(appFolder, file)
      .split(sep)
      .some((name) => name.startsWith('_'))
  )
    return undefined;
  if (dirname(file) !== appFolder && !hasPage(dirname(file))) {
    loader.addContextDependency(dirname(file));
    return undefined;
  }
  // Next explains these better than a wrapper could.
  const facts = factsOfFile(file);
  if (facts.hasSyntaxError || !exportsOf(facts).has('default')) return undefined;

  const plan = planRoute(file, appFolder, project);
  watch(loader, plan);
  if (plan.own.asyncHook) {
    const { file: culprit, offset } = plan.own.asyncHook;
    const at = { file: culprit, ...positionIn(readFileSync(culprit, 'utf8'), offset) };
    throw withoutStack(new Error(`${placeOf(at, project.root)}: ${ASYNC_HOOK}`));
  }
  return plan;
}

/** A slot may hold nothing but its default, and a page may be MDX. */
const hasPage = (folder: string): boolean =>
  basename(folder).startsWith('@') ||
  listFiles(folder).some((name) => /\/(page|default)\.[^/]+$/.test(name));

function watch(loader: LoaderContext, plan: RoutePlan): void {
  const { project, bundler } = loader.getOptions();
  for (const file of plan.files) loader.addDependency(file);
  for (const folder of plan.folders) loader.addContextDependency(folder);
  for (const file of plan.absent) {
    if (bundler === 'webpack') loader.addMissingDependency(file);
    else loader.addDependency(file);
  }
  // A module that is imported before it is written could turn up anywhere in the app.
  if (plan.hasUnresolvedImport && project.isDevelopment) {
    for (const entry of readdirSync(project.root, { withFileTypes: true })) {
      if (entry.isDirectory() && !/^(\.|node_modules$|public$)/.test(entry.name)) {
        loader.addContextDependency(join(project.root, entry.name));
      }
    }
  }
}

/** Next ignores these in a Client Component, but would take them for the server's in a wrapper. */
const SEGMENT_CONFIG =
  /^(dynamic|dynamicParams|fetchCache|preferredRegion|runtime|maxDuration|instant|prefetch|ensureStatic|(unstable|experimental)_\w+)$/;

/** All but the default. A client module cannot say `export *`, so its names are known. */
function namedExports(file: string, original: string, role: string): string {
  const facts = factsOfFile(file);
  const isErrorPage = ERROR_ROLES.includes(role);
  if (!isErrorPage && facts.directive !== 'use client') return `export * from ${original};`;
  const names = [...exportsOf(facts)]
    .filter((name) => name !== 'default' && (isErrorPage || !SEGMENT_CONFIG.test(name)))
    .map((name) =>
      /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : JSON.stringify(name),
    );
  return `export { ${names} } from ${original};`;
}

/** It has a default only if the file may have one, so that Next reports a missing one itself. */
function passThrough(file: string, original: string): string {
  const facts = factsOfFile(file);
  const names = exportsOf(facts);
  const lacksDefault = !names.has('default') && names.size + facts.stars.length > 0;
  return `${lacksDefault ? '' : `export { default } from ${original};\n`}export * from ${original};`;
}

function wrapperFor(
  file: string,
  original: string,
  slice: RouteSlice,
  mayBeClient: boolean,
): string {
  const named = namedExports(file, original, slice.role);
  if (ERROR_ROLES.includes(slice.role)) {
    return `'use client';
import { withReceivedMessages } from 'ftlkit/internal/route';
import Route from ${original};
${named}
const FluentErrorPage = withReceivedMessages(Route);
export default FluentErrorPage;
`;
  }
  const extras = [slice.gap && 'NeedsRest', mayBeClient && 'roots'].filter(Boolean);
  return `import { withSlice } from 'ftlkit/internal/route';
import Route from ${original};
${slice.gap ? "import { NeedsRest } from 'ftlkit/internal/rest';" : ''}
${mayBeClient ? "import * as roots from 'ftlkit/internal/client-roots';" : ''}
${named}
export default withSlice(Route, ${JSON.stringify(slice)}, { ${extras} });
`;
}
