/** Bounds on source files, far above real ones. The parser recurses, and its stack overflow ends the process. */

const MAX_LENGTH = 16 << 20;
const MAX_NESTING = 500;
/** Strings and generics may hold openings that never close, so many more of those are allowed. */
const MAX_UNCLOSED = 2500;

const BRACKET_OR_TAG = /[([{)\]}]|<\/|\/>|<(?=[A-Za-z>])/g;

/** Says why a source cannot be read, if that is so. It counts brackets and tags, and parses nothing. */
export function excessOf(source: string): string | undefined {
  // This is what the mark or the first letter of UTF-16 looks like in UTF-8.
  if (/^(\ufffd\ufffd|.?\0)/s.test(source)) return 'is UTF-16, and has to be saved as UTF-8';
  if (source.length > MAX_LENGTH) return `is larger than ${MAX_LENGTH >> 20} MB`;
  const signs = source.match(BRACKET_OR_TAG) ?? [];
  if (signs.length <= MAX_NESTING) return undefined;
  const opens = (sign: string): boolean => '([{<'.includes(sign);
  const unclosed = deepest(signs, opens);
  const isNested =
    unclosed > MAX_NESTING && deepest(signs.toReversed(), (sign) => !opens(sign)) > MAX_NESTING;
  // In TypeScript, `<` after a name mostly starts a type's arguments, which end with a plain `>`.
  const isOpenEnded =
    unclosed > MAX_UNCLOSED &&
    deepest(source.replace(/\w</g, '').match(BRACKET_OR_TAG) ?? [], opens) > MAX_UNCLOSED;
  return isNested || isOpenEnded ? `is nested more than ${MAX_NESTING} deep` : undefined;
}

function deepest(signs: string[], goesDown: (sign: string) => boolean): number {
  let [depth, most] = [0, 0];
  for (const sign of signs) {
    depth = Math.max(0, depth + (goesDown(sign) ? 1 : -1));
    most = Math.max(most, depth);
  }
  return most;
}
