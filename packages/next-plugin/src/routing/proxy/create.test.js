import { NextRequest, NextResponse } from 'next/server.js';
import { expect, test } from 'vitest';
import { routingFor } from '../../../../../test/support/routing.js';
import { createProxy } from './create.js';

function proxyOf(settings = {}, options = {}, app = {}) {
  const { routing, site } = routingFor(settings, app);
  return createProxy(routing, site, options);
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
