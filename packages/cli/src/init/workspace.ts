import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { columns } from '../terminal.js';

/** Changes an app's files, and keeps account of it. */
export class Workspace {
  readonly #done: string[][] = [];
  readonly #left: string[][] = [];

  constructor(readonly root: string) {}

  create(file: string, text: string): void {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    this.#done.push(['created', this.#name(file)]);
  }

  /** Whether the file now holds `sign`, which marks the edit as made. */
  edit(file: string, sign: string, change: (text: string) => string | undefined): boolean {
    if (!existsSync(file)) return false;
    const text = readFileSync(file, 'utf8');
    if (text.includes(sign)) return true;
    const changed = change(text);
    if (changed === undefined) return false;
    writeFileSync(file, changed);
    this.#done.push(['edited', `${this.#name(file)}: added ${sign}`]);
    return true;
  }

  move(from: string, to: string): void {
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
    this.#done.push(['moved', `${this.#name(from)} to ${this.#name(to)}`]);
  }

  /** For what Next generates, and will generate again. */
  discardBuilt(folder: string): void {
    if (!existsSync(folder)) return;
    rmSync(folder, { recursive: true });
    this.#done.push(['cleared', `${this.#name(folder)}, which Next writes anew`]);
  }

  /** Notes a step that only the user can take safely. */
  leave(file: string, step: string): void {
    this.#left.push([this.#name(file), step]);
  }

  report(pages: string): string {
    const done = this.#done.length ? columns(this.#done) : 'Nothing was changed.';
    return this.#left.length
      ? `${done}\n\nLeft for you to do:\n${columns(this.#left)}`
      : `${done}\n\nIn the page in ${this.#name(pages)}, show a message with <Ftl id="hello-world" /> from 'ftlkit/react'. To add a language, add its folder to locales.`;
  }

  #name(file: string): string {
    return relative(this.root, file);
  }
}
