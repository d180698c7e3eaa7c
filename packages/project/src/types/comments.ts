/** The types that translators' comments give for variables, as in `# $count (Number) - …`. */

import type { EntryOutline } from '@ftlkit/core/node';
import type { ValueType } from './inspect.js';

/** Also `$count {number, …}`, `$count [Integer]` and `{ $count } (Number)`. */
const DECLARATION = /\$([a-z][\w-]*)(?:\s*\})?:?\s*[({[]\s*([a-z]+)\s*[,)}\]]/gi;

const SPELLINGS = new Map<string, ValueType>([
  ['string', 'string'],
  ['number', 'number'],
  ['integer', 'number'],
  ['int', 'number'],
  ['float', 'number'],
  ['date', 'date'],
  ['datetime', 'date'],
  ['array', 'list'],
  ['list', 'list'],
  ['boolean', 'boolean'],
  ['bool', 'boolean'],
]);

/** From the entry's own comment, then its group's, then those of the entries that it refers to. */
export function commentedTypes(
  entry: EntryOutline,
  entries: Map<string, EntryOutline>,
): Map<string, ValueType> {
  const types = new Map<string, ValueType>();
  const reached = new Set([entry]);
  for (const { comment = '', groupComment = '', references } of reached) {
    for (const [, name = '', spelling = ''] of (comment + groupComment).matchAll(DECLARATION)) {
      const type = SPELLINGS.get(spelling.toLowerCase());
      if (type && !types.has(name)) types.set(name, type);
    }
    const messages = references.filter((id) => !id.startsWith('-') && entries.has(id));
    for (const id of messages) reached.add(entries.get(id)!);
  }
  return types;
}
