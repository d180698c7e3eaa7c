/** Picks messages by id patterns, in which `*` stands for anything. An id brings its attributes. */

import { type Bundle, RICH_PREFIX } from './bundle.js';

export function createIdMatcher(patterns: readonly string[]): (key: string) => boolean {
  const exact = new Set(patterns);
  const shapes = patterns.filter((pattern) => pattern.includes('*')).map((p) => p.split('*'));
  const matches = (id: string): boolean => exact.has(id) || shapes.some((shape) => fits(id, shape));
  return (key) => matches(key) || (key.includes('.') && matches(key.slice(0, key.indexOf('.'))));
}

/** Without a regular expression, whose backtracking would grow with the number of stars. */
function fits(id: string, [first = '', ...parts]: string[]): boolean {
  const last = parts.pop() ?? '';
  if (!id.startsWith(first) || !id.endsWith(last)) return false;
  let at = first.length;
  for (const part of parts) {
    const found = id.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return at <= id.length - last.length;
}

type Messages = Bundle['messages'];

const keysById = new WeakMap<Messages, Map<string, string[]>>();

/** Exact ids are looked up, so a slice costs what it holds and not what the catalog does. */
export function selectIds(messages: Messages, patterns: readonly string[]): string[] {
  if (patterns.some((pattern) => pattern.includes('*'))) {
    const matches = createIdMatcher(patterns);
    return Object.keys(messages).filter((key) => !key.startsWith(RICH_PREFIX) && matches(key));
  }
  const index = keysById.get(messages) ?? indexKeys(messages);
  const keys = patterns.flatMap((id) => index.get(id) ?? (Object.hasOwn(messages, id) ? id : []));
  return [...new Set(keys)];
}

function indexKeys(messages: Messages): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const key of Object.keys(messages).filter((name) => name.includes('.'))) {
    const id = key.slice(0, key.indexOf('.'));
    if (!index.has(id)) index.set(id, Object.hasOwn(messages, id) ? [id] : []);
    index.get(id)!.push(key);
  }
  keysById.set(messages, index);
  return index;
}

export function pickMessages(messages: Messages, keys: readonly string[]): Messages {
  const rich = keys.map((key) => RICH_PREFIX + key).filter((key) => key in messages);
  return Object.fromEntries([...keys, ...rich].map((key) => [key, messages[key]]));
}
