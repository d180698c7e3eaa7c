import type { Diagnostic } from '@ftlkit/core';
import type { Key } from '../entries/coverage.js';

export const RULES = {
  syntax: 'An entry that is not valid Fluent',
  space: 'A no-break or ideographic space where the syntax wants an ordinary one',
  encoding: 'A file that is neither UTF-8 nor UTF-16',
  unreadable: 'A file or link that cannot be read',
  limit: 'A file or entry that is too large or too deep',
  duplicate: 'An id that is defined twice',
  'unknown-reference': 'A reference to a message or term that does not exist',
  'term-variable': 'A term that shows a variable which it was not passed',
  'stray-file': 'An .ftl file that belongs to no locale',
  'stray-folder': 'A folder of .ftl files whose name is no language tag',
  'unmatched-exclude': 'An entry of client.exclude that matches nothing',
  cycle: 'A message that refers to itself',
  'extra-attribute': 'An attribute that only a translation has',
  'missing-resource': 'A path in "resources" that a locale lacks',
  'unknown-id': 'An id that the code uses and no file defines',
  'missing-variable': 'A call that does not pass a variable of its message',
  'hard-coded-text': 'Text in the code that is in no message. Off unless it is turned on',
  slip: 'A $name, quotes or \\n that readers would see as typed',
  'unused-message': 'A message that no code uses',
  'probably-unused':
    'A message whose id is nowhere in the code, in an app where ids also come from data',
  'stale-translation': 'A translation whose source has changed since. It needs the ledger',
  'unreviewed-translation': 'A translation that a machine wrote. Off unless it is turned on',
  'damaged-ledger': 'A line of the ledger that cannot be read',
  'dropped-variable': 'A translation that leaves out a variable which its source prints',
  'typed-term': "A translation that types out a term's text",
  'changed-unit': "A translation whose currency or unit is not its source's",
  'unknown-variant': 'A variant key that was translated, and can never match',
  'unknown-selector': 'A translation that selects on a variable which nothing passes',
  'empty-translation': 'An empty translation of a text',
  'plural-of-text': 'A plural of a variable that the code passes as JSX or as a string',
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
  /** How many times `at` stands in it before that place. */
  skips?: number;
}

/** The lines of one value or attribute. */
export function sourceOfKey({ entry, line }: Key): string {
  const next = entry.keys.find((key) => key.line > line)?.line ?? Infinity;
  return entry.source
    .split('\n')
    .slice(line - entry.line, next - entry.line)
    .join('\n');
}

/** Equal remarks are about one place after the other. */
export const spreadOut = (remarks: Remark[]): Remark[] =>
  remarks.map((remark, index) => ({
    skips: remarks
      .slice(0, index)
      .filter(({ at, message }) => at === remark.at && message === remark.message).length,
    ...remark,
  }));

export function findingAt(key: Key, locale: string, remark: Remark): Finding {
  const { severity, code, message } = remark;
  const { line, column } = placeIn(key, remark);
  return { severity, code, message, file: key.entry.file, line, column, locale, id: key.id };
}

function placeIn(key: Key, { at, skips = 0 }: Remark): Pick<Key, 'line' | 'column'> {
  const pieces = at ? sourceOfKey(key).split(at) : [];
  if (pieces.length < 2) return key;
  const before = pieces
    .slice(0, Math.min(skips + 1, pieces.length - 1))
    .join(at)
    .split('\n');
  return { line: key.line + before.length - 1, column: before.at(-1)!.length + 1 };
}

/** An entry's text in quotes, on one line and without its id. */
export function briefOf(source: string, length = 160, start = 0): string {
  const characters = [...textOnOneLine(source)];
  return `"${start ? '…' : ''}${characters.slice(start, start + length).join('')}${characters.length > start + length ? '…' : ''}"`;
}

export const textOnOneLine = (source: string): string =>
  source
    .replace(/^[^=]*=/, '')
    .replace(/\s+/g, ' ')
    .trim();
