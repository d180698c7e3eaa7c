/** The `rewrites` and `redirects` of Next's config. */

import { type Key, pathToRegexp } from 'path-to-regexp';
import { splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';
import type { Fallback, Site } from './site.js';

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

export const isUnconditional = ({ has, missing, basePath }: ConfigRule): boolean =>
  !has?.length && !missing?.length && basePath !== false;

export const anyOf = (patterns: string[]): string | undefined =>
  patterns.length ? `^(?:${[...new Set(patterns)].join('|')})$` : undefined;

/** Takes Next's own list, where each source, and each destination in the app, has the `basePath`. */
export function withRewrites(site: Site, rewrites: Rewrites, routing: Routing): Site {
  const { basePath } = routing;
  const inApp = (rules: ConfigRule[] = []): ConfigRule[] =>
    rules
      .filter(({ source }) => source.startsWith(basePath))
      .map((rule) => ({ ...rule, source: rule.source.slice(basePath.length) || '/' }))
      .filter(({ source }) => !namesLocale(source, routing));
  const patternsOf = (rules: ConfigRule[]): string[] =>
    rules.map((rule) => compileRule(rule).pattern);

  const last = inApp(rewrites.fallback);
  const all = [...inApp(rewrites.beforeFiles), ...inApp(rewrites.afterFiles), ...last];
  if (!all.length) return site;
  const applied = routing.segment ? last.filter(isPlain) : [];
  const others = patternsOf(all.filter((rule) => !applied.includes(rule)));
  return {
    ...site,
    rewritten: anyOf(patternsOf(all)),
    rewritesAll: all.some(({ source }) => startsWithParameter(source)),
    fallbacks: applied.map((rule) => toFallback(rule, basePath)),
    beforeFallbacks: anyOf([site.beforeFallbacks ?? [], others].flat()),
  };
}

const ORIGIN = /^https?:\/\/[^/?]+/;

/** A condition, or a parameter in the destination's host, is for Next to work out. */
const isPlain = (rule: ConfigRule): boolean =>
  isUnconditional(rule) && !/:\D/.test(ORIGIN.exec(rule.destination!)?.[0].slice(7) ?? '');

function toFallback(rule: ConfigRule, basePath: string): Fallback {
  const { pattern, names } = compileRule(rule);
  const origin = ORIGIN.exec(rule.destination!)?.[0];
  return {
    source: `^${pattern}${rule.source.endsWith('/') ? '/' : '/?'}$`,
    names,
    destination: rule.destination!.slice((origin ?? basePath).length) || '/',
    origin,
  };
}
