import * as ours from 'ftlkit/compat/next-intl';
import * as theirs from 'use-intl';
import { expect, test } from 'vitest';

const formats = { displayName: { country: { type: 'region' } } };
const link = <a href="/ada">Ada</a>;

test.each([
  (format) => format.list([link, 'Bo', link]),
  (format) => format.list(new Set([link])),
  (format) => format.list([2024, 2025]),
  (format) => format.number('1234.5'),
  (format) => format.displayName('US', 'country'),
  (format) => format.displayName('US', 'country', { style: 'short' }),
  (format) => format.displayName('US', 'unknown'),
])('the result and the number of errors are those of use-intl: %s', (use) => {
  const [found, expected] = [ours, theirs].map(({ createFormatter }) => {
    const errors = [];
    const onError = (error) => errors.push(error);
    return [use(createFormatter({ locale: 'de', formats, onError })), errors.length];
  });
  expect(found).toEqual(expected);
});
