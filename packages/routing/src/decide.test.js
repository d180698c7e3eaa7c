import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { routingFor } from '../../../test/support/routing.js';
import { alternatesOf } from './urls/alternates.js';
import { decideRoute } from './decide.js';
import { localizeHref } from './urls/paths.js';

const APP = {
  locales: ['en', 'de', 'de-AT', 'pt-BR', 'templates'],
  files: ['/users/me.png', '/größe.txt'],
  beside: ['/admin/[id]', '/auth/callback', '/opengraph-image-1x2y3z.png'],
};
const routingOf = ({ trailingSlash = false, segment = 'locale', app, ...routing }) =>
  routingFor(routing, { ...APP, segment, config: { trailingSlash }, ...app });

/** As "serve /de/about", with "+cookie" and "personal" where they apply. */
function outcome(options, pathname, facts) {
  const request = { pathname, host: 'localhost:3000', kind: 'document', ...facts };
  const { routing, table } = routingOf(options);
  const {
    kind,
    locale,
    host = '',
    path,
    setsCookie,
    isPersonal,
  } = decideRoute(request, routing, table);
  const marks = [
    setsCookie && `+cookie ${locale}`,
    kind === 'serve' && isPersonal && !setsCookie && 'personal',
  ];
  return [kind, kind === 'pass' ? locale : host + path, ...marks].filter(Boolean).join(' ');
}

const german = { acceptLanguage: 'de' };
const DOMAINS = [
  { domain: 'example.com', locales: ['en', 'pt-BR'] },
  { domain: 'example.de', locales: ['de'] },
];
const PATHNAMES = {
  '/about': { de: '/über-uns' },
  '/users/[id]': { de: '/nutzer/[id]' },
  '/users/new': { de: '/registrieren' },
  '/doc/[[...slug]]': { de: '/doku/[[...slug]]' },
};

function rowsFor(name, options, rows) {
  describe(name, () => {
    test.each(rows)('%s with %j: %s', (pathname, facts, expected) => {
      expect(outcome(options, pathname, facts)).toBe(expected);
    });
  });
}

rowsFor('always', {}, [
  ['/about', german, 'redirect /de/about'],
  ['/', {}, 'redirect /en'],
  ['/about', { cookie: 'de', acceptLanguage: 'pt' }, 'redirect /de/about'],
  ['/about', { cookie: 'xx', acceptLanguage: 'pt' }, 'redirect /pt-BR/about'],
  ['/about', { supplied: 'pt', cookie: 'de' }, 'redirect /pt-BR/about'],
  ['/about', { supplied: 'xx', cookie: 'de' }, 'redirect /de/about'],
  ['/de/about', { cookie: 'en' }, 'serve /de/about +cookie de'],
  ['/design', {}, 'redirect /en/design'],
  ['/templates', {}, 'redirect /en/templates'],
  ['/DE-at/about', { cookie: 'de-AT' }, 'redirect /de-AT/about'],
  ['/pt_BR', { cookie: 'pt-BR' }, 'redirect /pt-BR'],
  ['/users/jane.doe', {}, 'redirect /en/users/jane.doe'],
  ['/auth/login', {}, 'redirect /en/auth/login'],
  ['/auth/callback', {}, 'pass en'],
  ['/opengraph-image-1x2y3z.png', {}, 'pass en'],
  ['/apiary', {}, 'redirect /en/apiary'],
  ...[
    '/_next/x',
    '/api',
    '/api/x',
    '/favicon.ico',
    '/robots.txt',
    '/sitemap.xml',
    '/.well-known/x',
    '/users/me.png',
    '/gr%C3%B6%C3%9Fe.txt',
    '/admin/x',
  ].map((path) => [path, german, 'pass de']),
  ['/de', german, 'serve /de'],
  ['/de', { acceptLanguage: 'en' }, 'serve /de +cookie de'],
  ['/de', { cookie: 'en', kind: 'fetch' }, 'serve /de'],
  ['/de/form', { cookie: 'en', kind: 'submit' }, 'serve /de/form'],
]);

