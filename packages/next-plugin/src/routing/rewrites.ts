/** The `rewrites` and `redirects` of Next's config. */

import { type Key, pathToRegexp } from 'path-to-regexp';
import { splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';
import type { Site } from './site.js';

export interface ConfigRule {
  source: string;
  destination?: string;
  has?: unknown[];
  missing?: unknown[];
  basePath?: false;
}

export type Rewrites = Partial<Record<'beforeFiles' | 'afterFiles' | 'fallback', ConfigRule[]>>;

/** The source of a regular expression, with no anchors and a group for each of `names`. */
export function compileRule({ source }: ConfigRule): { pattern: string; names: string[] } {
  const keys: Key[] = [];
  const { source: anchored } = pathToRegexp(source.replace(/\/$/, ''), keys, {
    strict: true,
    delimiter: '/',
  });
  return { pattern: anchored.slice(1, -1), names: keys.map(({ name }) => String(name)) };
}

export const startsWithParameter = (path: string): boolean => /^\/?[:({]/.test(path);

/** Whether a source or destination was written for an app whose paths start with the locale. */
export const namesLocale = (path: string, routing: Routing): boolean =>
  /^\/:(locale|lang)\b/.test(path) || !!splitLocalePrefix(path.replace(/\?.*/, ''), routing).locale;

/** Takes Next's own list, where each source has the `basePath`. */
export function withRewrites(site: Site, rewrites: Rewrites, routing: Routing): Site {
  const sources = Object.values(rewrites)
    .flat()
    .filter(({ source }) => source.startsWith(routing.basePath))
    .map(({ source }) => source.slice(routing.basePath.length) || '/')
    .filter((source) => !namesLocale(source, routing));
  if (!sources.length) return site;
  const patterns = sources.map((source) => compileRule({ source }).pattern);
  return {
    ...site,
    rewritten: `^(?:${patterns.join('|')})$`,
    rewritesAll: sources.some(startsWithParameter),
  };
}
