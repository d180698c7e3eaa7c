import { existsSync, readFileSync } from 'node:fs';
import { SOURCE_FILE } from '@ftlkit/project';
import { decodeFile, encodeFile, type Encoding, looksLikeUtf16, newlineOf } from './text-file.js';

export interface Change {
  /** Where the file is now, or for a new one where it will be. */
  file: string;
  destination: string;
  isNew: boolean;
  /** Missing if the file only moves. */
  text?: string;
  reasons: Set<string>;
}

interface Original {
  bytes: Buffer;
  text: string;
  encoding: Encoding;
}

/** Changes that are not written yet. A file keeps its present path as its name, even if it moves. */
export class Plan {
  readonly #changes = new Map<string, Change>();
  readonly #originals = new Map<string, Original>();

  /** `unsaved` holds an editor's texts, by path. A plan that starts from them is for that editor to apply. */
  constructor(
    readonly root: string,
    readonly unsaved: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** An empty plan that starts from the same files as this one has read. */
  fork(): Plan {
    const plan = new Plan(this.root, this.unsaved);
    for (const [file, original] of this.#originals) plan.#originals.set(file, original);
    return plan;
  }

  get changes(): Change[] {
    return [...this.#changes.values()];
  }

  has(file: string): boolean {
    return this.#changes.has(file) || existsSync(file);
  }

  read(file: string): string {
    const text = this.#changes.get(file)?.text;
    if (text !== undefined) return text;
    const original = this.original(file);
    if (SOURCE_FILE.test(file) && looksLikeUtf16(original.bytes))
      throw new Error(`${file} is UTF-16, which bundlers cannot read. Save it as UTF-8.`);
    return original.text;
  }

  /** The file as it was when the plan first read it. All edits start from that. */
  original(file: string): Original {
    if (!this.#originals.has(file)) {
      const unsaved = this.unsaved.get(file);
      const bytes = unsaved === undefined ? readFileSync(file) : Buffer.from(unsaved);
      this.#originals.set(file, { bytes, ...decodeFile(bytes) });
    }
    return this.#originals.get(file)!;
  }

  /** The files that someone has saved or deleted since the plan read them. */
  outdated(): string[] {
    return [...this.#originals]
      .filter(([file, { bytes }]) => !existsSync(file) || !readFileSync(file).equals(bytes))
      .map(([file]) => file);
  }

  /** What a change writes, in the encoding that its file has. */
  bytesOf({ file, isNew, text = '' }: Change): Buffer {
    return encodeFile(text, isNew ? 'utf-8' : this.original(file).encoding);
  }

  destinationOf(file: string): string {
    return this.#changes.get(file)?.destination ?? file;
  }

  create(file: string, text: string): void {
    this.#changes.set(file, { file, destination: file, isNew: true, text, reasons: new Set() });
  }

  /** Creates the file, or replaces its text. */
  put(file: string, text: string, reason: string): void {
    if (this.has(file)) this.edit(file, text, reason);
    else this.create(file, text);
  }

  /** After an empty line, with the file's own line endings. */
  append(file: string, text: string, reason: string): void {
    const before = this.read(file);
    const added = (/[\r\n]$/.test(before) ? '\n' : '\n\n') + text;
    this.edit(file, before + added.replaceAll('\n', newlineOf(before)), reason);
  }

  edit(file: string, text: string, reason: string): void {
    if (text === this.read(file)) return;
    if (!this.#changes.get(file)?.isNew && this.original(file).encoding === 'other')
      throw new Error(`${file} is not UTF-8, so an edit would damage it. Save it as UTF-8.`);
    const change = this.#changeOf(file);
    change.text = text;
    change.reasons.add(reason);
  }

  move(file: string, destination: string): void {
    this.#changeOf(file).destination = destination;
  }

  #changeOf(file: string): Change {
    if (!this.#changes.has(file))
      this.#changes.set(file, { file, destination: file, isNew: false, reasons: new Set() });
    return this.#changes.get(file)!;
  }
}
