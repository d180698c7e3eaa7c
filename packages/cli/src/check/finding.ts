import type { Diagnostic } from '@ftlkit/core';
import type { Key } from '../coverage.js';

export const RULES = {
  syntax: 'An entry that is not valid Fluent',
  space: 'A no-break or ideographic space where the syntax wants an ordinary one',
  encoding: 'A file that is neither UTF-8 nor UTF-16',
  unreadable: 'A file or link that cannot be read',
  limit: 'A file or entry that is too large or too deep',
  duplicate: 'An id that is defined twice',
  'unknown-reference': 'A reference to a message or term that does not exist',
  cycle: 'A message that refers to itself',
  'extra-attribute': 'An attribute that only a translation has',
  'missing-resource': 'A path in "resources" that a locale lacks',
  'unknown-id': 'An id that the code uses and no file defines',
  'unused-message': 'A message that no code uses',
  'missing-translation': 'A message that a locale lacks',
  'obsolete-translation': 'A translation of a message that is gone',
  'unknown-variable': 'A translation that prints a variable which its source lacks',
  'tag-mismatch': "A translation whose tags differ from its source's",
  'unbalanced-tag': 'A tag that is not closed, or not opened',
  'plural-category': 'A plural category that the language lacks, or has and the message lacks',
  'unknown-function': 'A function that is neither built in nor in the code',
  'unknown-option': 'An option, or a value of one, that a built-in function does not take',
};

export type Finding = Omit<Diagnostic, 'locale'> & { locale?: string };

/** What a rule says of a message. `at` is the text in it to point at. */
export interface Remark {
  severity: Finding['severity'];
  code: keyof typeof RULES;
  message: string;
  at?: string;
}

export function findingAt(
  { id, entry, line, column }: Key,
  locale: string,
  remark: Remark,
): Finding {
  const { at, ...said } = remark;
  const lines = entry.source.split('\n').slice(line - entry.line);
  const row = at ? lines.findIndex((text) => text.includes(at)) : -1;
  const place =
    row < 0 ? { line, column } : { line: line + row, column: lines[row]!.indexOf(at!) + 1 };
  return { ...said, file: entry.file, ...place, locale, id };
}