rowsFor('always, with trailingSlash', { trailingSlash: true }, [
  ['/users/', {}, 'redirect /en/users/'],
  ['/', {}, 'redirect /en/'],
  ['/en/', {}, 'serve /en/'],
]);

rowsFor('without detection', { detection: false }, [
  ['/', { cookie: 'de', ...german }, 'redirect /en'],
  ['/de', {}, 'serve /de'],
]);

rowsFor('as-needed', { prefix: 'as-needed' }, [
  ['/about', {}, 'serve /en/about personal'],
  ['/en/about', {}, 'redirect /about'],
  ['/en/about', german, 'redirect /about +cookie en'],
  ['/en/about', { cookie: 'de' }, 'redirect /about +cookie en'],
  ['/en/about', { cookie: 'de', kind: 'fetch' }, 'serve /en/about'],
  ['/en/about', { supplied: 'de' }, 'serve /en/about +cookie en'],
  ['/about', { cookie: 'de' }, 'redirect /de/about'],
  ['/about', { cookie: 'de', kind: 'submit' }, 'serve /en/about personal'],
  ['/en/de', {}, 'serve /en/de'],
  ['/en/api/x', {}, 'redirect /api/x'],
  ['/en//example.org', {}, 'redirect /example.org'],
  ['/en/\\example.org', {}, 'redirect /example.org'],
  ['/en/%5Cexample.org', {}, 'redirect /%5Cexample.org'],
  ['/en/%09/example.org', {}, 'redirect /%09/example.org'],
  ['/a%', {}, 'pass en'],
  ['/en/a%2Fb', {}, 'redirect /a%2Fb'],
  ['/en/%2525', {}, 'redirect /%2525'],
]);

rowsFor('as-needed, without a cookie', { prefix: 'as-needed', cookie: false }, [
  ['/en/about', german, 'serve /en/about'],
]);
rowsFor('as-needed, without detection', { prefix: 'as-needed', detection: false }, [
  ['/about', german, 'serve /en/about'],
]);

rowsFor('never', { prefix: 'never' }, [
  ['/about', german, 'serve /de/about personal'],
  ['/de/about', {}, 'redirect /about +cookie de'],
]);

rowsFor('never, without detection', { prefix: 'never', detection: false }, [
  ['/about', german, 'serve /en/about personal'],
  ['/about', { cookie: 'de' }, 'serve /de/about personal'],
]);

rowsFor('with no [locale] segment', { segment: null }, [
  ['/about', german, 'serve /about personal'],
  ['/de/about', {}, 'redirect /about +cookie de'],
]);

rowsFor('domains', { domains: DOMAINS }, [
  ['/about', { host: 'example.de', cookie: 'en' }, 'serve /de/about'],
  ['/de/about', { host: 'EXAMPLE.de:8080' }, 'redirect /about'],
  ['/de/about', { host: 'example.com:3000' }, 'redirect example.de/about'],
  ['/en/about', { host: 'example.de' }, 'redirect example.com/en/about'],
  ['/about', { host: 'example.com', ...german }, 'serve /en/about personal'],
  ['/about', { host: 'example.com', acceptLanguage: 'pt' }, 'redirect /pt-BR/about'],
  ['/de/about', german, 'serve /de/about'],
  ['/about', german, 'redirect /de/about'],
]);

rowsFor('domains, without detection', { domains: DOMAINS, detection: false }, [
  ['/about', { cookie: 'de' }, 'redirect /de/about'],
  ['/about', { host: 'example.com', cookie: 'pt-BR' }, 'serve /en/about'],
]);

