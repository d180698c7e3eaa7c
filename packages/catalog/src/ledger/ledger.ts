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

/** What git has answered, for a caller that opens the ledger again and again while history stays as it is. */
export class HistoryCache {
  /** By locale, id and fingerprint of a translation. It is filled by the first ledger that is opened. */
  madeFrom?: Map<string, string>;
  /** By fingerprint. The value is `undefined` for a source that git does not have. */
  readonly sources = new Map<string, string | undefined>();
}

const cacheKey = ({ locale, entry }: Pick<Translation, 'locale' | 'entry'>): string =>
  `${locale} ${entry.id} ${entry.fingerprint}`;

interface Options {
  /** The folders of locales, whose history is read. With none, every translation counts as made from today's source. */
  roots: string[];
  onProgress?(text: string): void;
  cache?: HistoryCache;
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
    const { roots, cache = new HistoryCache() } = options;
    cache.madeFrom ??= unrecorded.length && roots.length ? this.#askHistory(unrecorded) : new Map();
    for (const each of unrecorded)
      each.madeFrom = cache.madeFrom.get(cacheKey(each)) ?? each.madeFrom;
  }

  #repository(): Repository | undefined {
    return Repository.around(this.options.roots, this.entries.defaultLocale);
  }

  #askHistory(unrecorded: Translation[]): Map<string, string> {
    const repository = this.#repository();
    if (!repository) {
      Object.assign(this.unknown, { count: unrecorded.length, reason: 'no-git' });
      return new Map();
    }
    const { prints, cutOff } = findMadeFrom(repository, unrecorded, this.options.onProgress);
    if (cutOff) Object.assign(this.unknown, { count: cutOff, reason: 'shallow' });
    return new Map(Array.from(prints, ([asked, print]) => [cacheKey(asked), print]));
  }

  /** By fingerprint, the sources that these translations were made from, as far as git has them. */
  oldSources(stale: Translation[]): ReadonlyMap<string, string | undefined> {
    const { sources } = this.options.cache ?? new HistoryCache();
    const prints = stale
      .map(({ madeFrom }) => madeFrom)
      .filter((print) => print !== EARLIER_SOURCE && !sources.has(print));
    const repository = prints.length ? this.#repository() : undefined;
    const found = repository && findOldSources(repository, prints);
    for (const print of prints) sources.set(print, found?.get(print));
    return sources;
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
