import { existsSync, readFileSync } from 'node:fs';

export interface Change {
  /** Where the file is now, or for a new one where it will be. */
  file: string;
  destination: string;
  isNew: boolean;
  /** Nothing, if the file only moves. */
  text?: string;
  reasons: Set<string>;
}

/** Changes that are not written yet. A file keeps its present path as its name, even if it moves. */
export class Plan {
  readonly #changes = new Map<string, Change>();

  constructor(readonly root: string) {}

  get changes(): Change[] {
    return [...this.#changes.values()];
  }

  has(file: string): boolean {
    return this.#changes.has(file) || existsSync(file);
  }

  read(file: string): string {
    return this.#changes.get(file)?.text ?? readFileSync(file, 'utf8');
  }

  destinationOf(file: string): string {
    return this.#changes.get(file)?.destination ?? file;
  }

  create(file: string, text: string): void {
    this.#changes.set(file, { file, destination: file, isNew: true, text, reasons: new Set() });
  }

  /** After an empty line, with the file's own line endings. */
  append(file: string, text: string, reason: string): void {
    const before = this.read(file);
    const added = (before.endsWith('\n') ? '\n' : '\n\n') + text;
    this.edit(
      file,
      before + (before.includes('\r\n') ? added.replaceAll('\n', '\r\n') : added),
      reason,
    );
  }

  edit(file: string, text: string, reason: string): void {
    const before = this.read(file);
    if (text === before) return;
    const change = this.#changeOf(file);
    if (change.text === undefined && !readFileSync(file).equals(Buffer.from(before))) {
      throw new Error(`${file} is not UTF-8, so an edit would damage it. Save it as UTF-8.`);
    }
    change.text = text;
    change.reasons.add(reason);
  }

  move(file: string, destination: string): void {
    this.#changeOf(file).destination = destination;
  }

  #changeOf(file: string): Change {
    const change = this.#changes.get(file) ?? {
      file,
      destination: file,
      isNew: false,
      reasons: new Set<string>(),
    };
    this.#changes.set(file, change);
    return change;
  }
}
