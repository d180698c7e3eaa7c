// Serves generated apps with ftlkit and on plain Next, and compares what runs.
import { once } from 'node:events';
import { createServer } from 'node:http';
import fc from 'fast-check';
import { writeFiles } from '../../test/support/files.js';
import {
  generatedApp,
  isReported,
  oldRule,
  OTHER_SERVER,
  requestsFor,
  rewritesOf,
  routesOf,
} from '../../test/support/generated-apps.js';
import { build, start, workingCopy } from '../../test/support/next.js';
import { expect, test } from '../support/test.js';

const has = [{ type: 'cookie', key: 'beta' }];
/** Every app also gets these, which once led past a guard or lost their way. */
const KNOWN_RULES = {
  beforeFiles: [
    { source: '/first', destination: '/second' },
    { source: '/second', destination: '/dashboard' },
  ],
  afterFiles: [
    { source: '/v2/:path*', destination: '/api/:path*' },
    { source: '/edge/:path*', destination: '/api/:path*', has },
    { source: '/konto', destination: '/dashboard' },
    { source: '/tab/:a/:b', destination: '/show?x=:a' },
    { source: '/terms/:terms*', destination: '/show' },
    { source: '/gr%C3%BCn', destination: '/api/health' },
  ],
  fallback: [
    { source: '/php/:path*', destination: `${OTHER_SERVER}/index.php?q=:path*&key=secret` },
    { source: '/try/:path*', destination: `${OTHER_SERVER}/:path*`, has },
    { source: '/llms.txt', destination: `${OTHER_SERVER}/llms.txt` },
  ],
};
const SHAPES = [
  { hasSegment: true, prefix: 'as-needed', basePath: '', has404Page: true },
  { hasSegment: true, prefix: 'always', basePath: '/base', has404Page: false },
  { hasSegment: false, prefix: 'never', basePath: '', has404Page: false },
];

function appOf(shape, seed) {
  const [[app], [own]] = [generatedApp, rewritesOf(oldRule)].map((each) =>
    fc.sample(each, { seed, numRuns: 1 }),
  );
  const stages = Object.entries(KNOWN_RULES).map(([stage, rules]) => [
    stage,
    [...rules, ...own[stage]],
  ]);
  return {
    ...app,
    ...shape,
    pages: [...new Set([...app.pages, '/', '/show', '/dashboard', '/dashboard/[id]'])],
    beside: [...new Set([...app.beside, '/api/health'])],
    lateFiles: ['/sitemap-0.xml'],
    rewrites: Object.fromEntries(stages),
  };
}

/** A page tells of itself in its title, which is sent even if the page then answers 404. */
function codeOf({ folder, kind }) {
  const told = (query) =>
    `'RAN ' + Buffer.from(JSON.stringify({ folder: '${folder}', params: (await params) ?? {}, query: ${query} })).toString('hex')`;
  if (kind === 'handler')
    return `export const GET = async (request, { params }) => new Response(${told('{}')});`;
  if (kind === 'not-found')
    return "import { notFound } from 'next/navigation';\nexport default function Page() { notFound(); }";
  return `export const generateMetadata = async ({ params, searchParams }) => ({ title: ${told('await searchParams')} });
export default async function Page({ searchParams }) { await searchParams; return null; }`;
}

const PROXY = `import { createFluentProxy } from 'ftlkit/next/proxy';
const fluent = createFluentProxy();
export default async function proxy(request) {
  const seen = (await fluent.resolve(request)) ?? { pathname: request.nextUrl.pathname };
  const response = await fluent(request);
  response.headers.set('x-seen', JSON.stringify(seen));
  return response;
}`;

