/** Keeps an app in step with the disk. It polls, since not every editor reports changes to files. */

import { existsSync } from 'node:fs';
import {
  compileProject,
  declarationsPath,
  localesStamp,
  watchStamp,
  writeDeclarations,
} from '@ftlkit/project';
import { App } from '../app/app.js';
import { readSettings, settingsStamp } from '../app/settings.js';

const POLL_MS = 500;

export class WatchedApp {
  /** While the config is broken, this is the app as it was before. */
  app?: App;
  /** What is wrong with the config. */
  fault?: string;
  /** Settles when the latest reading of the config has ended. */
  loaded: Promise<void>;
  readonly #stops: Array<() => void>;

  constructor(
    readonly root: string,
    readonly unsaved: ReadonlyMap<string, string>,
    readonly onChange: () => void,
  ) {
    this.loaded = this.#load();
    const watch = (stamp: () => string, react: () => void): (() => void) =>
      watchStamp(stamp, react, POLL_MS);
    this.#stops = [
      watch(
        () => settingsStamp(root),
        () => this.reload(),
      ),
    ];
    void this.loaded.then(() => {
      this.#stops.push(
        watch(
          () => (this.app ? localesStamp(this.app.project) : ''),
          () => {
            this.#writeTypes();
            onChange();
          },
        ),
        watch(
          () => this.app?.codeStamp() ?? '',
          () => {
            this.app?.forgetCode();
            // The cure for a broken config may lie in a file that it imports.
            if (this.fault) this.reload();
            else onChange();
          },
        ),
      );
    });
  }

  reload(): void {
    this.loaded = this.loaded.then(() => this.#load());
    void this.loaded.then(this.onChange);
  }

  close(): void {
    void this.loaded.then(() => this.#stops.forEach((stop) => stop()));
  }

  async #load(): Promise<void> {
    try {
      const answer = await readSettings(this.root);
      if ('fault' in answer) throw new Error(answer.fault);
      this.app = new App(answer, this.unsaved);
      this.fault = undefined;
    } catch (error) {
      this.fault = (error as Error).message;
    }
  }

  /** Without this, an id that was just added or renamed would be a type error until the next build. */
  #writeTypes(): void {
    if (!this.app || this.fault) return;
    const { project, isVite } = this.app.settings;
    if (!existsSync(declarationsPath(project.root, isVite))) return;
    try {
      const compiled = compileProject(project, { outline: 'source', abridged: true });
      writeDeclarations(compiled, project.root, { isVite });
    } catch {
      // The findings say what is wrong with the folders, and the old types stay.
    }
  }
}
