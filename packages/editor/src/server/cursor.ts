/** What is being typed at the cursor. An entry does not parse while it is half-typed, so this reads its brackets alone. */

const ENTRY_START = /^(-?[a-zA-Z][\w-]*) *=/gm;

interface Placeable {
  start: number;
  /** Set once its `->` has been passed. */
  selector?: string;
  keys: string[];
}

export type Cursor = { id: string; attribute?: string } & (
  | { kind: 'text' }
  | { kind: 'expression' }
  /** `keys` are those of the variants before this one. */
  | { kind: 'key'; selector: string; keys: string[] }
);

/** Returns `undefined` outside of a pattern, and inside of a string. */
export function cursorAt(text: string, offset: number): Cursor | undefined {
  const head = [...text.slice(0, offset).matchAll(ENTRY_START)].at(-1);
  if (!head) return undefined;
  const body = text.slice(head.index + head[0].length, offset);
  if (/^#/m.test(body.replace(/^.*/, ''))) return undefined;
  const attribute = [...body.matchAll(/^ *\.([\w-]+) *=/gm)].at(-1)?.[1];
  const owner = { id: head[1]!, attribute };

  const open: Placeable[] = [];
  for (let at = 0; at < body.length; at++) {
    const [rest, inner] = [body.slice(at), open.at(-1)];
    const isInExpression = inner && inner.selector === undefined;
    if (rest[0] === '{') open.push({ start: at + 1, keys: [] });
    else if (rest[0] === '}') open.pop();
    else if (isInExpression && rest[0] === '"') {
      const string = /^"(\\.|[^"\\\n])*"/.exec(rest);
      if (!string) return undefined;
      at += string[0].length - 1;
    } else if (isInExpression && rest.startsWith('->'))
      inner.selector = body.slice(inner.start, at);
    else if (inner) inner.keys.push(...(/^\n *\*?\[ *([\w.-]+) *\]/.exec(rest)?.slice(1) ?? []));
  }
  const inner = open.at(-1);
  if (!inner) return { ...owner, kind: 'text' };
  if (inner.selector === undefined) return { ...owner, kind: 'expression' };
  return /[\r\n] *\*?\[ *[\w-]*$/.test(body)
    ? { ...owner, kind: 'key', selector: inner.selector.trim(), keys: inner.keys }
    : { ...owner, kind: 'text' };
}
