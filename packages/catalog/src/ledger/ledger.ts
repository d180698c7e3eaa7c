/** Knows which source each translation was made from, and whether a machine wrote it. */

import type { CompiledAssembly, EntryOutline } from '@ftlkit/core/node';
import type { Finding } from '../check/finding.js';
import { findMadeFrom, findOldSources } from '../history/made-from.js';
import { Repository } from '../history/repository.js';
import type { Plan } from '../write/plan.js';
import { EARLIER_SOURCE, type Line, readLines, startLedger, writeLines } from './file.js';

export interface Translation {
  locale: string;
  entry: EntryOutline;
  /** Today's entry in the source locale. */
  source: EntryOutline;
  /** The fingerprint of the source that it was made from. */
  madeFrom: string;
  isMachine: boolean;
}

export const isStale = ({ madeFrom, source }: Translation): boolean =>
  madeFrom !== source.fingerprint;

export type Entries = Pick<CompiledAssembly, 'outlines' | 'defaultLocale' | 'diagnostics'>;

interface Options {
  /** The folders of locales, whose history is read. With none, every translation counts as made from today's source. */
  roots: string[];
  onProgress?(text: string): void;
}

export class Ledger {
  readonly translations: Translation[] = [];
  readonly damage: Finding[] = [];
  /** How many translations had no line, and no history that could tell their source. */
  readonly unknown: { count: number; reason?: 'shallow' | 'no-git' } = { count: 0 };
  /** By locale, the lines of entries that do not parse at the moment. */
  readonly #kept = new Map<string, Line[]>();

  constructor(
    readonly plan: Plan,
    readonly assembly: string,
    readonly entries: Entries,
    readonly options: Options,
  ) {
    const { outlines, defaultLocale, diagnostics } = entries;
    const sources = new Map(outlines.get(defaultLocale)!.map((entry) => [entry.id, entry]));
    const broken = new Set(
      diagnostics.filter(({ severity }) => severity === 'error').map(({ id }) => id),
    );
    const unrecorded: Translation[] = [];
    for (const [locale, own] of outlines) {
      if (locale === defaultLocale) continue;
      const lines = readLines(plan, assembly, locale, this.damage);
      for (const entry of own) {
        const source = sources.get(entry.id);
        if (!source) continue;
        const fitting =
          lines.get(entry.id)?.filter(({ translation }) => translation === entry.fingerprint) ?? [];
        const line = fitting.find((each) => each.source === source.fingerprint) ?? fitting[0];
        const isMachine = !!line && fitting.every((each) => each.isMachine);
        const translation = {
          locale,
          entry,
          source,
          madeFrom: line?.source ?? source.fingerprint,
          isMachine,
        };
        this.translations.push(translation);
        if (!line) unrecorded.push(translation);
        lines.delete(entry.id);
      }
      this.#kept.set(
        locale,
        [...lines.values()].flat().filter(({ id }) => broken.has(id)),
      );
    }
    if (unrecorded.length && options.roots.length) this.#askHistory(unrecorded);
  }

  #repository(): Repository | undefined {
    return Repository.around(this.options.roots, this.entries.defaultLocale);
  }

  #askHistory(unrecorded: Translation[]): void {
    const repository = this.#repository();
    if (!repository)
      return void Object.assign(this.unknown, { count: unrecorded.length, reason: 'no-git' });
    const { prints, cutOff } = findMadeFrom(repository, unrecorded, this.options.onProgress);
    for (const each of unrecorded) each.madeFrom = prints.get(each) ?? each.madeFrom;
    if (cutOff) Object.assign(this.unknown, { count: cutOff, reason: 'shallow' });
  }

  /** By fingerprint, the sources that these translations were made from, as far as git has them. */
  oldSources(stale: Translation[]): Map<string, string> {
    const prints = stale
      .map(({ madeFrom }) => madeFrom)
      .filter((print) => print !== EARLIER_SOURCE);
    const repository = prints.length && this.#repository();
    return repository ? findOldSources(repository, prints) : new Map();
  }

  /** Puts the translations, as they are now, into the plan. */
  save(translations = this.translations): void {
    startLedger(this.plan);
    const byLocale = new Map(Array.from(this.#kept, ([locale, kept]) => [locale, [...kept]]));
    for (const { locale, entry, madeFrom, isMachine } of translations) {
      const line = { id: entry.id, source: madeFrom, translation: entry.fingerprint, isMachine };
      if (!byLocale.get(locale)?.push(line)) byLocale.set(locale, [line]);
    }
    for (const [locale, lines] of byLocale) writeLines(this.plan, this.assembly, locale, lines);
  }
}
