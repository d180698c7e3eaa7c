/**
 * The one rule from a key of ICU JSON, such as `Cart.empty-state`, to a Fluent id. No two keys get
 * the same id, so it can be read backwards.
 *
 * A dot becomes `-`. Between letters or digits, `-` becomes `--` and `_` stays. Any other character
 * becomes `__`, its code in hex, and `_`. What does not start with a letter gets `n___` before it.
 */

const SPECIAL = /(?<!\.)\.|(?<=[a-zA-Z\d])[-_](?=[a-zA-Z\d])|([^a-zA-Z\d])/gu;
const PREFIX = 'n___';
const SHORT: Record<string, string> = { '.': '-', '-': '--', _: '_' };

export function idOfKey(key: string): string {
  const id = key.replace(SPECIAL, (found, other) =>
    other ? `__${found.codePointAt(0)!.toString(16)}_` : SHORT[found]!,
  );
  return /^[a-zA-Z]/.test(key) ? id : PREFIX + id;
}

/** Nothing, for an id that the rule never gives. */
export function keyOfId(id: string): string | undefined {
  const key = id
    .replace(/^n___/, '')
    .replace(/__([\da-f]{1,5})_|--?/g, (found, code) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : found === '-' ? '.' : '-',
    );
  return idOfKey(key) === id ? key : undefined;
}

/** For a key in which `*` stands for anything. Next to a star, `-` and `_` could become either form. */
export const patternOfKey = (key: string): string =>
  key
    .replace(/[-_]*\*[-_*]*/g, '*')
    .split('*')
    .map((part, index) => (index ? idOfKey(`a${part}`).slice(1) : part && idOfKey(part)))
    .join('*');

/** Fluent has no arithmetic, so ICU's offset and scale are variables such as `$n-minus-1`. */
export const DERIVED_VARIABLE = /^(.+)-(minus|times)-([\d_]+)$/;

/** A variant's key for a value of an ICU select. */
export const variantKeyOf = (word: string): string =>
  /^(0|[1-9]\d{0,14}|[a-zA-Z][\w-]*)$/.test(word) ? word : idOfKey(word);
