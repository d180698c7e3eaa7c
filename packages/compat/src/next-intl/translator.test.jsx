import { createTranslator } from 'ftlkit/compat/next-intl';
import { expect, test } from 'vitest';
import { assemblyWith } from '../../../../test/support/folders.js';

function translatorFor(message, locale = 'en') {
  const { app } = assemblyWith(
    { [`${locale}/a.ftl`]: `m = ${message}` },
    { defaultLocale: locale },
  );
  const errors = [];
  const onError = (error) => errors.push(error);
  return { t: createTranslator({ bundle: app.serialize(locale), onError }), errors };
}

test.each([
  ['Hi { $value }', 'Hi {$value}', '$value'],
  ['{ NUMBER($value) }', '{$value}', '$value'],
  ['{ NUMBER($value-minus-1) }', '{$value}', '$value'],
  ['{ $n___0 }', '{$0}', '$0'],
  ['{ $user-name }', '{$user-name}', '$user-name'],
  ['{ $value ->\n [a] A\n *[other] B\n}', 'B', '$value'],
])('a missing variable in %j goes by its own name', (message, text, name) => {
  const { t, errors } = translatorFor(message);
  expect([t('m'), t.rich('m'), t.markup('m')]).toEqual([text, text, text]);
  expect(errors[0].message).toContain(`(missing-variable ${name})`);
  expect(errors[0].stack).not.toContain('\ufdd1');
});

test('t calls the functions of tags, but not for a tag inside a value', () => {
  const b = (text) => `*${text}*`;
  expect(translatorFor('<b>x</b>').t('m', { b })).toBe('*x*');
  expect(translatorFor('<b>{ $v }</b>').t('m', { b, v: '<b>y</b>' })).toBe('*<b>y</b>*');
});

test('an element where a string is wanted is reported, and the key shows', () => {
  const { t, errors } = translatorFor('<b>x</b>');
  const values = { b: (text) => <b>{text}</b> };
  expect([t('m', values), t.markup('m', values)]).toEqual(['m', 'm']);
  expect(errors.map(({ code }) => code)).toEqual(['invalid-value', 'invalid-value']);
});

test('a select matches a variable that is passed as undefined', () => {
  const { t, errors } = translatorFor('{ $v ->\n [undefined] None\n *[other] Hi { $v }\n}');
  expect([t('m', { v: undefined }), t('m', { v: null }), errors]).toEqual(['None', 'Hi ', []]);
});

test('a select on numbers with the default key "other" counts', () => {
  const { t } = translatorFor('{ $n ->\n [1] A\n [many] M\n *[other] B\n}', 'pl');
  expect([1, '1', 5000].map((n) => t('m', { n }))).toEqual(['A', 'A', 'M']);
});
