/** The URL patterns of Next's `matcher` and `source`, tried on an app's pages. */

import type { App } from './app.js';

/** Parentheses, with others in them down to this depth. */
const group = (depth: number): string =>
  String.raw`\((?:\\.|[^()\\]${depth ? `|${group(depth - 1)}` : ''})*\)`;

const GROUP = group(4);
const TOKEN = new RegExp(String.raw`(/)?(?::\w+(${GROUP})?|(${GROUP}))([*+?])?|\\?([^])`, 'g');

/** A pattern that cannot be read matches nothing. */
export function matches(pattern: string, path: string): boolean {
  const translate = (
    _: string,
    slash = '',
    named?: string,
    unnamed?: string,
    modifier = '',
    literal?: string,
  ): string =>
    literal?.replace(/\W/, '\\$&') ?? `(?:${slash}${named ?? unnamed ?? '[^/]+'})${modifier}`;
  try {
    return new RegExp(`^${pattern.replace(TOKEN, translate)}/?$`, 'i').test(path);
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
