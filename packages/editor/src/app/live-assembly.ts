/** An assembly as the editor has it, with unsaved text. Only the locales whose files change are compiled again. */

import { HistoryCache, Ledger, hasLedger, Plan } from '@ftlkit/catalog';
import {
  compileAssemblySync,
  type CompiledAssembly,
  type CompileOptions,
  planAssemblySync,
  rootsOf,
} from '@ftlkit/core/node';
import { stampOfFiles } from './stamp.js';

export class LiveAssembly {
  /** By locale, its files. */
  files = new Map<string, string[]>();
  #chains = new Map<string, string[]>();
  #compiled?: CompiledAssembly;
  /** By locale, the stamp of its files on disk. */
  #onDisk = new Map<string, string>();
  /** By locale, what its own files and those of its fallbacks were when it was compiled. */
  readonly #inputs = new Map<string, { own: unknown[]; chain: unknown[] }>();
  readonly #history = new Map<string, HistoryCache>();

  constructor(
    readonly root: string,
    readonly name: string,
    readonly options: CompileOptions,
    readonly unsaved: ReadonlyMap<string, string>,
  ) {}

  /** Looks at the disk. It throws if the folder or the default locale is missing. */
  scan(): void {
    const { chains, nativePlan } = planAssemblySync(this.options);
    if (JSON.stringify([...chains]) !== JSON.stringify([...this.#chains])) {
      this.#compiled = undefined;
      this.#inputs.clear();
    }
    this.#chains = chains;
    this.files = new Map(
      nativePlan.scopes.map(({ locale, layers }) => [
        locale,
        layers.flat().map(({ file }) => file),
      ]),
    );
    const onDisk = new Map(
      Array.from(this.files, ([locale, files]) => [locale, stampOfFiles(files)]),
    );
    // New files on disk may come with a new history, as after a switch of branch.
    if ([...onDisk].some(([locale, stamp]) => this.#onDisk.get(locale) !== stamp))
      this.#history.clear();
    this.#onDisk = onDisk;
  }

  localeOf(file: string): string | undefined {
    return [...this.files].find(([, files]) => files.includes(file))?.[0];
  }

  /**
   * Every locale's entries are up to date. So are the bundle and the findings of `wanted`, while
   * those of other locales may still hold older text of their fallbacks.
   */
  current(...wanted: string[]): CompiledAssembly {
    const own = (locale: string): unknown[] => [
      this.#onDisk.get(locale),
      ...this.files.get(locale)!.map((file) => this.unsaved.get(file)),
    ];
    const inputsOf = (locale: string): { own: unknown[]; chain: unknown[] } => ({
      own: own(locale),
      chain: this.#chains.get(locale)!.flatMap(own),
    });
    const outdated = [...this.files.keys()].filter((locale) => {
      const part = wanted.includes(locale) ? 'chain' : 'own';
      const [before, now] = [this.#inputs.get(locale)?.[part], inputsOf(locale)[part]];
      return before?.length !== now.length || now.some((input, at) => input !== before[at]);
    });
    if (!outdated.length) return this.#compiled!;
    const options = { ...this.options, pseudo: false, outline: true, texts: this.unsaved };
    const fresh = compileAssemblySync({ ...options, only: outdated });
    for (const locale of outdated) this.#inputs.set(locale, inputsOf(locale));
    this.#compiled = this.#compiled ? merge(this.#compiled, fresh, outdated) : fresh;
    return this.#compiled;
  }

  /** The ledger of one locale, if the app keeps a ledger. */
  ledgerOf(locale: string): Ledger | undefined {
    const plan = new Plan(this.root);
    const compiled = this.current(locale);
    if (locale === compiled.defaultLocale || !hasLedger(plan)) return undefined;
    if (!this.#history.has(locale)) this.#history.set(locale, new HistoryCache());
    const outlines = new Map(
      [compiled.defaultLocale, locale].map((name) => [name, compiled.outlines.get(name)!]),
    );
    return new Ledger(
      plan,
      this.name,
      { ...compiled, outlines },
      { roots: rootsOf(this.options), cache: this.#history.get(locale) },
    );
  }
}

const merge = (
  old: CompiledAssembly,
  fresh: CompiledAssembly,
  locales: string[],
): CompiledAssembly => ({
  ...fresh,
  bundles: new Map([...old.bundles, ...fresh.bundles]),
  stored: new Map([...old.stored, ...fresh.stored]),
  outlines: new Map([...old.outlines, ...fresh.outlines]),
  diagnostics: [
    ...old.diagnostics.filter(({ locale }) => !locales.includes(locale)),
    ...fresh.diagnostics,
  ],
});