rowsFor('localized paths', { pathnames: PATHNAMES }, [
  ['/de/%C3%BCber-uns', german, 'serve /de/about'],
  ['/de/%c3%bcber-uns', german, 'serve /de/about'],
  ['/de/about', german, 'redirect /de/%C3%BCber-uns'],
  ['/de-AT/about', { cookie: 'de-AT' }, 'redirect /de-AT/%C3%BCber-uns'],
  ['/en/%C3%BCber-uns', {}, 'redirect /en/about'],
  ['/de/users/$&', german, 'redirect /de/nutzer/$&'],
  ['/de/users/new', german, 'redirect /de/registrieren'],
  ['/de/doc', german, 'redirect /de/doku'],
  ['/de/doku/a/b%2Fc', german, 'serve /de/doc/a/b%2Fc'],
  ['/de/docs', german, 'serve /de/docs'],
]);

const EXISTING = {
  pages: [
    ...'/ /about /landing /dashboard /item/[id] /users/[id] /api/reference /it/desk /de/facto'.split(
      ' ',
    ),
    { path: '/feed.xml', kind: 'handler' },
    { path: '/opengraph-image', kind: 'image' },
    { path: '/[...rest]', kind: 'not-found' },
  ],
  beside: ['/api/health'],
  rules: {
    afterFiles: [
      { source: '/healthz', destination: '/api/health' },
      { source: '/@:name', destination: '/users/:name' },
      { source: '/:locale/old', destination: '/:locale/dashboard' },
    ],
    redirects: [{ source: '/gone', destination: '/about' }],
  },
  config: { assetPrefix: 'https://cdn.example.com/assets' },
};
const english = { acceptLanguage: 'en' };

rowsFor('an existing app', { app: EXISTING }, [
  ...[
    '/assets/_next/static/a.js',
    '/healthz',
    '/sitemap-0.xml',
    '/pagefind/fragment/en_1.pf_fragment',
    '/users/rss.xml',
    '/later.pdf',
    '/api/health',
  ].map((path) => [path, english, 'pass en']),
  ['/data.parquet', { wantsData: true }, 'pass en'],
  ['/users/next.js', {}, 'redirect /en/users/next.js'],
  ['/feed.xml', german, 'redirect /de/feed.xml'],
  ['/de/gone', german, 'redirect /gone'],
  ['/de/later.pdf', german, 'redirect /later.pdf'],
  ['/de/@ana', german, 'serve /de/users/ana'],
  ['/de/about', {}, 'serve /de/about'],
  ['/de/about', { acceptLanguage: '*' }, 'serve /de/about'],
  ['/de/feed.xml', english, 'serve /de/feed.xml'],
  ['/de/%64ashboard', german, 'redirect /de/dashboard'],
  ['/api/dashboard', english, 'serve /en/api/dashboard'],
]);

rowsFor('an existing app, as-needed', { prefix: 'as-needed', app: EXISTING }, [
  ['/en/opengraph-image', german, 'serve /en/opengraph-image'],
  ['/api/reference', {}, 'serve /en/api/reference personal'],
  ['/en/about', { ...german, kind: 'frame' }, 'serve /en/about'],
  ['/about', { ...german, kind: 'frame', referrer: '/en' }, 'redirect /en/about'],
  ['/about', { ...german, kind: 'router', referrer: '/en/users/1' }, 'redirect /en/about'],
]);

rowsFor('an existing app, never', { prefix: 'never', app: EXISTING }, [
  ['/de/dashboard', { kind: 'fetch' }, 'redirect /dashboard'],
  ['/de/dashboard', { kind: 'submit' }, 'redirect /dashboard'],
  ['/de/dashboard', { kind: 'router' }, 'reload /dashboard'],
  ['/de/dashboard', { supplied: 'en' }, 'redirect /dashboard +cookie de'],
  ['/%64ashboard', {}, 'redirect /dashboard'],
  ['/de/opengraph-image', {}, 'serve /de/opengraph-image'],
  ['/de/facto', {}, 'serve /en/de/facto personal'],
]);

