import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveRouting } from '../build/resolve-routing.js';
import { decideRoute } from './decide.js';
import { createUnlocalizedTest } from './unlocalized.js';

const FOUND = { locales: ['en', 'de', 'de-AT', 'pt-BR', 'templates'], defaultLocale: 'en' };
const isUnlocalized = createUnlocalizedTest({
  files: ['/users/me.png', '/größe.txt'],
  routes: ['/admin/[id]', '/auth/callback', '/opengraph-image.png'],
});
const routingOf = ({ trailingSlash = false, segment = 'locale', ...routing }) =>
  resolveRouting(
    { routing, assemblies: {}, basePath: '', trailingSlash },
    FOUND,
    segment && { name: segment },
  );

/** As "serve /de/about", with "+cookie" and "personal" where they apply. */
function outcome(options, pathname, facts) {
  const request = { pathname, host: 'localhost:3000', kind: 'document', ...facts };
  const {
    kind,
    locale,
    host = '',
    path,
    setsCookie,
    isPersonal,
  } = decideRoute(request, routingOf(options), isUnlocalized);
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

function table(name, options, rows) {
  describe(name, () => {
    test.each(rows)('%s with %j: %s', (pathname, facts, expected) => {
      expect(outcome(options, pathname, facts)).toBe(expected);
    });
  });
}

table('always', {}, [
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

table('always, with trailingSlash', { trailingSlash: true }, [
  ['/users/', {}, 'redirect /en/users/'],
  ['/', {}, 'redirect /en/'],
  ['/en/', {}, 'serve /en/'],
]);

table('without detection', { detection: false }, [
  ['/', { cookie: 'de', ...german }, 'redirect /en'],
  ['/de', {}, 'serve /de'],
]);

table('as-needed', { prefix: 'as-needed' }, [
  ['/about', {}, 'serve /en/about personal'],
  ['/en/about', {}, 'redirect /about'],
  ['/en/about', german, 'redirect /about +cookie en'],
  ['/en/about', { cookie: 'de' }, 'redirect /about +cookie en'],
  ['/en/about', { cookie: 'de', kind: 'fetch' }, 'serve /en/about'],
  ['/en/about', { supplied: 'de' }, 'serve /en/about +cookie en'],
  ['/about', { cookie: 'de' }, 'redirect /de/about'],
  ['/about', { cookie: 'de', kind: 'submit' }, 'serve /en/about personal'],
  ['/en/de', {}, 'serve /en/de'],
  ['/en/api/x', {}, 'serve /en/api/x'],
  ['/en//example.org', {}, 'redirect /example.org'],
  ['/en/\\example.org', {}, 'redirect /example.org'],
  ['/en/%5Cexample.org', {}, 'redirect /%5Cexample.org'],
  ['/en/%09/example.org', {}, 'redirect /%09/example.org'],
  ['/a%', {}, 'pass en'],
  ['/en/a%2Fb', {}, 'redirect /a%2Fb'],
  ['/en/%2525', {}, 'redirect /%2525'],
]);

table('as-needed, without a cookie', { prefix: 'as-needed', cookie: false }, [
  ['/en/about', german, 'serve /en/about'],
]);
table('as-needed, without detection', { prefix: 'as-needed', detection: false }, [
  ['/about', german, 'serve /en/about'],
]);

table('never', { prefix: 'never' }, [
  ['/about', german, 'serve /de/about personal'],
  ['/de/about', {}, 'redirect /about +cookie de'],
]);

table('never, without detection', { prefix: 'never', detection: false }, [
  ['/about', german, 'serve /en/about personal'],
  ['/about', { cookie: 'de' }, 'serve /de/about personal'],
]);

table('with no [locale] segment', { segment: null }, [
  ['/about', german, 'serve /about personal'],
  ['/de/about', {}, 'redirect /about +cookie de'],
]);

table('domains', { domains: DOMAINS }, [
  ['/about', { host: 'example.de', cookie: 'en' }, 'serve /de/about'],
  ['/de/about', { host: 'EXAMPLE.de:8080' }, 'redirect /about'],
  ['/de/about', { host: 'example.com:3000' }, 'redirect example.de/about'],
  ['/en/about', { host: 'example.de' }, 'redirect example.com/en/about'],
  ['/about', { host: 'example.com', ...german }, 'serve /en/about personal'],
  ['/about', { host: 'example.com', acceptLanguage: 'pt' }, 'redirect /pt-BR/about'],
  ['/de/about', german, 'serve /de/about'],
  ['/about', german, 'redirect /de/about'],
]);

table('domains, without detection', { domains: DOMAINS, detection: false }, [
  ['/about', { cookie: 'de' }, 'redirect /de/about'],
  ['/about', { host: 'example.com', cookie: 'pt-BR' }, 'serve /en/about'],
]);

table('localized paths', { pathnames: PATHNAMES }, [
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
  const hosts = ['localhost', 'example.com', 'example.de'];

  const property = fc.property(
    options,
    path,
    reader,
    fc.constantFrom(...hosts),
    (settings, segments, facts, firstHost) => {
      const routing = routingOf(settings);
      const cookies = { [firstHost]: facts.cookie };
      let url = new URL(`http://${firstHost}/${segments.join('/')}`);
      const decisions = [];
      do {
        const decision = decideRoute(
          { ...facts, pathname: url.pathname, host: url.host, cookie: cookies[url.host] },
          routing,
          isUnlocalized,
        );
        if (decision.setsCookie) cookies[url.host] = decision.locale;
        // Next makes a redirect on the same host relative, which is where "//" would do harm.
        if (decision.kind === 'redirect')
          url = new URL(decision.path, `http://${decision.host ?? url.host}`);
        expect(decisions.push(decision)).toBeLessThanOrEqual(3);
        expect(hosts).toContain(url.host);
      } while (decisions.at(-1).kind === 'redirect');
      expect(decisions.at(-1).locale).toBe(decisions[0].locale);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 20_000 });
});
