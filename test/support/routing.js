import { withAddedRules } from '../../dist/esm/next-plugin/src/build/config-rules.js';
import { createNextProject } from '../../dist/esm/next-plugin/src/build/next-project.js';
import { resolveRouting } from '../../dist/esm/next-plugin/src/build/resolve-routing.js';
import { createTable, STAGES } from '../../dist/esm/routing/src/table/internal.js';

/**
 * The routing and the route table of an app that is described and not on disk. A page is its path.
 * With `isOuter`, the rewrites are those of a plugin around ours, which `withFluent` never sees.
 */
export function routingFor(options, app = {}) {
  const { config, segment = 'locale', pages = [], beside = [], files = [], rules = {} } = app;
  const { locales = ['en', 'de'], defaultLocale = 'en', intercepting, isGuardedByUrl } = app;
  const localized = pages.map((page) =>
    typeof page === 'string' ? { path: page, kind: 'page' } : page,
  );
  const project = createNextProject('/', { routing: options }, config);
  const { routing, site } = resolveRouting(project, {
    locales,
    defaultLocale,
    segment: segment && { name: segment },
    routes: { localized, beside, files, intercepting },
    rules,
    isGuardedByUrl,
  });
  const added = withAddedRules(app.isOuter ? {} : rules, routing, project);
  const all = app.isOuter
    ? { ...rules, afterFiles: [...added.afterFiles, ...(rules.afterFiles ?? [])] }
    : added;
  const rewrites = withBasePath(all, routing.basePath);
  const isCaseSensitive = config?.experimental?.caseSensitiveRoutes;
  return {
    routing,
    site,
    rewrites,
    table: createTable(routing, site, { rewrites, isCaseSensitive }),
  };
}

/** As Next lists the rewrites once it has loaded the config. */
export function withBasePath(rewrites, basePath) {
  const add = (path) => (basePath && path === '/' ? basePath : path.replace(/^(?=\/)/, basePath));
  const inBase = (rule) => ({
    ...rule,
    source: add(rule.source),
    destination: add(rule.destination),
  });
  return Object.fromEntries(STAGES.map((stage) => [stage, (rewrites[stage] ?? []).map(inBase)]));
}
