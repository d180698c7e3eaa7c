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
  const { routing, site } = routingFor({}, { ...found, pages, files, beside: ['/api/health'] });
  const ours = createProxy(routing, site, {});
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
  const outcome = (response) => `${response.status} ${response.headers.get('location')}`;

  for (const [title, path] of [
    ['a page', `/${locale}/about`],
    ['a redirect', '/about'],
  ]) {
    const requests = Array.from(
      { length: 50 },
      () => new NextRequest(`http://localhost${path}`, { headers }),
    );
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
}
