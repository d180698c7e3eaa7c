import { negotiate } from 'ftlkit';
import { expect, test } from 'vitest';

const USUAL = ['en', 'de', 'de-AT', 'pt-BR'];

test.each([
  ['fr;q=0.9, de;q=0.8, en;q=0.1', USUAL, 'de'],
  ['en;q=0.2, de;q=0.9', USUAL, 'de'],
  ['de;q=0, en', USUAL, 'en'],
  ['de-CH', USUAL, 'de'],
  ['DE-at', USUAL, 'de-AT'],
  ['de_AT', USUAL, 'de-AT'],
  ['pt', USUAL, 'pt-BR'],
  [['de-CH', 'en'], USUAL, 'de'],
  ['zh-HK', ['zh-CN', 'zh-TW'], 'zh-TW'],
  ['zh-TW', ['zh'], 'en'],
  ['sr-Latn', ['sr'], 'en'],
  ['no', ['nn-NO', 'nb-NO'], 'nb-NO'],
  ['iw', ['he'], 'he'],
  ['es', ['es-AR', 'es-ES', 'es-MX'], 'es-ES'],
  ['es-CO', ['es-AR', 'es'], 'es'],
  ['en-US', ['en-GB', 'en'], 'en'],
  ['ar', ['ar-XB'], 'en'],
  ['ar-XB', ['ar', 'ar-XB'], 'ar-XB'],
  ...['*', '', ';;;,q=,-', 'de;q=x', 'x'.repeat(8192), 'a,'.repeat(4096), null, undefined].map(
    (bad) => [bad, USUAL, 'en'],
  ),
])('%# picks the closest locale', (requested, available, expected) => {
  expect(negotiate(requested, available, 'en')).toBe(expected);
});
