import { createNextProject } from '../../dist/esm/next-plugin/src/build/next-project.js';
import { resolveRouting } from '../../dist/esm/next-plugin/src/build/resolve-routing.js';

/** The `routing` and `site` of an app that is described and not on disk. A page is its path. */
export function routingFor(routing, app = {}) {
  const { config, segment = 'locale', pages = [], beside = [], files = [], rules = {} } = app;
  const { locales = ['en', 'de'], defaultLocale = 'en' } = app;
  const localized = pages.map((page) =>
    typeof page === 'string' ? { path: page, kind: 'page' } : page,
  );
  return resolveRouting(createNextProject('/', { routing }, config), {
    locales,
    defaultLocale,
    segment: segment && { name: segment },
    routes: { localized, beside, files },
    rules,
  });
}
