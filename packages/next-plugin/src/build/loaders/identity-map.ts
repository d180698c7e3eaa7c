/** A source map that changes no position, and only says which file the code is from. */
export function identityMap(file: string, source: string): object {
  let lastColumn = 0;
  const lines = source.split(/\r\n|\r|\n/).map((text, index) => {
    const start = `AA${vlq(index ? 1 : 0)}${vlq(-lastColumn)}`;
    lastColumn = 0;
    // A position is traced to the segment before it, so each token needs its own.
    const tokens = [...text.matchAll(/[\w$]+|\S/g)].filter((token) => token.index > 0);
    const segments = tokens.map((token) => {
      const step = vlq(token.index - lastColumn);
      lastColumn = token.index;
      return `${step}AA${step}`;
    });
    return [start, ...segments].join(',');
  });
  return {
    version: 3,
    sources: [file],
    sourcesContent: [source],
    names: [],
    mappings: lines.join(';'),
  };
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The sign is the lowest bit. Each digit holds five bits, and a sixth if more digits follow. */
function vlq(value: number): string {
  let rest = Math.abs(value) * 2 + (value < 0 ? 1 : 0);
  let text = '';
  for (; rest >= 32; rest >>= 5) text += DIGITS[32 + (rest % 32)];
  return text + DIGITS[rest];
}
