/** The new messages: their ids, and their comments for the translator. */

import { createHash } from 'node:crypto';
import { describeLocale } from '@ftlkit/core';
import type { EntryOutline } from '@ftlkit/core/node';
import { type Part, writeComment, writeEntry, writePattern } from '@ftlkit/catalog';

const MAX_WORDS = 5;

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .replaceAll('ß', 'ss')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [];

const ROLES: Array<[RegExp, string]> = [
  [/^h[1-6]$/, 'A heading'],
  [/^(a|Link)$/, 'A link'],
  [/button$/i, 'A button'],
  [/^label$/i, "A field's label"],
  [/^li$/, 'An item of a list'],
  [/^option$/, 'A choice in a menu'],
  [/^th$/, "A table's heading"],
  [/^p$/, 'A paragraph'],
  [/^title$/, 'A title'],
];
const ATTRIBUTE_ROLES: Record<string, string> = {
  alt: 'The description of an image',
  placeholder: 'The hint in an empty field',
  title: 'A title or tooltip',
};

export const roleOf = (tag: string, attribute: string | undefined): string =>
  attribute
    ? (ATTRIBUTE_ROLES[attribute] ?? `What a screen reader says of <${tag}>`)
    : (ROLES.find(([name]) => name.test(tag))?.[1] ??
      (/^[A-Z]/.test(tag) ? `The text of <${tag}>` : 'Text'));

export class NewMessages {
  /** By the source file that first had it, the FTL of each. */
  readonly entries: Array<{ file: string; text: string }> = [];
  /** By id, the entries that exist and those that are new. */
  readonly #sources: Map<string, string>;
  /** By the id that was wanted: how many of its numbers were looked at, and which has which text. */
  readonly #alike = new Map<string, { count: number; ids: Map<string, string> }>();

  /** `[one]` where the source language gives that category to 1 alone, and `[1]` elsewhere. */
  readonly keyForOne: string;

  constructor(existing: EntryOutline[], takenIds: string[], locale: string) {
    const rules = new Intl.PluralRules(describeLocale(locale)?.language ?? 'en');
    this.keyForOne =
      [0, 1, 1.5, 2, 11, 21, 101].filter((count) => rules.select(count) === 'one').join() === '1'
        ? 'one'
        : '1';
    this.#sources = new Map([
      ...takenIds.map((id) => [id, ''] as const),
      ...existing.map(({ id, source }) => [id, source] as const),
    ]);
  }

  /** The id goes by the component and the first words, so other edits leave it as it is. */
  add(
    file: string,
    owner: string,
    text: string,
    attribute: string | undefined,
    parts: Part[],
    comments: string[],
  ): string {
    const words = wordsOf(text).slice(0, MAX_WORDS);
    const hash = (): string =>
      createHash('sha1').update(writePattern(parts)).digest('hex').slice(0, 6);
    const wanted = [
      ...wordsOf(owner.replace(/(?<=[a-z\d])[A-Z]/g, ' $&')),
      ...(words.length ? words : [hash()]),
      attribute?.replace('aria-', '') ?? [],
    ]
      .flat()
      .join('-')
      .replace(/^(?![a-z])/, 'page-');
    const id = this.#idFor(wanted, parts);
    if (!this.#sources.has(id))
      this.entries.push({
        file,
        text: `${writeComment(comments.join('\n'))}\n${writeEntry(id, parts)}`,
      });
    this.#sources.set(id, writeEntry(id, parts));
    return id;
  }

  /** The first of `wanted`, `wanted-2` and so on that is free, or that has this text already. */
  #idFor(wanted: string, parts: Part[]): string {
    const seen = this.#alike.get(wanted) ?? { count: 0, ids: new Map<string, string>() };
    this.#alike.set(wanted, seen);
    const text = writePattern(parts);
    while (!seen.ids.has(text)) {
      seen.count++;
      const id = seen.count > 1 ? `${wanted}-${seen.count}` : wanted;
      const taken = this.#sources.get(id)?.slice(`${id} =`.length) ?? text;
      if (!seen.ids.has(taken)) seen.ids.set(taken, id);
    }
    return seen.ids.get(text)!;
  }
}
