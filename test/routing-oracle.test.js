// Holds the proxy against Next's own router, over generated apps.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadedRewrites, routerFor } from './support/next-router.js';
import { withAddedRules } from '../dist/esm/next-plugin/src/build/config-rules.js';
import { ruleWarnings } from '../dist/esm/next-plugin/src/build/rule-warnings.js';
import { createProxy } from '../dist/esm/next-plugin/src/routing/proxy/create.js';
import { createTable } from '../dist/esm/routing/src/table/internal.js';
import { repository } from './support/files.js';
import {
  generatedApp,
  isProper,
  isReported,
  namesLocale,
  requestsFor,
  routesOf,
} from './support/generated-apps.js';
import { routingFor } from './support/routing.js';

const SEED = 21;
const APPS = 250;
const REQUESTS = 40;

async function withFtlkit(app) {
  const routes = routesOf(app);
  const found = routingFor(
    { prefix: app.hasSegment ? app.prefix : 'never' },
    {
      segment: app.hasSegment ? 'locale' : null,
      pages: routes
        .filter(({ isLocalized }) => isLocalized)
        .map(({ path, kind }) => ({ path, kind })),
      beside: routes.filter(({ isLocalized }) => !isLocalized).map(({ path }) => path),
      files: app.files,
      rules: app.rewrites,
      config: { basePath: app.basePath },
    },
  );
  const given = withAddedRules(app.rewrites, found.routing, {
    root: join(repository, 'e2e/fixtures/base'),
  });
  const rewrites = await loadedRewrites(given, app.basePath);
  const fluent = createProxy(
    found.routing,
    createTable(found.routing, found.site, { rewrites }),
    {},
  );
  let seen;
  const router = await routerFor(app, rewrites, async (request) => {
    seen = (await fluent.resolve(request)) ?? { pathname: request.nextUrl.pathname };
    return fluent(request);
  });
  async function visit({ url, headers }, hops = 0) {
    const served = await router({ url, headers });
    if (served.kind !== 'redirect') return { served, seen, hops };
    expect(hops, `${url} redirects in a circle`).toBeLessThan(3);
    const cookie = [served.cookie?.split(';')[0], headers.cookie].filter(Boolean).join('; ');
    return visit({ url: served.url, headers: { ...headers, cookie } }, hops + 1);
  }
  return { visit, warnings: ruleWarnings(found, given, false) };
}

/** What ran, with its parameters and query, but not its locale. */
function essenceOf({ kind, folder, params = {}, query, url, file }) {
  return {
    kind,
    route: folder?.replace('/[locale]', '').replace(/^$/, '/'),
    params: { ...params, locale: undefined },
    query: { ...query },
    url,
    file,
  };
}

/**
 * What plain Next serves for a URL. It may do so as the app is, or as it was before its pages moved
 * under [locale], for the URL without its prefix. Either is right.
 */
async function plainNextFor(app, warnings) {
  const rewrites = await loadedRewrites(app.rewrites, app.basePath);
  const asItIs = await routerFor(app, rewrites);
  const old = { ...app, hasSegment: false, has404Page: app.has404Page && !app.hasSegment };
  const asItWas = await routerFor(old, rewrites);
  const isLocalized = ({ folder }) =>
    routesOf(app).some((route) => route.path === folder && route.isLocalized);
  const hasRuleFor = (path) =>
    warnings.length ||
    Object.values(app.rewrites)
      .flat()
      .some(({ source }) => source === path);
  const mustKeepOld =
    !warnings.length && !(app.hasSegment && Object.values(app.rewrites).flat().some(namesLocale));

  return async (request) => {
    const path = request.url.slice(app.basePath.length);
    const bare = path.replace(/^\/(en|de)\b\/?/, '/');
    const url = (app.basePath + bare).replace(/(?!^)\/(?=\?|$)/, '');
    const [now, before] = [await asItIs(request), await asItWas({ ...request, url })];
    // These names are kept for files and for Next, so no page gets them as a parameter.
    const isReserved =
      isLocalized(before) &&
      [bare.slice(1), ...Object.values(before.params).flat()].some((value) =>
        /^(robots|sitemap|_next|api$|spec)/.test(value),
      );
    if (isReserved || (/^\/de\b/.test(bare) && bare !== path)) return {};
    // Where a locale needs no prefix, its URL is redirected to the one without.
    const unprefixed = await asItIs({ ...request, url });
    const meanings = [now, before, unprefixed].filter(isProper);
    // The build has named a rule that takes a page which the app had before.
    if (warnings.length && isLocalized(before)) return {};
    // Without prefixes, a page's URL is the one that has none, and Next may have a rule for that.
    const losesPrefix = bare !== path && app.prefix !== 'always' && now.params?.locale;
    if (losesPrefix && !isLocalized(before)) return {};
    // The proxy cannot know that a file will come after the build, and follows the rule for its path.
    if (app.lateFiles.includes(now.file) && hasRuleFor(now.file)) return {};
    if (isProper(now)) return { meanings, group: 'kept' };
    if (!isProper(before) || !mustKeepOld) return {};
    if (isLocalized(before)) return { meanings, group: 'moved' };
    return bare === path ? { meanings, group: 'rescued' } : {};
  };
}

test('no route runs unless resolve reported it, and what plain Next serves is still served', async () => {
  const counts = { reported: 0, kept: 0, moved: 0, rescued: 0 };
  for (const [index, app] of fc.sample(generatedApp, { seed: SEED, numRuns: APPS }).entries()) {
    const ours = await withFtlkit(app);
    const plainNext = await plainNextFor(app, ours.warnings);

    for (const request of fc.sample(requestsFor(app), { seed: SEED + index, numRuns: REQUESTS })) {
      const { served, seen, hops } = await ours.visit(request);
      const label = JSON.stringify({ request, served, seen, app });
      // Next hides these parts of a URL from the proxy, which therefore serves the URL without them.
      const isDisguised = /\.rsc|nxtP/.test(request.url);
      if (served.kind === 'route' && !(isDisguised && served.folder.endsWith('[...rest]'))) {
        expect(isReported(app, served, seen), label).toBe(true);
        counts.reported++;
      }
      expect(served.shown ?? '', label).not.toContain('secret');

      // A page's URL is redirected to its usual spelling, which Next may take for another page.
      const isRespelt = /%[67]|\/(DE|EN|BASE)\b/.test(request.url);
      const { meanings, group } = isDisguised ? {} : await plainNext(request);
      if (!meanings || (isRespelt && (hops || group === 'moved'))) continue;
      expect(meanings.map(essenceOf), label).toContainEqual(essenceOf(served));
      counts[group]++;
    }
  }
  // Each kind of case has to have come up.
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(10);
});
