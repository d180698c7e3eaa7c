import { join } from 'node:path';
import type { Unlocalized } from '../routing/unlocalized.js';
import { findLocaleSegment, routerFolder } from './app-folder.js';
import { listFiles } from '@ftlkit/project';
import type { NextProject } from './next-project.js';

export function findUnlocalized(project: NextProject): Unlocalized {
  const filesOf = (router: 'app' | 'pages'): string[] => {
    const folder = routerFolder(project.root, router);
    return folder ? listFiles(folder) : [];
  };
  // Route groups and slots are no part of a URL, and private folders have none.
  const app = filesOf('app')
    .filter((file) => !file.includes('/_'))
    .map((file) => file.replace(/\/(\([^/]*\)|@[^/]*)(?=\/)/g, ''));
  const extension = new RegExp(`\\.(${project.pageExtensions.join('|')})$`);
  const stems = (files: string[]): string[] =>
    files.filter((file) => extension.test(file)).map((file) => file.replace(extension, ''));
  const pages = [
    ...stems(app)
      .filter((stem) => /\/(page|route)$/.test(stem))
      .map((stem) => stem.replace(/\/\w+$/, '')),
    ...stems(filesOf('pages')).map((stem) => stem.replace(/\/index$/, '')),
  ];
  // With no segment for the locale, every page is localized.
  const routes = [...app.flatMap(metadataRoutes), ...(findLocaleSegment(project) ? pages : [])];
  return {
    files: listFiles(join(project.root, 'public')),
    // One that starts with a parameter would swallow the localized pages.
    routes: [...new Set(routes)].filter((route) => /^\/(?!\[|api(\/|$))./.test(route)),
  };
}

function metadataRoutes(file: string): string[] {
  const [, stem, name] =
    /^(.*\/(sitemap|(?:apple-)?icon\d*|(?:opengraph|twitter)-image\d*))\.\w+$/.exec(file) ?? [];
  if (!stem) return [];
  // Code can generate several, each with an id.
  return [name === 'sitemap' ? `${stem}.xml` : file, `${stem}/[[...id]]`];
}
