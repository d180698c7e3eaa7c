import { NextRequest, NextResponse } from 'next/server.js';
import { describe, expect, test, vi } from 'vitest';
import { routingFor } from '../../../../../test/support/routing.js';
import { createProxy } from './create.js';

function proxyOf(settings = {}, options = {}, app = {}) {
  const { routing, table } = routingFor(settings, app);
  return createProxy(routing, table, options);
}
const ENGLISH = { 'accept-language': 'en' };
const requestTo = (path, headers) => new NextRequest(`http://localhost:3000${path}`, { headers });

test("the user's response keeps its headers, cookies and request headers", async () => {
  const mine = NextResponse.next({
    request: { headers: new Headers({ 'x-nonce': 'n' }) },
    headers: { 'x-mine': 'yes' },
  });
  mine.cookies.set('session', 's');
  const response = await proxyOf()(requestTo('/de', ENGLISH), mine);
  response.cookies.set('later', 'l');
  expect(response.headers.getSetCookie().map((line) => line.split(';')[0])).toEqual([
    'session=s',
    'NEXT_LOCALE=de',
    'later=l',
  ]);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'x-mine': 'yes',
    'x-middleware-request-x-nonce': 'n',
    'x-middleware-request-x-ftlkit-locale': 'de',
  });
});

test("a redirect carries the user's cookies", async () => {
  const mine = NextResponse.next();
  mine.cookies.set('session', 's');
  const response = await proxyOf()(requestTo('/a?b=1'), mine);
  expect([response.status, response.headers.get('location')]).toEqual([
    307,
    'http://localhost:3000/en/a?b=1',
  ]);
  expect(response.cookies.get('session').value).toBe('s');
});

test("the user's own answer wins", async () => {
  const response = await proxyOf()(requestTo('/a'), new Response('Who are you?', { status: 401 }));
  expect([response.status, await response.text()]).toEqual([401, 'Who are you?']);
});

test('the app can supply the locale', async () => {
  const response = await proxyOf(
    {},
    { locale: async () => 'de-CH' },
  )(requestTo('/', { cookie: 'NEXT_LOCALE=en' }));
  expect(response.headers.get('location')).toBe('http://localhost:3000/de');
});

test("a redirect to another domain has the public scheme, and not the server's port", async () => {
  const domains = [
    { domain: 'example.com', locales: ['en'] },
    { domain: 'example.de', locales: ['de'] },
  ];
  const headers = { 'x-forwarded-host': 'example.com', 'x-forwarded-proto': 'https' };
  const response = await proxyOf({ domains })(requestTo('/de/about', headers));
  expect(response.headers.get('location')).toBe('https://example.de/about');
});

test('of two cookies with one name, the first counts', async () => {
  const response = await proxyOf()(requestTo('/', { cookie: 'NEXT_LOCALE=de; NEXT_LOCALE=en' }));
  expect(response.headers.get('location')).toBe('http://localhost:3000/de');
});

test('the cookie follows its settings', async () => {
  const response = await proxyOf({ cookie: { name: 'lang', maxAge: 60, domain: 'example.com' } })(
    requestTo('/de', ENGLISH),
  );
  expect(response.headers.get('set-cookie')).toBe(
    'lang=de; Path=/; Max-Age=60; SameSite=Lax; Domain=example.com',
  );
});

test.each([
  [{ maxAge: undefined }, 'NEXT_LOCALE=de; Path=/; SameSite=Lax'],
  [
    { maxAge: 1, sameSite: 'none', path: '/shop' },
    'NEXT_LOCALE=de; Path=/shop; Max-Age=1; SameSite=None; Secure',
  ],
  [
    { maxAge: 1, sameSite: 'strict', secure: true },
    'NEXT_LOCALE=de; Path=/; Max-Age=1; SameSite=Strict; Secure',
  ],
  [
    { maxAge: 1, name: '__Host-locale' },
    '__Host-locale=de; Path=/; Max-Age=1; SameSite=Lax; Secure',
  ],
  [{ maxAge: 1, name: '__Secure-l' }, '__Secure-l=de; Path=/; Max-Age=1; SameSite=Lax; Secure'],
  [
    { maxAge: 1, sameSite: true, priority: 'high' },
    'NEXT_LOCALE=de; Path=/; Max-Age=1; SameSite=Strict; Priority=High',
  ],
  [{ maxAge: 1, sameSite: false }, 'NEXT_LOCALE=de; Path=/; Max-Age=1'],
])('the cookie %j is %s', async (cookie, line) => {
  expect((await proxyOf({ cookie })(requestTo('/de', ENGLISH))).headers.get('set-cookie')).toBe(
    line,
  );
});

