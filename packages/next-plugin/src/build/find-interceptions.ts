import { listFiles } from '@ftlkit/project';
import type { Interception } from '../client/intercepted.js';
import { LOCALE_SEGMENT, routerFolder } from './app-folder.js';

const MARKER = /^(?:\(\.{1,3}\))+/;

/** The intercepting routes, such as `gallery/@modal/(.)item`, that cover a page under `[locale]`. */
export function findInterceptions(root: string): Interception[] {
  const folder = routerFolder(root, 'app');
  const pages = (folder ? listFiles(folder) : []).filter(
    (file) => /\/page\.[^/]+$/.test(file) && !file.includes('/_'),
  );
  return pages.flatMap(interceptionOf);
}

function interceptionOf(page: string): Interception[] {
  // Route groups and slots are no part of a URL, and a marker does not count them.
  const segments = page
    .split('/')
    .slice(1, -1)
    .filter((name) => !/^(\(.*\)|@.*)$/.test(name));
  const at = segments.findIndex((name) => MARKER.test(name));
  if (at < 0) return [];
  const [marker] = MARKER.exec(segments[at]!)!;
  const from = segments.slice(0, at);
  const levelsUp = marker === '(...)' ? at : marker.split('(..)').length - 1;
  const [first = '', ...to] = [
    ...from.slice(0, at - levelsUp),
    segments[at]!.slice(marker.length),
    ...segments.slice(at + 1),
  ];
  if (!LOCALE_SEGMENT.test(first)) return [];
  return [{ from: `/${from.slice(1).join('/')}`, to: `/${to.join('/')}` }];
}