async function launch(app, name, otherServer, usesFtlkit) {
  const folder = workingCopy(undefined, name);
  const rules = JSON.stringify(app.rewrites).replaceAll(OTHER_SERVER, otherServer);
  const config = `{ basePath: '${app.basePath}', rewrites: async () => (${rules}) }`;
  const routes = routesOf(app).map((route) => [
    `app${route.folder}/${route.kind === 'handler' ? 'route' : 'page'}.jsx`,
    codeOf(route),
  ]);
  const inPublic = (files) =>
    Object.fromEntries(files.map((file) => [`public${file}`, `FILE ${file}`]));
  writeFiles(folder, {
    ...Object.fromEntries(routes),
    ...inPublic(app.files),
    [`app${app.hasSegment ? '/[locale]' : ''}/layout.jsx`]:
      'export default function Layout({ children }) { return <html><body>{children}</body></html>; }',
    'next.config.js': usesFtlkit
      ? `import { withFluent } from 'ftlkit/next/plugin';
export default withFluent(${config}, { defaultLocale: 'en', routing: { prefix: '${app.prefix}' } });`
      : `export default ${config};`,
    ...(usesFtlkit && {
      'proxy.js': PROXY,
      'locales/en/a.ftl': 'a = A',
      'locales/de/a.ftl': 'a = A',
    }),
  });
  build(folder);
  writeFiles(folder, inPublic(app.lateFiles));
  return start(folder);
}

async function visit(server, { url, headers }, hops = 0) {
  const answer = await server.get(url, headers);
  expect(JSON.stringify(answer.headers), url).not.toContain('secret');
  if (answer.headers.location) {
    expect(hops, `${url} redirects in a circle`).toBeLessThan(3);
    const { pathname, search } = new URL(answer.headers.location, server.url);
    return visit(server, { url: pathname + search, headers }, hops + 1);
  }
  const told = /RAN ([\da-f]+)/.exec(answer.body)?.[1];
  const ran = told && JSON.parse(Buffer.from(told, 'hex'));
  const text = /^(FILE|OLD) .*/.exec(answer.body)?.[0];
  return { ran, text, status: answer.status, seen: JSON.parse(answer.headers['x-seen'] ?? '{}') };
}

/** Pages get their parameters encoded, and Route Handlers get them decoded. */
const decoded = (params) => JSON.parse(decodeURIComponent(JSON.stringify(params)));

const essenceOf = ({ ran, text, status }) => ({
  status,
  text,
  route: ran && (ran.folder.replace('/[locale]', '') || '/'),
  params: ran && { ...ran.params, locale: undefined },
  query: ran?.query,
});

for (const [index, shape] of SHAPES.entries()) {
  test(`${JSON.stringify(shape)} runs only what resolve reports, and serves what plain Next does @slow`, async () => {
    test.setTimeout(400_000);
    const app = appOf(shape, index + 1);
    const other = createServer(({ url }, response) => {
      const { pathname, searchParams } = new URL(url, OTHER_SERVER);
      searchParams.sort();
      response.end(`OLD ${pathname}?${searchParams}`);
    });
    await once(other.listen(0, 'localhost'), 'listening');
    const origin = `http://localhost:${other.address().port}`;
    const before = { ...app, hasSegment: false, has404Page: false };
    const ours = await launch(app, `oracle-${index}`, origin, true);
    const plain = await launch(before, `oracle-plain-${index}`, origin, false);
    try {
      let compared = 0;
      for (const request of fc.sample(requestsFor(app), { seed: index, numRuns: 600 })) {
        const answer = await visit(ours, request);
        const label = JSON.stringify({ request, answer });
        const ran = answer.ran && { ...answer.ran, params: decoded(answer.ran.params) };
        if (ran) expect(isReported(app, ran, answer.seen), label).toBe(true);

        // These have a prefix, a reserved name, or a spelling that the proxy redirects.
        if (/^(\/base)?\/(en|de|_next)\b|\.rsc|nxtP|%[67]|\/(EN|DE|BASE)\b/.test(request.url))
          continue;
        const expected = await visit(plain, request);
        const isReserved = /robots|sitemap|"api"|spec/.test(JSON.stringify(expected.ran?.params));
        if (expected.status !== 200 || isReserved) continue;
        expect(essenceOf(answer), label).toEqual(essenceOf(expected));
        compared++;
      }
      expect(compared).toBeGreaterThan(50);
    } finally {
      await Promise.all([ours.stop(), plain.stop(), other.close()]);
    }
  });
}
