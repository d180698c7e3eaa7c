import { alternatesOf, localizeHref, routePath } from '@ftlkit/routing';
import { expect, test } from 'vitest';
import { routingFor } from '../../../../test/support/routing.js';
import { hrefToString } from './href.js';

const pathnames = { '/about': { de: '/über-uns' } };
const routingOf = (routing, config) =>
  routingFor({ pathnames, ...routing }, { config, locales: ['en', 'de', 'fr', 'en-XA'] }).routing;

test.each([
  ['always', '/', 'en', '/en'],
  ['always', '/?a=1#b', 'de', '/de?a=1#b'],
  ['always', '/about?to=/about#x', 'de', '/de/%C3%BCber-uns?to=/about#x'],
  ['as-needed', '/about', 'en', '/about'],
  ['never', '/about', 'de', '/%C3%BCber-uns'],
  ...[
    'https://example.org/a',
    '//example.org',
    'mailto:a@example.org',
    '#top',
    '?page=2',
    'sibling',
  ].map((href) => ['always', href, 'de', href]),
])('with prefix %s, %s in %s is %s', (prefix, href, locale, expected) => {
  expect(localizeHref(href, locale, routingOf({ prefix }))).toBe(expected);
});

test('the path in the address bar, and the one that was rewritten to, give the same route', () => {
  const routes = ['/de/%C3%BCber-uns', '/%C3%BCber-uns', '/de/about'].map((path) =>
    routePath(path, 'de', routingOf({})),
  );
  expect(routes).toEqual(['/about', '/about', '/about']);
});

test('alternates list each real language, with translated slugs and without absent pages', () => {
  const options = { origin: 'https://example.com/', overrides: { de: '/blog/größe', fr: null } };
  expect(alternatesOf('/blog/size', 'de', routingOf({ prefix: 'as-needed' }), options)).toEqual({
    canonical: 'https://example.com/de/blog/gr%C3%B6%C3%9Fe',
    languages: {
      en: 'https://example.com/blog/size',
      de: 'https://example.com/de/blog/gr%C3%B6%C3%9Fe',
      'x-default': 'https://example.com/blog/size',
    },
  });
});

test('alternates follow domains, basePath and trailingSlash', () => {
  const routing = routingOf(
    { domains: [{ domain: 'example.de', locales: ['de'] }] },
    { basePath: '/base', trailingSlash: true },
  );
  expect(alternatesOf('/', 'en', routing, {}).languages).toMatchObject({
    en: '/base/en/',
    de: 'https://example.de/base/',
  });
});

test('locales that share a URL have no alternates', () => {
  expect(alternatesOf('/x', 'de', routingOf({ prefix: 'never' }), {})).toEqual({
    canonical: '/x',
    languages: {},
  });
});

test.each([
  [
    { pathnames: { '/a': { xx: '/b' } } },
    /"routing\.pathnames" names the locale "xx", but there are only en, de/,
  ],
  [
    { pathnames: { '/a/[id]': { de: '/b/[slug]' } } },
    /must have the same parameters as \/a\/\[id\]/,
  ],
  [
    { domains: [{ domain: 'example.it', locales: ['it'] }] },
    /"routing\.domains" names the locale "it"/,
  ],
  [{ prefixes: { de: '/x', fr: '/x' } }, /two locales have \/x/],
  [{ cookie: { name: '__Host-locale', domain: 'example.com' } }, /Browsers drop a cookie named/],
])('%j is refused', (routing, message) => {
  expect(() => routingOf(routing)).toThrow(message);
});

test.each([
  '/terms.pdf',
  '/images/7.png',
  '/api/export?all',
  '/admin/7',
  '/healthz',
  '/gone',
  '/sitemap-0.xml',
])('a link to %s, which no locale has, stays as written', (href) => {
  const { routing } = routingFor(
    {},
    {
      pages: ['/[slug]', '/images/[name]'],
      files: ['/terms.pdf', ...Array.from({ length: 1000 }, (_, at) => `/images/${at}.png`)],
      beside: ['/admin/[id]'],
      rules: {
        afterFiles: [{ source: '/healthz', destination: '/api/health' }],
        redirects: [{ source: '/gone', destination: '/new' }],
      },
    },
  );
  expect([localizeHref(href, 'de', routing), localizeHref('/images/sea', 'de', routing)]).toEqual([
    href,
    '/de/images/sea',
  ]);
  expect(routing.outside.length).toBeLessThan(1000);
});

test('with trailingSlash, what looks like a file gets none, as in Next', () => {
  const routing = routingOf({}, { trailingSlash: true });
  expect(alternatesOf('/users/jane.doe', 'en', routing, {}).canonical).toBe('/en/users/jane.doe');
});

test.each([
  [{ pathname: '/users/[id]', query: { id: 7, tab: 'a' } }, '/users/7?tab=a'],
  [{ pathname: '/users/[id]', params: { id: 'a/b?' }, query: { id: 1 } }, '/users/a%2Fb%3F?id=1'],
  [{ pathname: '/doc/[...slug]', params: { slug: ['a', 'b c'] } }, '/doc/a/b%20c'],
  [{ pathname: '/doc/[[...slug]]', params: {} }, '/doc'],
  [{ query: { page: 2 } }, '?page=2'],
])('%j is %s', (href, expected) => {
  expect(hrefToString(href)).toBe(expected);
});

test('a parameter without a value is an error that names it', () => {
  expect(() => hrefToString({ pathname: '/users/[id]', params: {} })).toThrow(
    'needs a value for [id]',
  );
});