test.each([
  ['8443', 'https://example.de:8443/about'],
  ['443', 'https://example.de/about'],
  ['3000', 'https://example.de/about'],
  ['1@evil.example', 'https://example.de/about'],
])('behind the public port %s, another domain is at %s', async (port, location) => {
  const domains = [
    { domain: 'example.com', locales: ['en'] },
    { domain: 'example.de', locales: ['de'] },
  ];
  const headers = {
    'x-forwarded-host': 'example.com',
    'x-forwarded-proto': 'https',
    'x-forwarded-port': port,
  };
  expect(
    (await proxyOf({ domains })(requestTo('/de/about', headers))).headers.get('location'),
  ).toBe(location);
});

test('resolve gives the route, and the locale callback runs once for it and the response', async () => {
  let calls = 0;
  const fluent = proxyOf(
    { pathnames: { '/dashboard': { de: '/konto' } } },
    { locale: () => (calls++, 'de') },
  );
  const request = requestTo('/de/%6Bonto/');
  expect(await fluent.resolve(request)).toEqual({ locale: 'de', pathname: '/dashboard' });
  await fluent(request);
  expect([calls, await fluent.resolve(requestTo('/api/health'))]).toEqual([1, null]);
});

describe("the app's rewrites", () => {
  function proxyWith(rules, overrides) {
    const app = {
      pages: [
        '/',
        '/login',
        '/users/[id]',
        ...['/account/export', '/feed.xml'].map((path) => ({ path, kind: 'handler' })),
      ],
      beside: ['/api/[name]'],
      files: ['/terms.pdf'],
      rules,
      isOuter: true,
      ...overrides,
    };
    const { routing, table } = routingFor({}, app);
    return createProxy(routing, table, {});
  }
  const targetOf = async (rules, path, app) =>
    (await proxyWith(rules, app)(requestTo(path, { cookie: 'beta=1' }))).headers.get(
      'x-middleware-rewrite',
    );

  test.each([
    ['/en/u/ana', '/en/users/ana?tab=all'],
    ['/en/u/ana?tab=mine&page=2', '/en/users/ana?page=2&tab=all'],
  ])('%s gets the query of the destination: %s', async (path, target) => {
    const afterFiles = [{ source: '/u/:name', destination: '/users/:name?tab=all' }];
    expect(await targetOf({ afterFiles }, path)).toBe(`http://localhost:3000${target}`);
  });

  const OLD = 'https://old.example.com';
  const RULES = {
    afterFiles: [{ source: '/tunnel', has: [{ type: 'query', key: 'o' }], destination: OLD }],
    fallback: [
      { source: '/blog/:path*', destination: `${OLD}:8443/news/:path*` },
      { source: '/team/:name', destination: 'https://:name.example.com' },
      { source: '/php/:path*', destination: `${OLD}/index.php?q=:path*&key=secret` },
      { source: '/re/:path(.*)', destination: `${OLD}/:path(.*)` },
      { source: '/spa/(.*)', destination: `${OLD}/index.html` },
      { source: '/leave', destination: '/api/leave?to=https://example.com/a' },
      { source: '/v1/:name', destination: '/api/:name' },
      { source: '/deutsch/:path*', destination: '/de/:path*' },
      { source: '/:path*/', destination: `${OLD}/:path*/index.html` },
      { source: '/:path*', destination: `${OLD}/:path*` },
    ],
  };

  test.each([
    ['/pricing?a=%20', `${OLD}/pricing?a=%20`],
    ['/pricing/', `${OLD}/pricing/index.html`],
    ['/about.html', `${OLD}/about.html`],
    ['/old/users/@ana,%2F', `${OLD}/old/users/@ana,%2F`],
    ['/api/users/7', `${OLD}/api/users/7`],
    ['/blog', `${OLD}:8443/news`],
    ['/re/login', `${OLD}/login`],
    ['/spa/login', `${OLD}/index.html`],
    ['/leave', 'http://localhost:3000/api/leave?to=https%3A%2F%2Fexample.com%2Fa'],
    ['/old/feed.xml', `${OLD}/old/feed.xml`],
    ['/%62log', `${OLD}/%62log`],
    ['/v1/login', 'http://localhost:3000/api/login'],
  ])('[locale] does not take %s from a fallback', async (path, target) => {
    expect(await targetOf(RULES, path)).toBe(target);
  });

  test.each([
    '/login',
    '/en/login',
    '/api/login',
    '/terms.pdf',
    '/sitemap-0.xml',
    '/tunnel',
    '/team/login',
    '/php/login',
    '/old/no/page',
  ])('%s is not for the proxy to send to a fallback', async (path) => {
    expect(await targetOf(RULES, path, { isOuter: false })).toBeNull();
  });

  test("an outer plugin's fallback with a key in it is refused, so the client never sees the key", async () => {
    const response = await proxyWith(RULES)(requestTo('/php/login'));
    expect([response.status, JSON.stringify([...response.headers])]).toEqual([
      404,
      expect.not.stringContaining('secret'),
    ]);
  });

  const toApi = { source: '/v1/:path*', destination: '/api/:path*' };
  const has = [{ type: 'cookie', key: 'beta' }];

  test.each([
    [{ afterFiles: [toApi] }, '/v1/account/export', '/en/404'],
    [{ fallback: [toApi] }, '/v1/account/export', '/en/v1/account/export'],
    [
      { beforeFiles: [{ ...toApi, source: '/v1/x/:path*', has }] },
      '/v1/x/account/export',
      '/en/404',
    ],
    [{ afterFiles: [{ ...toApi, source: '/:org/x/:path*' }] }, '/de/x/account/export', '/de/404'],
    [
      { afterFiles: [{ ...toApi, source: '/:locale/v1/:path*' }] },
      '/de/v1/account/export',
      '/de/404',
    ],
    [
      { afterFiles: [toApi, { source: '/api/:path*', destination: OLD }] },
      '/v1/account/export',
      '/en/404',
    ],
    [
      {
        beforeFiles: [{ source: '/latest/:path*', destination: '/v1/:path*' }],
        afterFiles: [toApi],
      },
      '/latest/account/export',
      '/en/404',
    ],
  ])('%j does not let %s run a handler with "api" for its locale', async (rules, path, unknown) => {
    expect(await targetOf(rules, path)).toBe(`http://localhost:3000${unknown}`);
    expect(await targetOf(rules, path.replace('account/', ''))).toBeNull();
  });

  test.each([
    [
      { fallback: [{ source: '/:path*', destination: '/legacy/:path*' }] },
      '/feed.xml',
      { files: ['/feed.xml'] },
    ],
    [
      { afterFiles: [{ source: '/v1/account/:path*', destination: OLD }, toApi] },
      '/v1/account/export',
    ],
    [{ afterFiles: [toApi] }, '/v1/account/export', { beside: ['/v1/account/export'] }],
    [{ afterFiles: [toApi] }, '/v1/account/export', { beside: ['/api/account/export'] }],
  ])('with %j, Next finds something else for %s first', async (rules, path, app) => {
    const response = await proxyWith(rules, app)(requestTo(path));
    expect(response.headers.get('x-middleware-next')).toBe('1');
  });

  test('a fallback with a parameter in its host runs no handler either', async () => {
    const fallback = [{ source: '/old/:name/:page', destination: 'https://:name.example.com' }];
    expect(await targetOf({ fallback }, '/old/account/export')).toBe(
      'https://account.example.com/',
    );
  });

  test('a guard hears of the page at the end of several rewrites, and of none that is not reached', async () => {
    const { resolve } = proxyWith({
      beforeFiles: [{ source: '/go/:id', destination: '/to/users/:id' }],
      afterFiles: [
        { source: '/away/:path*', destination: OLD },
        { source: '/to/:path*', destination: '/de/:path*' },
      ],
      fallback: [{ source: '/:first/:path*', destination: '/en/:path*' }],
    });
    expect(await resolve(requestTo('/go/7'))).toEqual({ locale: 'de', pathname: '/users/7' });
    expect(await resolve(requestTo('/away/login'))).toBeNull();
  });

  test('a file beats a fallback, also where a handler that starts with a parameter fits it', async () => {
    const app = { pages: [{ path: '/[name]', kind: 'handler' }], files: ['/img/a.png'] };
    const response = await proxyWith(RULES, app)(requestTo('/img/a.png'));
    expect(response.headers.get('x-middleware-next')).toBe('1');
  });

  describe('that test a header which the proxy sets', () => {
    const has = [{ type: 'header', key: 'x-staff' }];
    const rules = { afterFiles: [{ source: '/home', destination: '/users/admin', has }] };
    const mine = () => NextResponse.next({ request: { headers: new Headers({ 'x-staff': '1' }) } });

    test('are followed for a guard that passes its response', async () => {
      const [fluent, request] = [proxyWith(rules), requestTo('/en/home')];
      expect((await fluent.resolve(request, mine())).pathname).toBe('/users/admin');
      expect((await fluent(request, mine())).headers.get('x-middleware-rewrite')).toBe(
        'http://localhost:3000/en/users/admin?xstaff=1',
      );
    });

    test('are refused if the guard heard of another route', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      const [fluent, request] = [proxyWith(rules), requestTo('/en/home')];
      await fluent.resolve(request);
      expect((await fluent(request, mine())).status).toBe(404);
      expect(logged).toHaveBeenCalledWith(expect.stringContaining('"x-staff"'));
    });
  });

  test('a guard hears of the page that a fallback leads to', async () => {
    const { resolve } = proxyWith(RULES);
    expect(await resolve(requestTo('/deutsch/login'))).toEqual({
      locale: 'de',
      pathname: '/login',
    });
    expect(await resolve(requestTo('/old/login'))).toBeNull();
  });
});
