/** A locale's messages as the compiler wrote them: JSON, a message a line. They are parsed when needed. */

import { transcode } from 'node:buffer';
import type { Bundle } from '../bundle.js';

type Messages = Bundle['messages'];

/** So many searches cost about as much as parsing it all. */
const MAX_SEARCHES = 16;

/** Each message as `"key":value`, with one character for each byte of its UTF-8. */
const membersOf = (messages: Messages): string[] =>
  Object.entries(messages).map(([key, value]) =>
    Buffer.from(`"${key}":${JSON.stringify(value)}`).toString('latin1'),
  );

export class StoredMessages {
  #json: Buffer | undefined;
  #all: Messages | undefined;
  #searches = 0;

  constructor(given: Buffer | Messages) {
    if (Buffer.isBuffer(given)) this.#json = given;
    else this.#all = given;
  }

  get all(): Messages {
    // By way of UTF-16 it is three times as fast as V8's own decoding of UTF-8.
    this.#all ??= JSON.parse(transcode(this.#json!, 'utf8', 'utf16le').toString('utf16le'));
    this.#json = undefined;
    return this.#all!;
  }

  /** The JSON of the messages that `keep` lets through, and of `added`. It parses none of them. */
  toJson(added: Messages, keep?: (key: string) => boolean): Buffer {
    const more = membersOf(added);
    if (this.#json && !keep && !more.length) return this.#json;
    // Read as Latin-1, each byte is one character, and comes back as the same byte. Ids are ASCII.
    const lines = this.#json?.toString('latin1').split('\n');
    const own = lines ? lines.slice(1).map((line) => line.slice(0, -1)) : membersOf(this.all);
    const keyOf = (member: string): string => member.slice(1, member.indexOf('"', 1));
    const kept = [...own, ...more].filter((member) => keep?.(keyOf(member)) ?? true);
    return Buffer.from(`{${kept.join(',')}}`, 'latin1');
  }

  /** At least the messages whose JSON holds this text. */
  holding(text: string): Messages {
    const json = this.#json;
    if (!json) return this.all;
    const lines: string[] = [];
    for (let at = json.indexOf(text); at >= 0;) {
      const end = json.indexOf('\n', at + 1);
      // Each line ends in a comma, or the last in a brace.
      lines.push(
        json.toString('utf8', json.lastIndexOf('\n', at), (end < 0 ? json.length : end) - 1),
      );
      at = end < 0 ? end : json.indexOf(text, end);
    }
    return JSON.parse(`{${lines.join(',')}}`);
  }

  /** Reads like `all`, and parses only the first few messages that it is asked for, one by one. */
  view(): Messages {
    const around = (key: string | symbol): Messages =>
      this.#json && typeof key === 'string' && this.#searches++ < MAX_SEARCHES
        ? this.holding(`\n${JSON.stringify(key)}:`)
        : this.all;
    return (
      this.#all ??
      new Proxy(
        {},
        {
          get: (_, key: string) => around(key)[key],
          getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(around(key), key),
          ownKeys: () => Object.keys(this.all),
        },
      )
    );
  }
}
