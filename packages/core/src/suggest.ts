/** What to say of an id that does not exist. Only development and the command load this. */

import type { Bundle } from './bundle.js';
import type { ErrorHandler } from './error.js';

/** Edits, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = isSwap
        ? rows[i - 2]![j - 2]! + 1
        : above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(changed, above[j]! + 1, row[j - 1]! + 1));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

export function closestTo(name: string, known: string[]): string | undefined {
  let [best, tolerance]: [string | undefined, number] = [
    undefined,
    name.length > 100 ? -1 : Math.min(3, Math.ceil(name.length / 4)),
  ];
  for (const other of known) {
    const edits =
      Math.abs(other.length - name.length) <= tolerance ? distance(name, other) : Infinity;
    if (edits <= tolerance) [best, tolerance] = [other, edits - 1];
  }
  return best;
}

/** Nothing, if there is no more to say than that it does not exist. */
export function hintFor(id: string, messages: Bundle['messages']): string | undefined {
  const keys = Object.keys(messages);
  const attribute = keys.find((key) => key.startsWith(`${id}.`));
  if (attribute) return `"${id}" has only attributes. Ask for "${attribute}", or use ftl.attrs().`;
  const closest = closestTo(
    id,
    keys.filter((key) => /^[a-z]/i.test(key)),
  );
  return closest && `Did you mean "${closest}"?`;
}

export function withHints(
  onError: ErrorHandler,
  messagesFor: (id: string) => Bundle['messages'] | undefined,
): ErrorHandler {
  // Where ids come from requests, there may be no end of them.
  let left = 100;
  return (error) => {
    const hint =
      error.code === 'unknown-message' &&
      left-- > 0 &&
      hintFor(String(error.id), messagesFor(error.id) ?? {});
    if (hint) error.message = error.message.replace(/Correct the id.*locale\./, () => hint);
    onError(error);
  };
}
