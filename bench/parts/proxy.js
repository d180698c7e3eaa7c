// The proxy function alone, on requests as a browser sends them.
import { loadAssemblySync } from 'ftlkit/node';
import { NextRequest } from 'next/server.js';
import { createProxy } from '../../dist/esm/next-plugin/src/routing/proxy/create.js';
import { routingFor } from '../../test/support/routing.js';
import { importBundled, race, report } from '../harness.js';

export async function proxy({ dir, defaultLocale, locale }) {
  const found = { locales: loadAssemblySync({ dir, defaultLocale }).locales, defaultLocale };
  const pages = ['/', '/about', ...Array.from({ length: 50 }, (_, at) => `/section-${at}/[id]`)];
  const files = Array.from({ length: 500 }, (_, at) => `/images/${at}.png`);
  const { routing, table } = routingFor({}, { ...found, pages, files, beside: ['/api/health'] });
  const ours = createProxy(routing, table, {});
  const { createMiddleware } = await importBundled(
    'middleware',
    "export { default as createMiddleware } from 'next-intl/middleware';",
  );
  const theirs = createMiddleware(found);
  const headers = {
    'accept-language': `${locale}-CH,${locale};q=0.9,en;q=0.8`,
    'sec-fetch-dest': 'document',
    accept: 'text/html',
    host: 'localhost',
  };
  const requestsTo = (path) =>
    Array.from({ length: 50 }, () => new NextRequest(`http://localhost${path}`, { headers }));
  const outcome = (response) => `${response.status} ${response.headers.get('location')}`;

  for (const [title, path] of [
    ['a page', `/${locale}/about`],
    ['a redirect', '/about'],
  ]) {
    const requests = requestsTo(path);
    const figures = await race(() => requests, {
      async ftlkit(items, out) {
        for (let at = 0; at < items.length; at++) out[at] = outcome(await ours(items[at]));
      },
      async 'next-intl'(items, out) {
        for (let at = 0; at < items.length; at++) out[at] = outcome(await theirs(items[at]));
      },
    });
    report(`The proxy, ${title}`, 'ns', figures);
  }

  const large = routingFor({}, { ...found, files, beside: ['/api/health'], ...largeApp() });
  const proxies = { 'small app': ours, 'large app': createProxy(large.routing, large.table, {}) };
  for (const [title, path] of [
    ['a page', `/${locale}/section-7/42`],
    ['a redirect', '/section-7/42'],
  ]) {
    const requests = requestsTo(path);
    const racers = Object.entries(proxies).map(([name, each]) => [
      name,
      async (items, out) => {
        for (let at = 0; at < items.length; at++) out[at] = outcome(await each(items[at]));
      },
    ]);
    const figures = await race(() => requests, Object.fromEntries(racers));
    report(`The proxy with 500 routes and 200 rules, ${title}`, 'ns', figures);
  }
}

function largeApp() {
  const times = (length, make) => Array.from({ length }, (_, at) => make(at));
  const has = [{ type: 'cookie', key: 'beta' }];
  return {
    pages: [
      '/',
      ...times(199, (at) => `/section-${at}/[id]`),
      ...times(200, (at) => `/guides/topic-${at}`),
      ...times(100, (at) => `/[team]/settings/panel-${at}`),
    ],
    rules: {
      beforeFiles: times(40, (at) => ({
        source: `/beta-${at}/:id`,
        destination: `/section-${at}/:id`,
        has,
      })),
      afterFiles: [
        ...times(60, (at) => ({ source: `/s${at}/:id`, destination: `/section-${at}/:id` })),
        ...times(50, (at) => ({
          source: `/:locale/old-${at}`,
          destination: `/:locale/guides/topic-${at}`,
        })),
      ],
      fallback: times(50, (at) => ({
        source: `/legacy-${at}/:path*`,
        destination: `https://old.example/${at}/:path*`,
      })),
    },
  };
}
