// Apps and requests for the routing oracle, and the two properties that it checks.
import fc from 'fast-check';
import { getRouteMatcher } from 'next/dist/shared/lib/router/utils/route-matcher.js';
import { getRouteRegex } from 'next/dist/shared/lib/router/utils/route-regex.js';

export const LOCALES = ['en', 'de'];
export const OTHER_SERVER = 'http://old.example';

const PAGES = '/ /about /dashboard /dashboard/[id] /show /[slug] /[slug]/panel /docs/[[...path]]';
const HANDLERS = '/dashboard/export /feed.xml /echo/[...parts]';
const BESIDE = '/api/health /api/[name] /status /admin/[id]';
const FILES = '/terms.pdf /de/agb.pdf /docs/größe.txt';
/** These are written after the build, so no table has them. */
const LATE_FILES = '/sitemap-0.xml /robots.txt /api/spec.json';

/** Each group's sources capture what its destinations need. `~` is the other server. */
const RULE_GROUPS = [
  [
    '/account /a /b /men%C3%BC /about /status /de/alt /robots.txt /v1/echo /o/:slug? /spa/(.*)',
    '/dashboard /b /a /show /show?a=1 /api/health /de/dashboard /terms.pdf /sitemap-0.xml /api/dashboard ~/ ~/x?key=secret',
  ],
  [
    '/v1/:path* /cdn/:path+ /old/:path* /s/:path* /:path* /docs/:path*',
    '/api/:path* /:path* /de/:path* /docs/:path* /echo/x/:path* /show ~/:path* ~/q?p=:path*&key=secret',
  ],
  [
    '/u/:a /e/:a /p/:a/:b /:a/go /n/:a(\\d+) /:a',
    '/dashboard/:a /show?a=1 /show?x=:a /api/:a /admin/:a /:a/panel /:a/dashboard/7 ~/:a',
  ],
  [
    '/:locale/panel/:id /:locale/old/:id /:locale(en|de)/u/:id',
    '/:locale/dashboard/:id /:locale/show /api/:id /admin/:id?in=:locale ~/:locale/:id',
  ],
];
const CONDITIONS = [
  { type: 'cookie', key: 'beta' },
  { type: 'cookie', key: 'beta', value: 'yes' },
  { type: 'header', key: 'X-Team', value: '(?<team>[a-z]+)' },
  { type: 'query', key: 'q' },
  { type: 'query', key: 'q', value: '2' },
  { type: 'host', value: 'app.example' },
];

const oneOf = (words) => fc.constantFrom(...words.split(' '));
const someOf = (words) => fc.subarray(words.split(' '));
const condition = fc.constantFrom(...CONDITIONS).map((each) => [each]);
const rule = fc
  .tuple(
    fc.oneof(
      ...RULE_GROUPS.map(([sources, destinations]) => ({
        weight: sources.startsWith('/:locale') ? 1 : 4,
        arbitrary: fc.record({
          source: oneOf(sources),
          destination: oneOf(destinations).map((url) => url.replace('~', OTHER_SERVER)),
        }),
      })),
    ),
    fc.oneof(
      fc.constant({}),
      fc.constant({}),
      fc.record({ has: condition }),
      fc.record({ missing: condition }),
    ),
  )
  .map((parts) => Object.assign({}, ...parts));
export const namesLocale = ({ source, destination }) =>
  /^\/(:locale|de)\b/.test(source) || destination.startsWith('/de/');
export const rewritesOf = (each) =>
  fc.record({
    beforeFiles: fc.array(each, { maxLength: 2 }),
    afterFiles: fc.array(each, { maxLength: 4 }),
    fallback: fc.array(each, { maxLength: 4 }),
  });
/** The rules that an app had before it was localized, and that would not take all of its pages. */
export const oldRule = rule.filter((each) => !namesLocale(each) && !each.source.startsWith('/:'));

