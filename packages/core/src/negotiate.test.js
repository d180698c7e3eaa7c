import { match } from '@formatjs/intl-localematcher';
import { negotiate } from 'ftlkit';
import { expect, test } from 'vitest';

const USUAL = ['en', 'de', 'de-AT', 'pt-BR'];

test.each([
  ['fr;q=0.9, de;q=0.8, en;q=0.1', USUAL, 'de'],
  ['en;q=0.2, de;q=0.9', USUAL, 'de'],
  ['de;q=0, en', USUAL, 'en'],
  ['en;q=0, *', ['en', 'de'], 'de'],
  ['en;q=0, *;q=0.1', ['en', 'en-GB', 'de'], 'de'],
  ['nn', ['en', 'nb'], 'nb'],
  ['nn-NO', ['en', 'no'], 'no'],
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
  ['es-CO', ['es-AR', 'es'], 'es-AR'],
  ['de-CH', ['de-AT', 'de-DE', 'de'], 'de'],
  ['es-MX,es;q=0.9', ['es-ES', 'es-419'], 'es-419'],
  ['es-AR,es-419;q=0.9,es;q=0.8', ['es', 'es-419'], 'es-419'],
  ['en-AU,en-GB;q=0.9,en;q=0.8', ['en-US', 'en-GB'], 'en-GB'],
  ['pt-AO', ['pt-BR', 'pt-PT'], 'pt-PT'],
  ['en-AU', ['en-US', 'en-001'], 'en-001'],
  ['zh-MO', ['zh-TW', 'zh-HK'], 'zh-HK'],
  ['gsw', ['de'], 'en'],
  ['en-US', ['en-GB', 'en'], 'en'],
  ['ar', ['ar-XB'], 'en'],
  ['ar-XB', ['ar', 'ar-XB'], 'ar-XB'],
  ...['*', '', ';;;,q=,-', 'de;q=x', 'x'.repeat(8192), 'a,'.repeat(4096), null, undefined].map(
    (bad) => [bad, USUAL, 'en'],
  ),
])('%# picks the closest locale', (requested, available, expected) => {
  expect(negotiate(requested, available, 'en')).toBe(expected);
});

test.each([
  ['en-AU,en-US;q=0.9', ['en-GB', 'en-US'], 'en-US'],
  ['en-AU,en-US;q=0.9', ['en-GB', 'en'], 'en'],
  ['es-MX,es;q=0.9', ['es-419', 'es'], 'es'],
  ['en,en-GB;q=0.9', ['en-US', 'en-GB'], 'en-GB'],
  ['en-US,en-GB;q=0.9', ['en-GB', 'en'], 'en'],
  ['de-CH,en;q=0.9,de-AT;q=0.8', ['en', 'de', 'de-AT'], 'de-AT'],
  ['de-CH,en', ['en', 'de'], 'de'],
  ['zh-HK,zh;q=0.9', ['zh', 'zh-TW'], 'zh-TW'],
  ['en-AU,en-US;q=0', ['en-US', 'en-NZ'], 'en-NZ'],
])('a named locale beats a guess, within its language and script: %s', (header, offered, right) => {
  expect(negotiate(header, offered, 'fr')).toBe(right);
});

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const regionNames = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
const COUNTRIES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
  (code) =>
    regionNames.of(code) &&
    !/^(XA|XB|ZZ|UN)$/.test(code) &&
    new Intl.Locale(`en-${code}`).region === code,
);

test.each([
  ['en', 'US GB CA AU IN PH'],
  ['es', 'ES 419 MX AR US GQ'],
  ['pt', 'BR PT AO MZ US'],
  ['ar', 'EG SA MA DZ'],
  ['zh-Hant', 'TW HK MO'],
  ['fr', 'FR CA BE'],
  ['de', 'DE AT CH'],
])("every country gets the %s that CLDR's matching gives, of any two", (language, regions) => {
  const locales = regions.split(' ').map((region) => `${language}-${region}`);
  // The oracle takes "zh" for Simplified Chinese, and so has no likely region for Traditional.
  const inOrder = (other) => language !== 'zh-Hant' || other !== locales[0];
  const offers = locales.flatMap((one) =>
    locales.filter((other) => other !== one && inOrder(other)).map((other) => [one, other]),
  );
  const differences = [...COUNTRIES, '419'].flatMap((region) => {
    const wanted = `${language}-${region}`;
    if (region === '419' && language !== 'es') return [];
    return offers
      .filter((offer) => negotiate([wanted], offer, 'ja') !== match([wanted], offer, 'ja'))
      .map((offer) => `${wanted} of ${offer}`);
  });
  expect(COUNTRIES.length).toBeGreaterThan(240);
  expect(differences).toEqual([]);
});
