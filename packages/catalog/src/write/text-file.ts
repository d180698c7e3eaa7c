/** A file's bytes as text and back, so that an edit keeps the file's encoding and line ends. */

/** `other` is anything that would not come back as the same bytes, such as a legacy code page. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'other';

/** A byte-order mark stays in the text, as its first character. */
export function decodeFile(bytes: Buffer): { text: string; encoding: Encoding } {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  return { text, encoding: encodeFile(text, encoding).equals(bytes) ? encoding : 'other' };
}

export function encodeFile(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  return Buffer.from(text, encoding === 'utf-16le' ? 'utf16le' : 'utf8');
}

/** Text in UTF-16 starts with its mark, or has a zero beside its first letter. */
export const looksLikeUtf16 = (bytes: Buffer): boolean =>
  /^(fffe|feff)/.test(bytes.toString('hex', 0, 2)) || bytes.subarray(0, 2).includes(0);

/** A lone CR ends a line only in a file that has no LF, as the compiler has it. */
export function newlineOf(text: string): string {
  if (text.includes('\n')) return text.includes('\r\n') ? '\r\n' : '\n';
  return text.includes('\r') ? '\r' : '\n';
}
