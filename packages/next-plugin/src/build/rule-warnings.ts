/** Names the rewrites that keep a page from its readers, in a way that no proxy can get around. */

import { fillTemplate, joinPaths, publicPath, type Routing } from '@ftlkit/routing';
import {
  type AppTable,
  conditionsOf,
  type ConfigRule,
  createTable,
  decideRoute,
  isHidden,
  isPage,
  MARK_HEADER,
  resolve,
  type Rewrites,
  STAGES,
  startsWithParameter,
} from '@ftlkit/routing/table';
import { namesLocale, templateOf } from './config-rules.js';
import type { FoundRouting } from './find-routing.js';

const nameOf = ({ source, destination }: ConfigRule): string =>
  `the rewrite from ${source} to ${destination.replace(/\?.*|(?<=\/\/)[^/]*@/g, '')}`;

/** `rewrites` are those that Next gets, with the plugin's own among them. */
export function ruleWarnings(
  { routing: withBase, site }: FoundRouting,
  rewrites: Rewrites,
  seesHidden: boolean,
): string[] {
  const routing = { ...withBase, basePath: '', detection: false };
  const table = createTable(routing, site, { rewrites });
  const warnings = new Map<string, string>();
  for (const rule of seesHidden ? [] : table.rules) {
    const hidden = rule.destination.startsWith('/') && conditionsOf(rule).find(isHidden);
    if (!hidden) continue;
    warnings.set(
      rule.source,
      `${nameOf(rule)} tests "${hidden.key}", which Next hides from the proxy. Where it chooses between two routes, a guard cannot know which will run, so the proxy answers 404. Set skipProxyUrlNormalize, or remove that condition.`,
    );
  }

  const sourcesOf = (rules: ConfigRule[]): string[] =>
    rules
      .filter(({ source }) => !namesLocale(source, routing))
      .map(({ source }) => templateOf(source));
  const templates = [
    ...site.routes.filter(isPage).map(({ path }) => path),
    ...sourcesOf(table.rules),
  ];
  // A rule with a condition is tried as if that were met, and with the other such rules left out.
  const conditional = table.rules.filter((rule) => conditionsOf(rule).length);
  const trials = [undefined, ...conditional].flatMap((met) => {
    const trial = createTable(routing, site, { rewrites: withOnly(met, rewrites) });
    const paths = met && !startsWithParameter(met.source) ? sourcesOf([met]) : templates;
    return paths.map((template) => ({ template, trial }));
  });
  for (const { template, trial } of trials) {
    const path = fillTemplate(template, (_, parameter) => (parameter[0] === '/' ? '/x' : 'x'));
    const rule = takerOf(path, routing, trial) ?? obstacleTo(path, routing, trial);
    if (!rule || warnings.has(rule.source)) continue;
    warnings.set(
      rule.source,
      `${nameOf(rule)} keeps ${template} from being served, because Next applies it after the proxy, to the path with the locale. Start its source with /:locale(${routing.locales.join('|')}) and its destination with /:locale, narrow its source, or move it to fallback.`,
    );
  }
  return [...warnings.values()];
}

const targetOf = (path: string, table: Parameters<typeof resolve>[2]): ReturnType<typeof resolve> =>
  resolve({ path, search: '' }, () => undefined, table);

/**
 * A rule that was not written for locales, and yet takes a page's path once that has one. Under
 * `[locale]` every page is also a dynamic route, so none comes before `afterFiles` any more.
 */
function takerOf(path: string, routing: Routing, table: AppTable): ConfigRule | undefined {
  const meant = targetOf(path, table.unprefixed);
  if (!routing.segment || meant.rule || meant.kind !== 'route' || !isPage(meant.route))
    return undefined;
  const { rule } = targetOf(joinPaths(`/${routing.defaultLocale}`, path), table);
  return rule && !namesLocale(rule.source, routing) ? rule : undefined;
}

function obstacleTo(path: string, routing: Routing, table: AppTable): ConfigRule | undefined {
  const meant = targetOf(path, table.unprefixed);
  if (meant.kind === 'none') return undefined;
  const isLocalized = meant.kind === 'route' && meant.route.isLocalized && !meant.locale;
  const pathname = isLocalized ? publicPath(path, routing.defaultLocale, routing) : path;
  return decideRoute({ pathname, host: '', kind: 'submit' }, routing, table).obstacle;
}

function withOnly(met: ConfigRule | undefined, rewrites: Rewrites): Rewrites {
  function tried(rule: ConfigRule): ConfigRule[] {
    const mark = rule.has?.filter(({ key }) => key === MARK_HEADER) ?? [];
    if (conditionsOf(rule).length === mark.length) return [rule];
    if (rule.source !== met?.source || rule.destination !== met.destination) return [];
    // What a condition captures is missing, so any segment takes its place.
    const destination = rule.destination.replace(/\/:(\w+)[*+]?/g, (parameter, name) =>
      rule.source.includes(`:${name}`) ? parameter : '/x',
    );
    return [{ source: rule.source, destination, has: mark }];
  }
  return Object.fromEntries(STAGES.map((stage) => [stage, rewrites[stage]?.flatMap(tried)]));
}