export const generatedApp = fc.record({
  hasSegment: fc.constantFrom(true, true, false),
  prefix: oneOf('always as-needed never'),
  basePath: fc.constantFrom('', '', '/base'),
  pages: someOf(PAGES),
  handlers: someOf(HANDLERS),
  has404Page: fc.boolean(),
  beside: someOf(BESIDE),
  files: someOf(FILES),
  lateFiles: someOf(LATE_FILES),
  rewrites: fc.oneof(rewritesOf(rule), rewritesOf(oldRule)),
});

/** Every route of an app, by the path of its folder. */
export function routesOf({ hasSegment, pages, handlers, beside, has404Page }) {
  const localized = (kind) => (path) => ({
    path,
    kind,
    folder: hasSegment ? `/[locale]${path}`.replace(/\/$/, '') : path,
    isLocalized: hasSegment || kind !== 'handler',
  });
  return [
    ...pages.map(localized('page')),
    ...handlers.map(localized('handler')),
    ...(has404Page ? ['/[...rest]'] : []).map(localized('not-found')),
    ...beside.map((path) => ({ path, kind: 'handler', folder: path, isLocalized: false })),
  ];
}

const VALUES =
  '7 dashboard dashboard/7 dashboard/export about a/b a%20b %64ashboard api health panel x.pdf';
const RESPELLINGS = [
  (path) => path.toUpperCase(),
  (path) => path.replace(/[a-z](?=[a-z]{2})/, (letter) => `%${letter.charCodeAt(0).toString(16)}`),
  (path) => `${path}.rsc`,
  ...Array.from({ length: 6 }, () => (path) => path),
];

/** Requests for what an app has, and for what its rules match, in many spellings. */
export function requestsFor(app) {
  const templates = [
    ...routesOf(app).map(({ path }) => path),
    ...Object.values(app.rewrites).flatMap((all) => all.flatMap(({ source }) => [source, source])),
    ...`${FILES} ${LATE_FILES} /nope /missing.pdf`.split(' ').map(encodeURI),
  ];
  const parts = fc.record({
    start: fc.constantFrom('', '', '', '', '/de', '/de', '/en', '/api', '/_next'),
    template: fc.constantFrom(...templates),
    values: fc.array(oneOf(VALUES), { minLength: 2, maxLength: 2 }),
    respell: fc.constantFrom(...RESPELLINGS),
    search: fc.constantFrom('', '', '', '?q=1', '?q=1&q=2', '?a=9', '?nxtPq=2'),
    headers: fc.subarray([
      ['cookie', 'beta=yes'],
      ['x-team', 'red'],
      ['host', 'app.example'],
    ]),
  });
  return parts.map(({ start, template, values, respell, search, headers }) => {
    const left = [...values];
    const filled = template
      .replace(/^\/:locale(\(.*?\))?/, '')
      .replace(/\[+[^\]]+\]+|:\w+(\(.*?\))?[*+?]?|\(\.\*\)/g, () => left.pop());
    const path = respell(`${app.basePath}${start}${filled}`.replace(/(?!^)\/$/, '') || '/');
    return { url: path + search, headers: Object.fromEntries(headers) };
  });
}

const matches = (template, path) => getRouteMatcher(getRouteRegex(template))(path);

/**
 * The first property. `served` has the folder and the parameters of the route that ran, and `seen`
 * has the pathname that the documented guard went by, with the locale if `resolve` gave one.
 */
export function isReported(app, served, seen) {
  const route = routesOf(app).find(({ folder }) => folder === served.folder);
  const { locale, ...params } = served.params;
  if (route.folder.startsWith('/[locale]') && locale !== seen.locale) return false;
  if (route.isLocalized && !seen.locale) return false;
  // Next hides a last `.rsc` from the proxy, so only a parameter can still have it.
  const plainly = (value) => JSON.stringify(value).replaceAll('.rsc', '');
  return [seen.pathname, `${seen.pathname}.rsc`].some(
    (path) => plainly(matches(route.path, path)) === plainly(params),
  );
}

/** Whether plain Next really serves something: not a 404, and no page with `api` for its locale. */
export function isProper(served) {
  if (served.kind !== 'route') return served.kind !== 'none';
  if (served.folder.endsWith('[...rest]')) return false;
  return !served.folder.startsWith('/[locale]') || LOCALES.includes(served.params.locale);
}