rowsFor(
  'translated paths beside real pages',
  {
    app: EXISTING,
    pathnames: {
      '/item/[id]': { de: '/artikel-[id]' },
      '/landing': { 'pt-BR': '/' },
      '/users/[id]': { de: '/[id]' },
    },
  },
  [
    ['/de/artikel-7', german, 'serve /de/item/7'],
    ['/de/item/7', german, 'redirect /de/artikel-7'],
    ['/de', german, 'serve /de'],
    ['/', {}, 'redirect /en'],
    ['/pt-BR', {}, 'serve /pt-BR/landing'],
    ['/de/about', german, 'serve /de/about'],
    ['/de/ana', german, 'serve /de/users/ana'],
  ],
);

rowsFor('as-needed, with a shared cache', { prefix: 'as-needed', sharedCache: true }, [
  ['/about', english, 'serve /en/about'],
  ['/about', { kind: 'router', cookie: 'en' }, 'serve /en/about'],
  ['/about', german, 'redirect /de/about'],
  ['/de/about', english, 'serve /de/about +cookie de'],
]);
rowsFor('never, with a shared cache', { prefix: 'never', sharedCache: true }, [
  ['/about', english, 'serve /en/about personal'],
]);

rowsFor(
  'one prefix on two domains',
  {
    app: { locales: ['en', 'en-SE', 'en-NO', 'sv', 'nb'] },
    prefixes: { en: '/global', 'en-SE': '/en', 'en-NO': '/en' },
    domains: [
      { domain: 'example.se', locales: ['sv', 'en-SE'] },
      { domain: 'example.no', locales: ['nb', 'en-NO'] },
    ],
  },
  [
    ['/en/about', { host: 'example.se' }, 'serve /en-SE/about'],
    ['/en/about', { host: 'example.no' }, 'serve /en-NO/about'],
    ['/en-NO/about', { host: 'example.se' }, 'redirect example.no/en/about'],
    ['/en/about', { cookie: 'en-NO' }, 'serve /en-NO/about personal'],
  ],
);

rowsFor(
  'an intercepting route',
  { app: { pages: ['/[a]/[b]'], intercepting: ['/(.)photo/[id]'] } },
  [['/de/(.)photo/7', {}, 'serve /de/404']],
);

rowsFor(
  "a rewrite to a page's data",
  {
    app: {
      pages: ['/about'],
      rules: { afterFiles: [{ source: '/v1/:path*', destination: '/:path*' }] },
    },
  },
  [
    ['/v1/_next/data/build/de/about.json', {}, 'serve /en/404'],
    ['/_next/data/build/de/about.json', {}, 'serve /en/404'],
  ],
);

rowsFor('custom prefixes', { prefixes: { en: '/us', de: '/eu', 'de-AT': '/eu/at' } }, [
  ['/about', {}, 'redirect /us/about'],
  ['/us/about', {}, 'serve /en/about'],
  ['/eu/at', {}, 'serve /de-AT'],
  ['/eu/atlas', {}, 'serve /de/atlas'],
  ['/EU/AT/x', {}, 'redirect /eu/at/x'],
  ['/en/about', {}, 'redirect /us/about'],
]);

rowsFor(
  'a prefix mode per domain',
  {
    domains: [
      { ...DOMAINS[0], prefix: 'always' },
      { domain: 'example.de', locales: ['de', 'de-AT'], prefix: 'never' },
    ],
  },
  [
    ['/about', { host: 'example.com' }, 'redirect /en/about'],
    ['/about', { host: 'example.de', cookie: 'de-AT' }, 'serve /de-AT/about personal'],
    ['/de-AT/about', { host: 'example.de' }, 'redirect /about +cookie de-AT'],
    ['/en/about', { host: 'example.de' }, 'redirect example.com/en/about'],
  ],
);

