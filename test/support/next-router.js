// Next's own router, run on the manifests of an app that was never built.
import 'next/dist/server/node-environment-baseline.js';
import { Readable } from 'node:stream';
import loadCustomRoutes from 'next/dist/lib/load-custom-routes.js';
import { defaultConfig } from 'next/dist/server/config-shared.js';
import { setupFsCheck } from 'next/dist/server/lib/router-utils/filesystem.js';
import { getResolveRoutes } from 'next/dist/server/lib/router-utils/resolve-routes.js';
import { adapter } from 'next/dist/server/web/adapter.js';
import { scratchFolder, writeFiles } from './files.js';
import { routesOf } from './generated-apps.js';

/** The rewrites as Next has them once it has loaded the config. */
export async function loadedRewrites(rewrites, basePath) {
  const config = { ...defaultConfig, basePath, rewrites: async () => structuredClone(rewrites) };
  return (await (loadCustomRoutes.default ?? loadCustomRoutes)(config)).rewrites;
}

async function checkerFor(app, rewrites, config) {
  const routes = [...routesOf(app), { folder: '/_not-found', kind: 'page' }];
  const entryOf = ({ folder, kind }) =>
    `${folder.replace(/\/$/, '')}/${kind === 'handler' ? 'route' : 'page'}`;
  const byEntry = (valueOf) =>
    Object.fromEntries(routes.map((each) => [entryOf(each), valueOf(each)]));
  const manifests = {
    'routes-manifest': {
      rewrites,
      redirects: [],
      headers: [],
      onMatchHeaders: [],
      dataRoutes: [],
      dynamicRoutes: [],
    },
    'app-path-routes-manifest': byEntry(({ folder }) => folder),
    'server/app-paths-manifest': byEntry((route) => `app${entryOf(route)}.js`),
    'server/pages-manifest': {},
    'server/preview-props': {},
    'server/functions-config-manifest': { functions: {} },
  };
  const [dir, remove] = scratchFolder();
  writeFiles(dir, {
    '.next/BUILD_ID': 'build',
    '.next/static/main.js': '',
    ...Object.fromEntries(
      Object.entries(manifests).map(([name, data]) => [`.next/${name}.json`, JSON.stringify(data)]),
    ),
    ...Object.fromEntries([...app.files, ...app.lateFiles].map((file) => [`public${file}`, ''])),
  });
  return setupFsCheck({ dir, dev: false, config }).finally(remove);
}

/** Returns a function that says what Next serves for a request, behind `proxy` if there is one. */
export async function routerFor(app, rewrites, proxy) {
  const config = { ...defaultConfig, basePath: app.basePath };
  const checker = await checkerFor(app, rewrites, config);
  checker.getMiddlewareMatchers = () => (proxy ? (_path) => true : undefined);
  async function requestHandler({ url, headers, method }) {
    const request = { url: `http://localhost:3000${url}`, headers, method, nextConfig: config };
    // This is how Next's server hands the proxy's response to its router.
    throw Object.assign(new Error(), {
      result: await adapter({ handler: proxy, page: '/proxy', request }),
    });
  }
  const renderServer = { initialize: async () => ({ requestHandler }) };
  const options = { dev: false, port: 3000, hostname: 'localhost' };
  const resolveRoutes = getResolveRoutes(checker, config, () => '', options, renderServer, {});

  return async ({ url, headers }) => {
    const req = Object.assign(Readable.from([]), {
      url,
      method: 'GET',
      headers: { host: 'localhost', ...headers },
    });
    const { matchedOutput, parsedUrl, resHeaders } = await resolveRoutes({
      req,
      res: { setHeader() {} },
    });
    const { pathname, hostname, query } = parsedUrl;
    const shown = resHeaders?.['x-middleware-rewrite'];
    if (resHeaders?.location)
      return {
        kind: 'redirect',
        url: resHeaders.location,
        cookie: resHeaders['set-cookie']?.[0] ?? resHeaders['set-cookie'],
      };
    if (parsedUrl.protocol)
      return { kind: 'external', url: hostname + (pathname || '/'), query, shown };
    if (!matchedOutput || matchedOutput.itemPath === '/_not-found') return { kind: 'none' };
    if (matchedOutput.type !== 'appFile')
      return { kind: 'file', file: decodeURI(matchedOutput.itemPath) };
    return {
      kind: 'route',
      folder: matchedOutput.itemPath,
      params: matchedOutput.params ?? {},
      query,
    };
  };
}
