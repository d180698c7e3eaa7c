/** The last source that was asked about, since callers ask about one file many times in a row. */
let last = { source: '', lineStarts: [0] };

export function positionIn(source: string, offset: number): { line: number; column: number } {
  if (last.source !== source)
    last = {
      source,
      lineStarts: [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)],
    };
  const { lineStarts } = last;
  const line = countWhile(lineStarts, (start) => start <= offset) || 1;
  return { line, column: Math.min(offset, source.length) - lineStarts[line - 1]! + 1 };
}

/** How many items pass a test, in a list that has all of those at its start. */
export function countWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}