test.each([
  ['/de/@ana', '/users/ana'],
  ['/de/old', '/dashboard'],
  ['/healthz', '/api/health'],
  ['/api/health', undefined],
  ['/api/%68ealth', '/api/health'],
])("behind the app's rewrites, %s is the route %s", (pathname, route) => {
  const { routing, table } = routingOf({ app: EXISTING });
  expect(decideRoute({ pathname, host: '', kind: 'document' }, routing, table).route).toBe(route);
});

// Unmarked, Next would give these to /[locale]/feed.xml and /[locale]/users/[id], past the guards.
test.each(['/users/feed.xml', '/_next/users/a.xml'])('%s can only be a file', (pathname) => {
  const { routing, table } = routingOf({ app: EXISTING });
  expect(decideRoute({ pathname, host: '', kind: 'document' }, routing, table)).toMatchObject({
    kind: 'pass',
    mark: expect.stringMatching(/^file-/),
  });
});

test('every href that a link or an alternate gets is served at once, by its route, in its locale', () => {
  const options = fc.record({
    prefix: fc.constantFrom('always', 'as-needed', 'never'),
    prefixes: fc.constantFrom(undefined, { en: '/us', 'de-AT': '/eu/at' }),
    detection: fc.boolean(),
    domains: fc.constantFrom([], DOMAINS, [{ ...DOMAINS[0], prefix: 'always' }, DOMAINS[1]]),
    pathnames: fc.constantFrom({}, { ...PATHNAMES, '/item/[id]': { de: '/artikel-[id]' } }),
    trailingSlash: fc.boolean(),
  });
  const value = fc.constantFrom(
    '7',
    'jane.doe',
    'next.js',
    'größe',
    'a%2Fb',
    'a b',
    '%41',
    'de',
    '$&',
  );
  const route = fc.oneof(
    fc.constantFrom('/', '/about', '/about/', '/api/reference', '/feed.xml'),
    fc.tuple(fc.constantFrom('/users/', '/item/'), value).map((parts) => parts.join('')),
  );
  const property = fc.property(
    options,
    route,
    fc.constantFrom('en', 'de', 'pt-BR'),
    (settings, href, locale) => {
      const config = { trailingSlash: settings.trailingSlash };
      const { routing, table } = routingOf({ ...settings, app: { ...EXISTING, config } });
      const link = localizeHref(href, locale, routing);
      const url = new URL(
        alternatesOf(href, locale, routing, { origin: 'https://localhost' }).canonical,
      );
      expect(url.pathname).toBe(link);
      const request = { pathname: link, host: url.host, kind: 'document', cookie: locale };
      const decision = decideRoute(request, routing, table);
      expect([decision.kind, decision.locale, decodeURIComponent(decision.route)]).toEqual([
        'serve',
        locale,
        decodeURIComponent(href.replace(/(?!^)\/$/, '')),
      ]);
    },
  );
  fc.assert(property, { seed: 12, numRuns: 3000 });
});

