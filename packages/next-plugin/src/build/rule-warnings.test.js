import { expect, test } from 'vitest';
import { routingFor } from '../../../../test/support/routing.js';
import { ruleWarnings } from './rule-warnings.js';

function warningsFor(rules, seesHidden = false) {
  const found = routingFor(
    {},
    { pages: ['/', '/about', '/posts/[id]'], beside: ['/api/md'], rules },
  );
  return ruleWarnings(found, found.rewrites, seesHidden);
}
const has = [{ type: 'cookie', key: 'closed' }];

test.each([
  [
    { afterFiles: [{ source: '/:slug', destination: '/posts/:slug' }] },
    '/:slug to /posts/:slug keeps /',
  ],
  [
    { afterFiles: [{ source: '/:p*', destination: 'https://a:b@old.example/:p*?key=k' }] },
    'to https://old.example/:p* keeps /',
  ],
  [{ beforeFiles: [{ source: '/:p*', destination: '/about', has }] }, '/:p* to /about keeps /'],
])('the build names a rule that takes the pages: %j', (rules, text) => {
  expect(warningsFor(rules)).toEqual([expect.stringContaining(text)]);
});

test('the build names a rule whose condition Next hides from the proxy, unless it is shown', () => {
  const missing = [{ type: 'header', key: 'rsc' }];
  const rules = { beforeFiles: [{ source: '/:locale/about', destination: '/api/md', missing }] };
  expect(warningsFor(rules)).toEqual([expect.stringContaining('tests "rsc"')]);
  expect(warningsFor(rules, true)).toEqual([]);
});

test('ordinary rules get no warning', () => {
  const rules = {
    beforeFiles: [{ source: '/:locale(en|de)/:p*', destination: '/:locale/about', has }],
    afterFiles: [
      { source: '/v1/:p*', destination: '/api/:p*' },
      { source: '/p/:id', destination: '/posts/:id' },
    ],
    fallback: [{ source: '/:p*', destination: 'https://old.example/:p*?key=k' }],
  };
  expect(warningsFor(rules)).toEqual([]);
});
