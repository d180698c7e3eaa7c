/** One app, as the language server and the TypeScript plugin both see it. */

import { join } from 'node:path';
import { createRuleTest, readSources, RECORDS_FOLDER, type Sources } from '@ftlkit/catalog';
import type { EntryOutline } from '@ftlkit/core/node';
import {
  type Compiled,
  listFiles,
  listSources,
  localeFoldersOf,
  type Project,
} from '@ftlkit/project';
import { LiveAssembly } from './live-assembly.js';
import { isInside } from './roots.js';
import type { Settings } from './settings.js';
import { stampOfFiles } from './stamp.js';

export class App {
  readonly project: Project;
  readonly assemblies: LiveAssembly[];
  /** Whether a rule of `check` is on. */
  readonly runs: (rule: string) => boolean;
  #sources?: Sources;

  /** `unsaved` holds the editor's texts, by path, and may change at any time. */
  constructor(
    readonly settings: Settings,
    readonly unsaved: ReadonlyMap<string, string>,
  ) {
    this.project = settings.project;
    this.runs = createRuleTest(settings.check);
    this.assemblies = Object.entries(this.project.assemblies).map(
      ([name, options]) => new LiveAssembly(this.project.root, name, options, unsaved),
    );
  }

  /** Looks at the `.ftl` files on disk. It throws if a folder or a default locale is missing. */
  scan(): void {
    for (const assembly of this.assemblies) assembly.scan();
  }

  /** Whether a file lies in one of the app's folders of locales. */
  holds(file: string): boolean {
    return localeFoldersOf(this.project).some((folder) => isInside(folder, file));
  }

  /** Every assembly, with all of its locales up to date. */
  compiled(): Compiled {
    return Object.fromEntries(
      this.assemblies.map((each) => [each.name, each.current(...each.files.keys())]),
    );
  }

  /** What the code uses. It is read again after `forgetCode`. */
  get sources(): Sources {
    return (this.#sources ??= readSources(this.project));
  }

  forgetCode(): void {
    this.#sources = undefined;
  }

  /** Changes when the code or the ledger does, on disk. */
  codeStamp(): string {
    const records = join(this.project.root, RECORDS_FOLDER);
    return stampOfFiles([
      ...listSources(this.project.root),
      ...listFiles(records).map((name) => join(records, name)),
    ]);
  }

  /** The source locale's entries that an id of the code may mean, one for each assembly that has it. */
  entriesOf(id: string): Array<{ assembly: LiveAssembly; entry: EntryOutline }> {
    return this.assemblies.flatMap((assembly) => {
      const { outlines, defaultLocale } = assembly.current();
      const entry = outlines.get(defaultLocale)!.findLast((each) => each.id === id.split('.')[0]);
      return entry ? { assembly, entry } : [];
    });
  }
}
