/** What a locale needs from a machine, and what is known that helps with it. */

import { createIdMatcher, describeLocale } from '@ftlkit/core';
import {
  type CompiledAssembly,
  type EntryOutline,
  fallbackChain,
  planAssemblySync,
  withResourceIds,
} from '@ftlkit/core/node';
import type { Project } from '@ftlkit/project';
import { brokenIds, realLocales, untranslatedKeys } from '../entries/coverage.js';
import { fileFor } from '../entries/placement.js';
import { isStale, type Ledger } from '../ledger/ledger.js';

export interface Task {
  source: EntryOutline;
  /** Where the translation goes. */
  file: string;
  /** The translation that it replaces or adds to. */
  existing?: EntryOutline;
  /** Set if only these values and attributes are to be added to a person's entry. */
  keys?: string[];
}

export interface Work {
  assembly: string;
  locale: string;
  defaultLocale: string;
  tasks: Task[];
  /** By id, the source's entries, and the locale's own or inherited ones. New translations are added. */
  sources: Map<string, EntryOutline>;
  translations: Map<string, EntryOutline>;
  /** Whether an entry's text may be sent, as context too. */
  maySend(id: string): boolean;
  /** The ids whose translation is stale, and so no good example. */
  stale: Set<string>;
  /** The ids for which the model has so far repeated the source, and those that it has changed. */
  tally: { repeated: Set<string>; translated: Set<string> };
  skipped: { byPerson: number; private: number; broken: number };
}

export interface WorkOptions {
  /** All the locales of this run. */
  locales: string[];
  replacesPersons: boolean;
  sendsPrivate: boolean;
}

export function findWork(
  project: Project,
  name: string,
  given: CompiledAssembly,
  ledger: Ledger,
  locale: string,
  options: WorkOptions,
): Work {
  const settings = project.assemblies[name]!;
  const { defaultLocale } = given;
  const chain = fallbackChain(
    locale,
    [...new Set([...realLocales(given), ...options.locales])],
    defaultLocale,
    settings.fallbacks,
  );
  const outlines = new Map([
    ...options.locales.map((each): [string, EntryOutline[]] => [each, []]),
    ...given.outlines,
  ]);
  const assembly = { ...given, outlines, chains: new Map([[locale, chain]]) };
  const kindred = chain.filter(
    (each) => describeLocale(each)?.language === describeLocale(locale)?.language,
  );
  const byId = (locales: string[]): Map<string, EntryOutline> =>
    new Map(
      locales
        .toReversed()
        .flatMap((each) => outlines.get(each)!)
        .map((entry) => [entry.id, entry]),
    );
  const [sources, own, translations] = [byId([defaultLocale]), byId([locale]), byId(kindred)];

  // A regional locale inherits what this run gives its parent.
  const hasParentInRun = kindred.some(
    (each) => each !== locale && options.locales.includes(each) && locale.startsWith(`${each}-`),
  );
  const missing = new Map<string, string[]>();
  for (const { id, entry } of hasParentInRun ? [] : untranslatedKeys(assembly, locale))
    missing.set(entry.id, [...(missing.get(entry.id) ?? []), id]);
  const stale = new Map(
    ledger.translations
      .filter((each) => each.locale === locale && isStale(each))
      .map((each) => [each.entry.id, each]),
  );
  const isPrivate = createIdMatcher(withResourceIds(project.client, given, settings).exclude);
  const broken = new Set(
    [locale, defaultLocale].flatMap((each) =>
      Array.from(brokenIds(given, each), (id) => id?.split('.')[0]),
    ),
  );
  const ownFile = planAssemblySync(settings).nativePlan.scopes.find(
    (scope) => scope.locale === locale,
  )?.layers[0]?.[0]?.file;

  const work: Work = {
    assembly: name,
    locale,
    defaultLocale,
    tasks: [],
    sources,
    translations,
    maySend: (id) =>
      options.sendsPrivate ||
      !(isPrivate(id) || sources.get(id)?.keys.some((key) => isPrivate(key.id))),
    stale: new Set(stale.keys()),
    tally: { repeated: new Set(), translated: new Set() },
    skipped: { byPerson: 0, private: 0, broken: 0 },
  };
  for (const [id, source] of sources) {
    const existing = own.get(id);
    const isMissing = id.startsWith('-')
      ? !hasParentInRun && !translations.has(id)
      : missing.has(id);
    const isRenewed = stale.has(id) && (stale.get(id)!.isMachine || options.replacesPersons);
    if (stale.has(id) && !isRenewed) work.skipped.byPerson++;
    // Adding to a stale entry would make it look current.
    if (stale.has(id) ? !isRenewed : !isMissing) continue;
    if (broken.has(id)) work.skipped.broken++;
    else if (!work.maySend(id)) work.skipped.private++;
    else
      work.tasks.push({
        source,
        existing,
        file: existing?.file ?? fileFor(settings.dir!, locale, ownFile, source.file),
        keys: existing && !isRenewed ? missing.get(id) : undefined,
      });
  }
  return work;
}
