import { NextRequest, NextResponse } from 'next/server.js';
import { expect, test } from 'vitest';
import { resolveRouting } from '../../build/resolve-routing.js';
import { createProxy } from './create.js';

function proxyOf(routing = {}, options = {}) {
  const project = { routing, assemblies: {}, basePath: '', trailingSlash: false };
  const resolved = resolveRouting(
    project,
    { locales: ['en', 'de'], defaultLocale: 'en' },
    { name: 'locale' },
  );
  return createProxy(resolved, { files: [], routes: [] }, options);
}
const requestTo = (path, headers) => new NextRequest(`http://localhost:3000${path}`, { headers });

test("the user's response keeps its headers, cookies and request headers", async () => {
  const mine = NextResponse.next({
    request: { headers: new Headers({ 'x-nonce': 'n' }) },
    headers: { 'x-mine': 'yes' },
  });
  mine.cookies.set('session', 's');
  const response = await proxyOf()(requestTo('/de'), mine);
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
    requestTo('/de'),
  );
  expect(response.headers.get('set-cookie')).toBe(
    'lang=de; Path=/; Max-Age=60; SameSite=Lax; Domain=example.com',
  );
});
