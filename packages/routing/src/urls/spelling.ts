/** The many ways to write one path. */

/** For comparing with names. An encoded slash stays, since it divides nothing. */
export const decodePath = (path: string): string =>
  decodeWhole(path.replace(/%2f/gi, '%252F')) ?? path;

/** Returns `undefined` for a broken escape. */
export function decodeWhole(text: string): string | undefined {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return undefined;
  }
}

/** The one spelling: what needs an escape has one in capitals, and a letter or digit has none. */
export const respell = (path: string): string =>
  path.replace(/%[\da-f]{2}|[^!-~]+|["<>`{}]/gi, (found) => {
    if (found[0] !== '%') return encodeURI(found.replace(/\p{Cs}/gu, '\ufffd'));
    const character = String.fromCharCode(parseInt(found.slice(1), 16));
    return /[\w.~-]/.test(character) ? character : found.toUpperCase();
  });

export const withoutSlash = (path: string): string => path.replace(/(?!^)\/$/, '');

/** As Next writes it: with `trailingSlash`, all but what looks like a file ends in one. */
export function withSlashRule(path: string, trailingSlash: boolean | undefined): string {
  if (trailingSlash === undefined) return path;
  const bare = withoutSlash(path);
  return trailingSlash && !/(^\/|\.[^/]+)$/.test(bare) ? `${bare}/` : bare;
}

/** Clients differ in the case of escapes, and Next has dealt with the last slash. */
export const isSameSpelling = (spelt: string, given: string): boolean =>
  withoutSlash(spelt) ===
  withoutSlash(given).replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
