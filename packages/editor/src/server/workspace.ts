/** The editor's folders, its open files, and the apps that those files belong to. */

import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location, Range } from 'vscode-languageserver';
import { setUnsavedCode, SOURCE_FILE } from '@ftlkit/project';
import { realPathOf } from '../app/paths.js';
import { appRootsIn, foldersAbove, isAppRoot, isInside } from '../app/roots.js';
import { createLocator, savedTextOf, type Span } from '../app/text.js';
import { WatchedApp } from './watched-app.js';

export const isFtl = (file: string): boolean => /\.ftl$/i.test(file);

/** A file's text as the editor has it, or else as it is on disk. */
export class Page {
  readonly #document: TextDocument;
  readonly offsetOf: ReturnType<typeof createLocator>;

  constructor(
    readonly file: string,
    readonly uri: string,
    readonly text: string,
  ) {
    this.#document = TextDocument.create(uri, '', 0, text);
    this.offsetOf = createLocator(text);
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#document.positionAt(start), end: this.#document.positionAt(end) };
  }

  locationOf(span: Span): Location {
    return { uri: this.uri, range: this.rangeOf(span) };
  }

  offsetAt(position: Range['start']): number {
    return this.#document.offsetAt(position);
  }
}

export class Workspace {
  /** By path, the text of each file that is open in the editor. */
  readonly texts = new Map<string, string>();
  readonly #uris = new Map<string, string>();
  readonly #apps = new Map<string, WatchedApp>();
  /** Each as the editor spells it, and without links. */
  #folders: Array<{ given: string; real: string }> = [];

  /** `onChange` is called when files on disk have changed what an app comes to. */
  constructor(readonly onChange: () => void) {}

  setFolders(paths: string[]): void {
    this.#folders = paths.map((given) => ({ given, real: realPathOf(given) }));
    for (const [root, app] of this.#apps) {
      if (this.#contains(root)) continue;
      app.close();
      this.#apps.delete(root);
    }
  }

  /** Returns `undefined` for what is no file, such as a version from git. */
  fileOf(uri: string): string | undefined {
    if (!uri.startsWith('file:')) return undefined;
    const path = fileURLToPath(uri);
    const folder = this.#folders.find(({ given }) => isInside(given, path));
    return folder ? join(folder.real, relative(folder.given, path)) : path;
  }

  uriOf(file: string): string {
    const folder = this.#folders.find(({ real }) => isInside(real, file));
    const path = folder ? join(folder.given, relative(folder.real, file)) : file;
    return this.#uris.get(file) ?? pathToFileURL(path).href;
  }

  /** Notes the editor's text of a file. If `text` is missing, the editor has closed the file. */
  setText(uri: string, text?: string): void {
    const file = this.fileOf(uri);
    if (!file) return;
    if (SOURCE_FILE.test(file)) setUnsavedCode(file, text);
    if (text === undefined) {
      this.texts.delete(file);
      this.#uris.delete(file);
    } else {
      this.texts.set(file, text);
      this.#uris.set(file, uri);
    }
  }

  pageOf(file: string): Page {
    return new Page(file, this.uriOf(file), this.texts.get(file) ?? savedTextOf(file));
  }

  /** The nearest app around a file. An `.ftl` file may also belong to an app beside it, as in a monorepo. */
  async appOf(file: string): Promise<WatchedApp | undefined> {
    const above = foldersAbove(file).filter((folder) => this.#isRoot(folder));
    if (!isFtl(file)) return above[0] ? this.#open(above[0]) : undefined;
    for (const root of above) {
      const watched = await this.#open(root);
      if (watched.app?.holds(file)) return watched;
    }
    const known = [...this.#apps.values()].find(({ app }) => app?.holds(file));
    // An app whose config is broken may well be the file's own, and has something to say.
    const broken = above.map((root) => this.#apps.get(root)!).find(({ app }) => !app);
    return known ?? broken ?? (await this.appsHolding(file))[0];
  }

  /** This runs the config of every app in the workspace, once. */
  async appsHolding(file: string): Promise<WatchedApp[]> {
    const found: WatchedApp[] = [];
    for (const root of new Set(this.#folders.flatMap(({ real }) => appRootsIn(real)))) {
      const watched = await this.#open(root);
      if (watched.app?.holds(file)) found.push(watched);
    }
    return found;
  }

  #contains(path: string): boolean {
    return this.#folders.some(({ real }) => isInside(real, path));
  }

  /** A config is code, so none is run from outside the folders that the user has opened. */
  #isRoot(folder: string): boolean {
    if (!this.#contains(folder)) return false;
    const isWorkspace = this.#folders.some(({ real }) => real === folder);
    return isAppRoot(folder) || (isWorkspace && existsSync(join(folder, 'locales')));
  }

  async #open(root: string): Promise<WatchedApp> {
    if (!this.#apps.has(root))
      this.#apps.set(root, new WatchedApp(root, this.texts, this.onChange));
    const watched = this.#apps.get(root)!;
    await watched.loaded;
    return watched;
  }
}
