/** The rules that hold a translation against its source. Each finds valid Fluent that says something else. */

import { type Call, type Pattern, type Select, Tag } from '@ftlkit/core';
import { PLURAL_CATEGORIES, readingsOf, type Uses } from '@ftlkit/project';
import type { Remark } from './finding.js';

const warning = (code: Remark['code'], message: string, at?: string): Remark => ({
  severity: 'warning',
  code,
  message,
  at,
});

const printedIn = ({ variables }: Uses): string[] =>
  [...variables].filter(([, { isPrinted }]) => isPrinted).map(([name]) => name);

/** A variable that stands in `written` without its braces is a slip, which another rule reports. */
export function checkVariables(
  translation: Uses,
  original: Uses,
  defaultLocale: string,
  written: () => string,
): Remark[] {
  const known = [...original.variables.keys()].map((name) => `$${name}`);
  const cure = known.length
    ? `It has ${known.join(', ')}; names are not translated.`
    : 'It has none.';
  const unknown = printedIn(translation)
    .filter((name) => !original.variables.has(name))
    .map((name): Remark => ({
      severity: 'error',
      code: 'unknown-variable',
      message: `The message in ${defaultLocale} has no $${name}, so readers see {$${name}}. ${cure}`,
      at: `$${name}`,
    }));
  // A translated name is one fault, and not two.
  if (unknown.length) return unknown;
  const dropped = printedIn(original).filter(
    (name) =>
      !translation.variables.get(name)?.isPrinted &&
      (translation.variables.has(name) || !written().includes(`$${name}`)),
  );
  return dropped.map((name) =>
    warning(
      'dropped-variable',
      `The message in ${defaultLocale} shows $${name}, and this one does not. Add { $${name} }.`,
    ),
  );
}

/** An empty part of a sentence, as in `…-before` and `…-after`, is how such messages are meant to be used. */
export function checkEmpty(id: string, pattern: Pattern, original: Pattern): Remark[] {
  const isEmpty = (each: Pattern): boolean => typeof each === 'string' && !each.trim();
  if (!isEmpty(pattern) || isEmpty(original) || /(before|after|prefix|suffix|accesskey)$/i.test(id))
    return [];
  return [
    warning(
      'empty-translation',
      'This is empty, so readers see nothing. Translate it, or delete it so that it falls back.',
    ),
  ];
}

/** `terms` are those that the source refers to and the translation does not, each with its texts. */
export function checkTerms(
  pattern: Pattern,
  terms: Array<[id: string, texts: string[]]>,
  written: () => string,
): Remark[] {
  return terms.flatMap(([id, texts]) => {
    const typed = texts.find(
      (text) =>
        written().includes(text) && readingsOf(pattern).some((reading) => reading.includes(text)),
    );
    return typed
      ? warning(
          'typed-term',
          `"${typed}" is typed out, so it will not follow a change of ${id}. Write { ${id} }.`,
          typed,
        )
      : [];
  });
}

export function checkUnits(translation: Uses, original: Uses): Remark[] {
  const isSameValue = (a: Call, b: Call): boolean => JSON.stringify(a[2]) === JSON.stringify(b[2]);
  return translation.calls.flatMap((call) =>
    ['currency', 'unit'].flatMap((option) => {
      const [given, all] = [
        call[3][option],
        original.calls.filter((each) => isSameValue(each, call)),
      ];
      const wanted = all.flatMap(([, , , named]) => named[option] ?? []);
      const isSame = (value: unknown): boolean =>
        `${value}`.toLowerCase() === `${given}`.toLowerCase();
      if (call[1] !== 'NUMBER' || given === undefined || !wanted.length || wanted.some(isSame))
        return [];
      return warning(
        'changed-unit',
        `The source has ${option}: "${wanted[0]}". Nothing converts the number, so "${given}" shows another amount. Write "${wanted[0]}".`,
        `"${given}"`,
      );
    }),
  );
}

function variableOf([, selector]: Select): string | undefined {
  const inner = selector[0] === Tag.Call ? selector[2][0] : selector;
  if (typeof inner === 'string') return inner;
  return inner?.[0] === Tag.Optional ? inner[1] : undefined;
}

const wordsOf = ([, , keys, , fallback]: Select): string[] =>
  keys.filter(
    (key, at): key is string =>
      at !== fallback && typeof key === 'string' && !PLURAL_CATEGORIES.includes(key),
  );

/** `isPassed` says whether the code may pass a variable. */
export function checkSelects(
  translation: Uses,
  original: Uses,
  isPassed: (name: string) => boolean,
): Remark[] {
  const selected = translation.selects.map(variableOf);
  const unselected = original.selects
    .map(variableOf)
    .find((name) => name && !selected.includes(name));
  return translation.selects.flatMap((select) => {
    const [name, [, selector, keys, , fallback]] = [variableOf(select), select];
    if (name && !original.variables.has(name) && !isPassed(name)) {
      const counts = keys.some(
        (key, at) =>
          at !== fallback && (typeof key === 'number' || /^(one|two|few|many)$/.test(key)),
      );
      const sharesKeys = original.selects.some(
        (each) =>
          variableOf(each) === unselected && wordsOf(each).some((key) => keys.includes(key)),
      );
      const meant = unselected ?? printedIn(original).join(' or $');
      const cure = `Names are not translated: write $${meant}.`;
      return meant && (counts || sharesKeys)
        ? warning(
            'unknown-selector',
            `Nothing passes $${name}, so the default variant always shows. ${cure}`,
            `$${name}`,
          )
        : [];
    }
    const alike = original.selects.filter((each) =>
      name ? variableOf(each) === name : each[1][1] === selector[1],
    );
    const known = alike.flatMap((each) => each[2]);
    const lacking = alike.flatMap(wordsOf).filter((key) => !keys.includes(key));
    const isCount = alike.length && !alike.flatMap(wordsOf).length && known.includes('one');
    // A language may tell more cases apart than its source. That shows in having all of the source's keys.
    if (!lacking.length && !isCount) return [];
    const cure = isCount
      ? 'It is a number, so its keys are numbers or plural categories such as [one].'
      : `Keys are not translated: the source has [${lacking.join('], [')}].`;
    return wordsOf(select)
      .filter((key) => !known.includes(key))
      .map((key) => warning('unknown-variant', `[${key}] can never match. ${cure}`, `[${key}]`));
  });
}
