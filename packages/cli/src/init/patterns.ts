/** The URL patterns of Next's `matcher` and `source`, tried on an app's pages. */

import { pathToRegexp } from 'path-to-regexp';
import type { App } from './app.js';

/** A pattern that cannot be read matches nothing. */
export function matches(pattern: string, path: string): boolean {
  try {
    return pathToRegexp(pattern, [], { delimiter: '/' }).test(path);
  } catch {
    return false;
  }
}

/** One URL for each page, without a locale. */
export const sampleUrls = ({ pages }: App): string[] =>
  pages
    .filter((page) => !page.includes('(.'))
    .map((page) => page.replace(/\[+[^/]*\]/g, 'example'));

export const withPrefix = (prefix: string, path: string): string =>
  `/${prefix}${path.replace(/^\/(?=$|[?#])/, '')}`;

export const firstSegment = (path: string): string => path.split(/[/?#]/)[1] ?? '';
