/** ICU's tags: they have no attributes, their case counts, and an entity is only text. */

/** Stands around the number of a value that was taken out of the text. */
export const MARKER = '\ufdd0';

const TOKEN = /(<\/?[a-z][^\s<>/\ufdd0]*>|\ufdd0\d+\ufdd0)/i;

export type TagFunction = (chunks: unknown[]) => unknown;

/** Texts and what the tags' functions gave. A tag with no function or no partner stays as typed. */
export function applyTags(
  text: string,
  held: unknown[],
  functionFor: (name: string) => TagFunction | undefined,
): unknown[] {
  const parts: unknown[] = [];
  const open: Array<{ name: string; index: number }> = [];
  text.split(TOKEN).forEach((token, position) => {
    const name = token.replace(/^<\/?|>$/g, '');
    if (position % 2 && token[0] === MARKER) return parts.push(held[Number(token.slice(1, -1))]);
    if (!(position % 2 && functionFor(name))) return parts.push(token);
    const depth = open.findLastIndex((tag) => tag.name === name);
    if (token[1] !== '/') open.push({ name, index: parts.length });
    else if (depth >= 0) {
      const chunks = parts.splice(open.splice(depth)[0]!.index).slice(1);
      return parts.push(functionFor(name)!(joinTexts(chunks)));
    }
    return parts.push(token);
  });
  return joinTexts(parts);
}

function joinTexts(parts: unknown[]): unknown[] {
  const joined: unknown[] = [];
  for (const part of parts) {
    if (typeof part === 'string' && typeof joined.at(-1) === 'string')
      joined.push(joined.pop() + part);
    else if (part !== '') joined.push(part);
  }
  return joined;
}