test('any URL settles within two redirects, on a configured origin, in the locale that it named', () => {
  const options = fc.record({
    prefix: fc.constantFrom('always', 'as-needed', 'never'),
    detection: fc.boolean(),
    cookie: fc.constantFrom('NEXT_LOCALE', false),
    domains: fc.constantFrom([], DOMAINS),
    pathnames: fc.constantFrom({}, PATHNAMES),
    trailingSlash: fc.boolean(),
    segment: fc.constantFrom('locale', null),
  });
  const words =
    'en|de|DE-at|pt_BR|about|über-uns|users|nutzer|new|doc|doku|api|admin||\\|%5C|%09|%2F|%|..|@evil.example|evil.example';
  const path = fc.array(
    fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...words.split('|')) }, fc.webSegment()),
    { maxLength: 5 },
  );
  const locale = fc.constantFrom(undefined, 'en', 'de', 'pt-BR', 'xx');
  const reader = fc.record({
    cookie: locale,
    acceptLanguage: locale,
    supplied: locale,
    kind: fc.constantFrom('document', 'fetch'),
  });
  const resolved = {};
  const hosts = ['localhost', 'example.com', 'example.de'];

  const property = fc.property(
    options,
    path,
    reader,
    fc.constantFrom(...hosts),
    (settings, segments, facts, firstHost) => {
      const { routing, table } = (resolved[JSON.stringify(settings)] ??= routingOf(settings));
      const cookies = { [firstHost]: facts.cookie };
      let url = new URL(`http://${firstHost}/${segments.join('/')}`);
      const decisions = [];
      do {
        const decision = decideRoute(
          { ...facts, pathname: url.pathname, host: url.host, cookie: cookies[url.host] },
          routing,
          table,
        );
        if (decision.setsCookie) cookies[url.host] = decision.locale;
        // Next makes a redirect on the same host relative, which is where "//" would do harm.
        if (decision.kind === 'redirect')
          url = new URL(decision.path, `http://${decision.host ?? url.host}`);
        expect(decisions.push(decision)).toBeLessThanOrEqual(3);
        expect(hosts).toContain(url.host);
      } while (decisions.at(-1).kind === 'redirect');
      // Where no URL names a locale, only the cookie could carry it, and files have none.
      const [first, last] = [decisions[0], decisions.at(-1)];
      if (settings.prefix !== 'never' && last.route) expect(last.locale).toBe(first.locale);
      else if (first.setsCookie && !facts.supplied && last.route)
        expect(last.locale).toBe(first.locale);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 20_000 });
});

describe('for guards that read the URL, as those around next-intl do', () => {
  const app = { isGuardedByUrl: true };
  rowsFor('always', { app }, [
    ['/about', { kind: 'submit' }, 'redirect /en/about'],
    ['/en/%61bout', { kind: 'submit' }, 'redirect /en/about'],
    ['/en/about', { kind: 'submit' }, 'serve /en/about'],
  ]);
  rowsFor('as-needed', { prefix: 'as-needed', pathnames: PATHNAMES, app }, [
    ['/en/about', { kind: 'submit' }, 'redirect /about'],
    ['/de/about', { kind: 'submit' }, 'redirect /de/%C3%BCber-uns'],
    ['/en/about', { ...german, kind: 'fetch' }, 'redirect /about'],
    ['/en/about', { ...german, kind: 'frame' }, 'redirect /about'],
    ['/en/about', german, 'redirect /about +cookie en'],
  ]);

  test("a page is served at its links' URL and at no other, and no redirect goes round", () => {
    const options = fc.record({
      prefix: fc.constantFrom('always', 'as-needed', 'never'),
      detection: fc.boolean(),
      cookie: fc.constantFrom('NEXT_LOCALE', false),
      pathnames: fc.constantFrom({}, PATHNAMES),
    });
    const locale = fc.constantFrom(undefined, 'en', 'de');
    const reader = fc.record({
      cookie: locale,
      acceptLanguage: locale,
      referrer: fc.constantFrom(undefined, '/en', '/de'),
      kind: fc.constantFrom('document', 'frame', 'fetch', 'submit'),
    });
    const start = fc.constantFrom('', '/en', '/de', '/DE', '/%65n', '/en/de');
    const rest = fc.constantFrom('/about', '/%61bout', '/%C3%BCber-uns', '//about', '/nutzer/7');
    const resolved = {};
    const property = fc.property(options, reader, start, rest, (settings, facts, ...parts) => {
      const { routing, table } = (resolved[JSON.stringify(settings)] ??= routingOf({
        ...settings,
        app,
      }));
      const request = { ...facts, host: 'localhost', pathname: parts.join('') };
      let decision;
      for (let hops = 0; (decision = decideRoute(request, routing, table)).kind === 'redirect';) {
        expect(++hops).toBeLessThanOrEqual(2);
        request.pathname = decision.path;
        if (decision.setsCookie) request.cookie = decision.locale;
      }
      expect(request.pathname).toBe(localizeHref(decision.route, decision.locale, routing));
    });
    fc.assert(property, { seed: 7, numRuns: 5000 });
  });
});
