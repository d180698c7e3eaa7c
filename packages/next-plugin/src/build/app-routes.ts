/** Lists the URLs that an app's files stand for. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { listFiles } from '@ftlkit/project';
import { decodePath } from '@ftlkit/routing';
import type { Route } from '@ftlkit/routing/table';
import { findLocaleSegment, routerFolder } from './app-folder.js';
import { onlyAnswers404 } from './not-found-page.js';
import type { NextProject } from './next-project.js';

export type AppRoute = Omit<Route, 'isLocalized'>;

export interface AppRoutes {
  /** The routes under the locale's segment. Their paths do not include that segment. */
  localized: AppRoute[];
  /** Those beside them. */
  beside: string[];
  /** The intercepting routes of the locales, by the paths of their folders: `/(.)photo/[id]`. */
  intercepting?: string[];
  /** What is in `public`. */
  files: string[];
}

export function findAppRoutes(project: NextProject): AppRoutes {
  const segment = findLocaleSegment(project);
  const all = [...appRouterRoutes(project), ...pagesRouterRoutes(project)];
  const prefix = segment ? `/[${segment.name}]` : '';
  // With no segment for the locale, every page is localized.
  const isLocalized = ({ path, kind }: AppRoute): boolean =>
    segment ? `${path}/`.startsWith(`${prefix}/`) : kind !== 'handler' && kind !== 'image';
  const localized = all
    .filter(isLocalized)
    .map(({ path, kind }) => ({ path: path.slice(prefix.length) || '/', kind }));
  const beside = all.filter((route) => !isLocalized(route) && route.kind !== 'intercepting');
  return {
    localized: localized.filter(({ kind }) => kind !== 'intercepting'),
    beside: [...new Set(beside.map(({ path }) => path))],
    intercepting: localized.filter(({ kind }) => kind === 'intercepting').map(({ path }) => path),
    files: listFiles(join(project.root, 'public')),
  };
}

/** The file's path without its extension, if that is one of a page's. */
function stemOf(file: string, { pageExtensions }: NextProject): string | undefined {
  const extension = pageExtensions.find((each) => file.endsWith(`.${each}`));
  return extension && file.slice(0, -extension.length - 1);
}

function pagesRouterRoutes(project: NextProject): AppRoute[] {
  const folder = routerFolder(project.root, 'pages');
  return (folder ? listFiles(folder) : []).flatMap((file): AppRoute[] => {
    const stem = stemOf(file, project);
    if (!stem || /^\/_(app|document|error)$/.test(stem)) return [];
    const kind = /^\/api(\/|$)/.test(stem) ? 'handler' : 'page';
    return [{ path: stem.replace(/\/index$/, '') || '/', kind }];
  });
}

const IMAGE = /^((apple-)?icon|(opengraph|twitter)-image)\d?$/;

function appRouterRoutes(project: NextProject): AppRoute[] {
  const folder = routerFolder(project.root, 'app');
  // Private folders have no URL.
  const files = (folder ? listFiles(folder) : []).filter((file) => !file.includes('/_'));
  const isHandler = handlerTestOfNext(project);
  return files.flatMap((file): AppRoute[] => {
    const stem = stemOf(file, project);
    const { dir, name, ext } = posix.parse(stem ? `${stem}.code` : file);
    const home = decodePath(dir.replace(/\/(\([^/]*\)|@[^/]*)(?=\/|$)/g, '').replace(/\/$/, ''));
    const source = (): string => readFileSync(join(folder!, file), 'utf8');

    if (/\/\(\.+\)/.test(dir))
      return stem && name === 'page' ? [{ path: home, kind: 'intercepting' }] : [];
    if ((stem && name === 'route') || isHandler(file))
      return [{ path: home || '/', kind: 'handler' }];
    if (stem && name === 'page') {
      const isNotFound = /\/\[\.\.\.[^/]+$/.test(home) && onlyAnswers404(join(folder!, file));
      return [{ path: home || '/', kind: isNotFound ? 'not-found' : 'page' }];
    }
    if (name === 'sitemap') {
      const isSeveral = stem && source().includes('generateSitemaps');
      return [{ path: `${home}/sitemap${isSeveral ? '/[id]' : '.xml'}`, kind: 'handler' }];
    }
    if (!IMAGE.test(name) || ext === '.txt') return [];
    const path = `${home}/${name}${groupSuffix(dir)}`;
    if (stem) {
      const isSeveral = source().includes('generateImageMetadata');
      return [{ path: isSeveral ? `${path}/[id]` : path, kind: 'image' }];
    }
    // Newer versions of Next write a dash for each parameter of an image that is a file.
    const paths = new Set([path, path.replace(/\[[^/]+\]/g, '-')]);
    return Array.from(paths, (each) => ({ path: each + ext, kind: 'image' }));
  });
}

/** Next also takes handlers in languages that `pageExtensions` does not list, such as `route.go`. */
function handlerTestOfNext({ root, pageExtensions }: NextProject): (file: string) => boolean {
  try {
    const load = createRequire(join(root, 'package.json'));
    const { createValidFileMatcher } = load('next/dist/server/lib/find-page-file.js');
    return createValidFileMatcher(pageExtensions).isAppRouterRoute ?? (() => false);
  } catch {
    // The check of Next's private parts warns of this.
    return () => false;
  }
}

/** Inside a route group or a slot, Next tells images apart by a djb2 hash of their folder. */
function groupSuffix(folder: string): string {
  if (!/\/[(@]/.test(folder)) return '';
  const hash = folder.split('').reduce((sum, unit) => (sum * 33 + unit.charCodeAt(0)) >>> 0, 5381);
  return `-${hash.toString(36).slice(0, 6)}`;
}
