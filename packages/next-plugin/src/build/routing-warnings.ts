/** What the routing set-up would get wrong without failing. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { placeOf } from '@ftlkit/core/node';
import { listFiles, positionIn } from '@ftlkit/project';
import { decodePath, prefixOf, type Routing, shapeOf, templateIn } from '@ftlkit/routing';
import { findProxy, routerFolder } from './app-folder.js';
import type { FoundRouting } from './find-routing.js';
import { proxyName } from './versions.js';
import type { NextProject } from './next-project.js';

export function routingWarnings(project: NextProject, found: FoundRouting): string[] {
  const { routing, routes } = found;
  const { segment } = routing;
  const proxy = findProxy(project);
  return [
    routing.hasLayoutAbove &&
      `a layout above [${segment}] hides the locale from static rendering, so a page is rendered per request if that layout or its metadata needs the locale, and a switch loads the page anew. Move the root layout into [${segment}].`,
    segment &&
      !proxy &&
      !project.isExport &&
      !routes.beside.includes('/') &&
      `there is no proxy file, so / and every other URL without a locale is a 404. Add ${proxyName(project.root)}.ts, with: export default createFluentProxy(), from 'ftlkit/next/proxy'.`,
    proxy && blindGuard(proxy, routing, project.root),
    ...lostPages(routing),
    ...edgeRoutes(project, routing),
  ].filter((warning) => typeof warning === 'string');
}

/** A translated path reaches a page under a URL that the app's own code has never heard of. */
function blindGuard(
  file: string,
  { pathnames, isGuardedByUrl }: Routing,
  root: string,
): string | undefined {
  const source = readFileSync(file, 'utf8');
  const offset = source.search(/\bpathname\b|\bmatcher\b[^\]]*['"`]\/\w/);
  const isSafe = isGuardedByUrl || source.includes('.resolve(');
  if (!Object.keys(pathnames).length || offset < 0 || isSafe) return undefined;
  return `${placeOf({ file, ...positionIn(source, offset) }, root)} goes by the URL, and with routing.pathnames a page has several. A guard has to use the pathname of fluent.resolve(request).`;
}

function lostPages({ locales, pathnames }: Routing): string[] {
  return locales.flatMap((locale) => {
    const owners = new Map<string, string>();
    return Object.keys(pathnames).flatMap((route) => {
      const path = templateIn(locale, route, pathnames);
      const shape = shapeOf(path);
      const other = owners.get(shape);
      owners.set(shape, route);
      if (!other) return [];
      return `in ${locale}, ${decodePath(other)} and ${decodePath(route)} both have the path ${decodePath(path)}, so one of them cannot be reached. Give each its own in routing.pathnames.`;
    });
  });
}

const EDGE = /^export\s+const\s+runtime\b[^=]*=\s*['"`](experimental-)?edge\b/m;

/** On the edge, Next reads a route's parameters from the browser's URL if that fits the route. */
function edgeRoutes({ root }: NextProject, routing: Routing): string[] {
  const { locales, segment } = routing;
  const folder = routerFolder(root, 'app');
  const renamed = locales.find((locale) => prefixOf(locale, routing) !== `/${locale}`);
  const canLackPrefix = [routing, ...routing.domains].some(({ prefix }) => prefix !== 'always');
  if (!folder || !segment || (!renamed && !canLackPrefix)) return [];
  return listFiles(folder)
    .filter((name) => name.includes(`/[${segment}]/`) && /\/(page|route|layout)\.\w+$/.test(name))
    .filter((name) => renamed || /\[\.\.\./.test(name))
    .flatMap((name) => {
      const file = join(folder, name);
      const source = readFileSync(file, 'utf8');
      const offset = source.search(EDGE);
      if (offset < 0) return [];
      const example = renamed
        ? prefixOf(renamed, routing)
        : 'the first segment of a URL with no prefix';
      return `${placeOf({ file, ...positionIn(source, offset) }, root)} runs on the edge, where Next may take ${example} for the locale and answer 404. Remove the runtime export.`;
    });
}
