/**
 * What `export` has handed out, which is the base of the three-way merge in `import`. A platform
 * returns only the JSON, so the base is kept in the app, as a fingerprint for each text.
 */

import { createHash } from 'node:crypto';
import { posixRelative } from '@ftlkit/project';
import { parse } from '@formatjs/icu-messageformat-parser';
import type { Plan } from '../write/plan.js';
import { readRecord, writeRecord } from '../write/records.js';

/** By the number of the export that changed it, a text's fingerprint, or `null` once it is gone. */
type History = Record<string, string | null>;

interface Stored {
  dir: string;
  exports: number;
  texts: Record<string, History>;
  /** The text that was last imported for a key. */
  imported: Record<string, string>;
}

/** JSON from an export that is older than this many is compared with the oldest that is kept. */
const MAX_EXPORTS = 20;

/** A platform may lay ICU out in its own way, so the fingerprint is that of the parsed message. */
export function fingerprintOf(icu: string): string {
  let meaning = icu;
  try {
    if (/[{']/.test(icu)) meaning = JSON.stringify(parse(icu, { shouldParseSkeletons: false }));
    else meaning = JSON.stringify([{ type: 0, value: icu }]);
  } catch {
    // Text that is no ICU stands for itself.
  }
  return createHash('sha1').update(meaning).digest('base64url').slice(0, 11);
}

export class Base {
  readonly #name: string;
  readonly #dir: string;
  readonly #texts: Map<string, History>;
  readonly #imported: Map<string, string>;
  #exports: number;

  constructor(
    readonly plan: Plan,
    { assembly, dir }: { assembly: string; dir: string },
    locale: string,
  ) {
    this.#name = `exported/${assembly}/${locale}.json`;
    this.#dir = posixRelative(plan.root, dir);
    const found = readRecord<Stored>(plan, this.#name);
    const stored = found?.dir === this.#dir ? found : undefined;
    this.#exports = stored?.exports ?? 0;
    this.#texts = new Map(Object.entries(stored?.texts ?? {}));
    this.#imported = new Map(Object.entries(stored?.imported ?? {}));
  }

  get exists(): boolean {
    return this.#exports > 0;
  }

  /** Whether any export has had this key, or with a text, has had that text for it. */
  has(key: string, icu?: string): boolean {
    const history = this.#texts.get(key);
    return !!history && (icu === undefined || Object.values(history).includes(fingerprintOf(icu)));
  }

  textAt(number: number, key: string): string | undefined {
    const entries = Object.entries(this.#texts.get(key) ?? {});
    return entries.findLast(([since]) => Number(since) <= number)?.[1] ?? undefined;
  }

  importedText(key: string): string | undefined {
    return this.#imported.get(key);
  }

  /** The number of the export that a file most likely came from: the latest that shares most texts. */
  exportOf(texts: Map<string, string>): number {
    const changing = [...texts]
      .filter(([key]) => Object.keys(this.#texts.get(key) ?? {}).length)
      .map(([key, icu]) => [key, fingerprintOf(icu)] as const);
    let best = { number: this.#exports, shared: -1 };
    for (let number = this.#exports; number > Math.max(0, this.#exports - MAX_EXPORTS); number--) {
      const shared = changing.filter(([key, print]) => this.textAt(number, key) === print).length;
      if (shared > best.shared) best = { number, shared };
    }
    return best.number;
  }

  recordExport(texts: Map<string, string>): void {
    const number = this.#exports + 1;
    const changes = [...new Set([...this.#texts.keys(), ...texts.keys()])]
      .map((key) => [key, texts.has(key) ? fingerprintOf(texts.get(key)!) : undefined] as const)
      .filter(([key, print]) => print !== this.textAt(number, key));
    if (!changes.length && this.exists) return;
    for (const [key, print = null] of changes) {
      const history = Object.entries<string | null>({ ...this.#texts.get(key), [number]: print });
      this.#texts.set(key, Object.fromEntries(history.slice(-MAX_EXPORTS)));
    }
    this.#exports = number;
    this.save();
  }

  noteImport(key: string, icu: string): void {
    this.#imported.set(key, fingerprintOf(icu));
  }

  save(): void {
    const [texts, imported] = [Object.fromEntries(this.#texts), Object.fromEntries(this.#imported)];
    writeRecord(this.plan, this.#name, {
      dir: this.#dir,
      exports: this.#exports,
      texts,
      imported,
    } satisfies Stored);
  }
}
