/** The `rewrites` and `redirects` of Next's config. */

import { type Key, pathToRegexp } from 'path-to-regexp';
import { splitLocalePrefix } from './paths.js';
import type { Routing } from './routing.js';
import type { NextRewrite, Site } from './site.js';

export interface ConfigRule {
  source: string;
  destination?: string;
  has?: unknown[];
  missing?: unknown[];
  basePath?: false;
}

/** In the order in which Next tries them. */
export const STAGES = ['beforeFiles', 'afterFiles', 'fallback'] as const;

export type Rewrites = Partial<Record<NextRewrite['stage'], ConfigRule[]>>;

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

export const hasCondition = ({ has, missing }: ConfigRule): boolean =>
  !!(has?.length || missing?.length);

export const anyOf = (patterns: string[]): string | undefined =>
  patterns.length ? `^(?:${[...new Set(patterns)].join('|')})$` : undefined;

/** Takes Next's own list, where each source, and each destination in the app, has the `basePath`. */
export function withRewrites(site: Site, rewrites: Rewrites, routing: Routing): Site {
  const { basePath } = routing;
  const rules = STAGES.flatMap((stage) =>
    (rewrites[stage] ?? [])
      .filter(({ source }) => source.startsWith(basePath))
      .map((rule) => ({ ...rule, source: rule.source.slice(basePath.length) || '/', stage })),
  );
  const unprefixed = rules.filter(({ source }) => !namesLocale(source, routing));
  return {
    ...site,
    rewritten: anyOf(unprefixed.map((rule) => compileRule(rule).pattern)),
    rewritesAll: unprefixed.some(({ source }) => startsWithParameter(source)),
    // With no segment for the locale, no rewrite can lose its way.
    rewrites: routing.segment ? rules.map((rule) => toNextRewrite(rule, basePath)) : [],
  };
}

function toNextRewrite(
  rule: ConfigRule & Pick<NextRewrite, 'stage'>,
  basePath: string,
): NextRewrite {
  const { source, destination = '', stage } = rule;
  const { pattern, names } = compileRule(rule);
  const origin = /^https?:\/\/[^/?]+/.exec(destination)?.[0];
  return {
    source: RegExp(`^${pattern}${source.endsWith('/') ? '/' : '/?'}$`, 'i'),
    names,
    destination: destination.slice((origin ?? basePath).length) || '/',
    stage,
    hasCondition: hasCondition(rule),
    origin,
  };
}
