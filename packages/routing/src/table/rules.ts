/** One rewrite of Next's config: whether it applies to a request, and where it leads. */

import { compile, type Key, pathToRegexp, regexpToFunction } from 'path-to-regexp';
import { readCookie } from '../cookie.js';

export interface Condition {
  type: 'header' | 'cookie' | 'query' | 'host';
  key?: string;
  value?: string;
}

/** A rewrite or redirect, as the config writes it. */
export interface ConfigRule {
  source: string;
  destination: string;
  has?: Condition[];
  missing?: Condition[];
  basePath?: false;
}

/** In the order in which Next tries them. */
export const STAGES = ['beforeFiles', 'afterFiles', 'fallback'] as const;
export type Stage = (typeof STAGES)[number];
export type Rewrites = Partial<Record<Stage, ConfigRule[]>>;

export interface Rule extends ConfigRule {
  stage: Stage;
  /** Its place in Next's order, over all the stages. */
  index: number;
  pattern: RegExp;
  keys: Key[];
  /** True for the added rule that leads to Next's 404 page. */
  isDeadEnd?: boolean;
}

/** A URL on its way through the rules. The path is encoded as it came, and has the `basePath`. */
export interface Place {
  path: string;
  search: string;
  /** Set once a rule has led to another server. */
  origin?: string;
}

export type ReadHeader = (name: string) => string | null | undefined;
type Params = Record<string, string | string[] | undefined>;

export function compileRule(
  rule: ConfigRule & Pick<Rule, 'stage' | 'index'>,
  isCaseSensitive = false,
): Rule {
  const keys: Key[] = [];
  const { source } = pathToRegexp(rule.source, keys, { strict: true, delimiter: '/' });
  // Next ignores `caseSensitiveRoutes` in its first stage.
  const flags = isCaseSensitive && rule.stage !== 'beforeFiles' ? '' : 'i';
  return { ...rule, keys, pattern: RegExp(source.replace(/\$$/, '\\/?$'), flags) };
}

export const startsWithParameter = (source: string): boolean => /^\/?[:({]/.test(source);

export const conditionsOf = ({ has = [], missing = [] }: ConfigRule): Condition[] => [
  ...has,
  ...missing,
];

const ROUTER_HEADER =
  /^(rsc|next-router-(state-tree|prefetch|segment-prefetch)|next-hmr-refresh)$/i;

/** Next takes these from a request before the proxy sees it, but its rules still test them. */
export const isHidden = ({ type, key = '' }: Condition): boolean =>
  type === 'header' ? ROUTER_HEADER.test(key) : type === 'query' && key === '_rsc';

/** The values that a rule captures, or `undefined` if it does not apply. */
export function matchRule(rule: Rule, place: Place, header: ReadHeader): Params | undefined {
  if (!rule.pattern.test(place.path)) return undefined;
  const match = regexpToFunction<Params>(rule.pattern, rule.keys)(place.path);
  const params = { ...(match && match.params) };
  for (const { name } of rule.keys) if (typeof name === 'number') delete params[name];

  const test = (condition: Condition): Params | undefined =>
    testCondition(condition, valueFor(condition, place, header));
  for (const condition of rule.has ?? []) {
    const captured = test(condition);
    if (!captured) return undefined;
    Object.assign(params, captured);
  }
  return rule.missing?.some(test) ? undefined : params;
}

function valueFor({ type, key = '' }: Condition, place: Place, header: ReadHeader): Params[string] {
  if (type === 'header') return header(key.toLowerCase()) ?? undefined;
  if (type === 'cookie') return readCookie(header('cookie'), key);
  if (type === 'host') return header('host')?.split(':', 1)[0]!.toLowerCase();
  const values = new URLSearchParams(place.search).getAll(key);
  return values.length > 1 ? values : values[0];
}

function testCondition(
  { type, key = '', value }: Condition,
  given: Params[string],
): Params | undefined {
  if (!given) return undefined;
  const name = (type === 'header' ? key.toLowerCase() : key).replace(/[^a-z]/gi, '');
  if (!value) return { [name]: given };
  const found = RegExp(`^${value}$`).exec([given].flat().at(-1)!);
  return found ? (found.groups ?? (type === 'host' ? { host: found[0] } : {})) : undefined;
}

const URL_PARTS = /^(https?:\/\/[^/?#]*)?([^?#]*)([^#]*)/;

/** Where a rule leads. It throws if the values do not fit the destination, as it does in Next. */
export function followRule({ destination }: Rule, params: Params, from: Place): Place {
  const [, origin = '', path = '', search] = URL_PARTS.exec(destination)!;
  const query = new URLSearchParams(search);
  const added = [...query].map(([name, text]) => [name, fillText(text, params)] as const);

  // The captured values go into the query too, unless the host or the path uses any of them.
  const isUsed = (name: string): boolean => RegExp(`:${name}\\b`).test(origin + path);
  if (!Object.keys(params).some(isUsed)) {
    for (const [name, values = ''] of Object.entries(params))
      if (!query.has(name)) added.push(...[values].flat().map((each) => [name, each] as const));
  }
  const template = new URL(`http://localhost${path}`).pathname;
  return {
    origin: origin ? fillText(origin, params, encodeURIComponent) : undefined,
    path: compile(template, { validate: false })(params).replace(/#.*/s, ''),
    search: mergeQueries(from.search, added),
  };
}

const fillText = (
  text: string,
  params: Params,
  encode: (value: string) => string = String,
): string =>
  text.replace(/:(\w+)[*+?]?/g, (parameter, name: string) =>
    Object.hasOwn(params, name) ? encode([params[name]].flat().join('/')) : parameter,
  );

/** What a rule sets replaces what the request says. */
function mergeQueries(search: string, added: ReadonlyArray<readonly [string, string]>): string {
  if (!added.length) return search;
  const query = new URLSearchParams(search);
  for (const [name] of added) query.delete(name);
  for (const [name, value] of added) query.append(name, value);
  return `?${query}`;
}
