/** Converts the messages of one catalog, and says what it could not. */

import { basename } from 'node:path';
import { idOfKey } from '@ftlkit/core';
import { type Part, writeComment, writeEntry } from '../entries/write.js';
import type { Catalog } from '../icu/catalogs.js';
import type { JsonEntry } from '../icu/read-json.js';
import type { Styles } from '../icu/styles.js';
import { toFluent } from '../icu/to-fluent.js';

export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  line: number;
  key: string;
  message: string;
}

export interface Message extends JsonEntry {
  text: string;
  /** Nothing, if it could not be converted. */
  parts?: Part[];
  /** Whether `parts` are only its text, as it was typed. */
  isVerbatim?: boolean;
}

/** By key. `source` is the default locale's, for a translation. */
export function convertCatalog(
  catalog: Catalog,
  source: Map<string, Message> | undefined,
  styles: Styles,
  problems: Problem[],
): Map<string, Message> {
  const messages = new Map<string, Message>();
  const locale = new Intl.Locale(catalog.locale);
  for (const entry of catalog.read()) {
    const { key, value, file, line } = entry;
    const report = (severity: Problem['severity'], message: string): number =>
      problems.push({ severity, file, line, key, message });
    if (entry.replacesLine)
      report('warning', `Line ${entry.replacesLine} has this key too. As in JSON, this one wins.`);
    // An empty translation is a missing one.
    if (value === null || (value === '' && source)) continue;
    const earlier = messages.get(key);
    if (earlier && earlier.value !== value) {
      const place = earlier.file === file ? '' : ` of ${basename(earlier.file)}`;
      report(
        'warning',
        `Line ${earlier.line}${place} has this key too. As in JSON, this one wins.`,
      );
    }
    if (typeof value !== 'string') report('warning', `It is a ${typeof value}, and becomes text.`);

    const message: Message = { ...entry, text: String(value) };
    messages.set(key, message);
    try {
      message.parts = toFluent(message.text, {
        locale,
        styles,
        warn: (text) => report('warning', text),
      });
    } catch (error) {
      // Such a source is meant for `t.raw`, as HTML is, and then so are its translations.
      message.isVerbatim = !source || !source.has(key) || source.get(key)!.isVerbatim;
      if (message.isVerbatim) message.parts = [message.text.replace(/\p{Cs}/gu, '\ufffd')];
      const outcome = message.isVerbatim
        ? 'It is kept as plain text.'
        : 'It is kept in a comment, and readers get the fallback.';
      report('error', `${(error as Error).message}. ${outcome}`);
    }
  }
  return messages;
}

/** The compiler's limit for one file. */
export const MAX_RESOURCE_BYTES = 8 << 20;

const HEADING = '### Imported from ICU JSON. An id stands for a key: Cart-title is Cart.title.';

/** In the source's order, with a heading for each first level of keys. A huge catalog takes several files. */
export function writeResources(
  messages: Map<string, Message>,
  source: Map<string, Message>,
): string[] {
  const files = [[HEADING]];
  let [group, isSpaced, bytes] = ['', true, 0];
  for (const key of new Set([...source.keys(), ...messages.keys()])) {
    const message = messages.get(key);
    if (!message) continue;
    const text = writeMessage(message);
    const size = Buffer.byteLength(text + key) + 8;
    if (size > MAX_RESOURCE_BYTES / 2)
      throw new Error(
        `${message.file}:${message.line}: "${key}" is too large for a message. Move it into a file of its own kind.`,
      );
    // Half of the limit leaves room for later edits.
    if (bytes + size > MAX_RESOURCE_BYTES / 2) {
      files.push([HEADING]);
      [group, isSpaced, bytes] = ['', true, 0];
    }
    const blocks = files.at(-1)!;
    const first = key.includes('.') ? key.slice(0, key.indexOf('.')) : '';
    if (first !== group) blocks.push('', writeComment(first, '##'));
    if (isSpaced || first !== group || text.includes('\n')) blocks.push('');
    blocks.push(text);
    [group, isSpaced, bytes] = [first, text.includes('\n'), bytes + size];
  }
  return files.map((blocks) => `${blocks.join('\n')}\n`);
}

function writeMessage({ key, text, parts }: Message): string {
  const id = idOfKey(key);
  if (!parts) return writeComment(`${id} could not be converted: ${text}`);
  return (id.includes('__') ? `${writeComment(`Key: ${key}`)}\n` : '') + writeEntry(id, parts);
}
