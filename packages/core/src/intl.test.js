import { expect, test } from 'vitest';
import { createLanguage } from './intl.js';
import { EVERYWHERE, withNumberHints } from './node/number-hints.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = LETTERS.flatMap((a) => LETTERS.map((b) => a + b));
const codes = [...pairs, ...pairs.flatMap((pair) => LETTERS.map((c) => pair + c))];

test('the shortcut for large integers picks the category that Intl does, in every language', () => {
  const scaled = [1e3, 1e4, 1e5, 1e6, 1e9].flatMap((unit) =>
    [1, 2, 20, 21, 40].flatMap((times) =>
      [0, 1, 2, 3, 11, 21, 80, 100].map((rest) => unit * times + rest),
    ),
  );
  const numbers = [...Array(1300).keys(), ...scaled, 101.5, -101, 2 ** 53 + 2];
  const locales = [...Intl.PluralRules.supportedLocalesOf(codes), 'pt-PT'];
  expect(locales.length).toBeGreaterThan(200);
  for (const locale of locales) {
    const [language, rules] = [createLanguage(locale), new Intl.PluralRules(locale)];
    expect(
      numbers.filter((n) => language.format('PluralRules', n) !== rules.select(n)),
      locale,
    ).toEqual([]);
  }
});

/** No locale that browsers have writes numbers as these do. docs/reference/react.md lists them. */
const UNMATCHED = 'ba sd xh dje khq lmo mfe nqo ses tok twq tyv wae'.split(' ');

test("nearly every language that browsers may lack has a stand-in for its numbers' separators and digits", () => {
  const without = Intl.NumberFormat.supportedLocalesOf(codes).filter((locale) => {
    const standIn = withNumberHints({ messages: {} }, [locale]).intl?.[locale].numbers[1];
    if (standIn)
      expect((1234567.5).toLocaleString(standIn)).toBe((1234567.5).toLocaleString(locale));
    return !standIn;
  });
  expect(without.filter((locale) => !EVERYWHERE.has(locale.split('-')[0]))).toEqual(
    UNMATCHED.filter((locale) => without.includes(locale)),
  );
});

test('a locale that Intl does not know takes the data of its fallback, and never that of the host', () => {
  expect(
    createLanguage('mix', 'UTC', { locales: ['mix', 'de'] }).format('NumberFormat', 1234.5),
  ).toBe('1.234,5');
  expect(createLanguage('mix').format('NumberFormat', 1234.5)).toBe('1,234.5');
});
