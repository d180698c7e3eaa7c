/** Lists the URLs that an app's files stand for. */

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { listFiles } from '@ftlkit/project';
import { decodePath } from '../routing/spelling.js';
import { findLocaleSegment, routerFolder } from './app-folder.js';
import type { NextProject } from './next-project.js';

export interface AppRoute {
  /** Without the locale's segment, as in `/users/[id]`. */
  path: string;
  /** `not-found` is a catch-all page that is only there to answer 404. */
  kind: 'page' | 'handler' | 'image' | 'not-found';
}

export interface AppRoutes {
  /** Those that belong to the locales. */
  localized: AppRoute[];
  /** Those beside them. */
  beside: string[];
  /** What is in `public`. */
  files: string[];
  /** Whether something beside the locales answers at `/`. */
  hasStartPage?: boolean;
}

export function findAppRoutes(project: NextProject): AppRoutes {
  const segment = findLocaleSegment(project);
  const all = [...appRouterRoutes(project), ...pagesRouterRoutes(project)];
  const prefix = segment ? `/[${segment.name}]` : '';
  // With no segment for the locale, every page is localized.
  const isLocalized = ({ path, kind }: AppRoute): boolean =>
    segment ? `${path}/`.startsWith(`${prefix}/`) : kind === 'page' || kind === 'not-found';
  return {
    localized: all
      .filter(isLocalized)
      .map(({ path, kind }) => ({ path: path.slice(prefix.length) || '/', kind })),
    // One that starts with a parameter would swallow the localized pages.
    beside: [...new Set(all.filter((route) => !isLocalized(route)).map(({ path }) => path))].filter(
      (path) => /^\/[^[]/.test(path),
    ),
    hasStartPage: !!segment && all.some(({ path }) => path === '/'),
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
  // Private folders have no URL, and an intercepting route has that of another.
  const files = (folder ? listFiles(folder) : []).filter((file) => !/\/(_|\(\.+\))/.test(file));
  return files.flatMap((file): AppRoute[] => {
    const stem = stemOf(file, project);
    const { dir, name, ext } = posix.parse(stem ? `${stem}.code` : file);
    const home = decodePath(dir.replace(/\/(\([^/]*\)|@[^/]*)(?=\/|$)/g, '').replace(/\/$/, ''));
    const source = (): string => readFileSync(join(folder!, file), 'utf8');

    if (stem && name === 'route') return [{ path: home || '/', kind: 'handler' }];
    if (stem && name === 'page') {
      const isNotFound = /\/\[\.\.\.[^/]+$/.test(home) && onlyAnswers404(source());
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

/** It calls `notFound()`, and imports nothing that it could show. */
const onlyAnswers404 = (source: string): boolean =>
  /\bnotFound\(\)/.test(source) &&
  !/<\/|\/>|\bif\b|from\s*['"](?!next[/'"]|ftlkit)/.test(source.replace(/\/\/.*/g, ''));

/** Inside a route group or a slot, Next tells images apart by a djb2 hash of their folder. */
function groupSuffix(folder: string): string {
  if (!/\/[(@]/.test(folder)) return '';
  const hash = folder.split('').reduce((sum, unit) => (sum * 33 + unit.charCodeAt(0)) >>> 0, 5381);
  return `-${hash.toString(36).slice(0, 6)}`;
}
