/** Finds in git history the source that a translation was made from: the source as it stood at the translation's last commit. */

import type { EntryOutline } from '@ftlkit/core/node';
import { chunksOf, differingChunks, fingerprintsOf, hashesOf, readBlobs } from './blobs.js';
import type { Commit, Repository } from './repository.js';

export interface Asked {
  locale: string;
  entry: EntryOutline;
  source: EntryOutline;
}

interface Found {
  asked: Asked;
  commit: Commit;
  /** Its id in that commit. */
  id: string;
}

interface Versions {
  locale: string;
  before: string;
  after: string;
}

/** By locale, and by the id that each had at the point which the walk has reached. */
type Pending = Map<string, Map<string, Asked>>;

/**
 * Returns the source's fingerprint for each translation that is committed, and the number of those
 * whose last commit lies beyond a shallow clone.
 */
export function findMadeFrom(
  repository: Repository,
  all: Asked[],
  onProgress?: (text: string) => void,
): { prints: Map<Asked, string>; cutOff: number } {
  const pending: Pending = new Map();
  for (const asked of all) {
    if (!pending.has(asked.locale)) pending.set(asked.locale, new Map());
    pending.get(asked.locale)!.set(asked.entry.id, asked);
  }
  // What is not committed yet was made from today's source.
  let left = all.length - takeWritten(repository.changedSince('HEAD'), pending).length;
  const found: Found[] = [];
  for (const page of left ? repository.commits() : []) {
    const changes = page.map((commit) =>
      commit.changes.filter(({ locale }) => pending.get(locale)?.size),
    );
    const texts = readBlobs(
      repository.top,
      changes.flat().flatMap(({ before, after }) => [before ?? [], after ?? []].flat()),
    );
    const next = (blob: string | undefined): string => (blob ? texts.next().value! : '');
    for (const [at, commit] of page.entries()) {
      const versions = changes[at]!.map(({ locale, before, after }) => ({
        locale,
        before: next(before),
        after: next(after),
      }));
      for (const [id, asked] of takeWritten(versions, pending)) {
        found.push({ asked, commit, id });
        left--;
      }
      onProgress?.(`Reading the history: ${all.length - left} of ${all.length} translations found`);
      if (!left) break;
    }
    if (!left) break;
  }
  const atFirst = found.filter(({ commit }) => commit.isFirst).length;
  return {
    prints: sourcesAtCommits(repository, found),
    cutOff: atFirst && repository.isShallow ? atFirst : 0,
  };
}

/** Takes out the translations that got today's text in one commit. A move, a new id or a new layout is no new text. */
function takeWritten(files: Versions[], pending: Pending): Array<[id: string, asked: Asked]> {
  return [...new Set(files.map(({ locale }) => locale))].flatMap((locale) => {
    const open = pending.get(locale);
    if (!open?.size) return [];
    const diffs = files
      .filter((file) => file.locale === locale)
      .map(({ before, after }) => differingChunks(before, after));
    const [removed, added] = [0, 1].map(
      (side) => new Map(diffs.flatMap((diff) => [...diff[side]!])),
    ) as [Map<string, string>, Map<string, string>];
    const touched = [...added].filter(([id]) => open.has(id));
    if (!touched.length) return [];
    const printOf = fingerprintsOf([...touched.map(([, chunk]) => chunk), ...removed.values()]);
    const renamed = new Map(
      [...removed]
        .filter(([id]) => !added.has(id) && !open.has(id))
        .map(([id, chunk]) => [printOf(chunk), id]),
    );
    return touched.flatMap(([id, chunk]): Array<[string, Asked]> => {
      const asked = open.get(id)!;
      const { fingerprint } = asked.entry;
      if (printOf(chunk) !== fingerprint || printOf(removed.get(id)) === fingerprint) return [];
      open.delete(id);
      const oldId = !removed.has(id) && renamed.get(fingerprint);
      if (!oldId) return [[id, asked]];
      open.set(oldId, asked);
      renamed.delete(fingerprint);
      return [];
    });
  });
}

function sourcesAtCommits(repository: Repository, found: Found[]): Map<Asked, string> {
  const chunks = new Map<Found, string>();
  function search(pairs: Array<[blob: string, wanted: Found]>): void {
    const byBlob = new Map<string, Found[]>();
    for (const [blob, each] of pairs) if (!byBlob.get(blob)?.push(each)) byBlob.set(blob, [each]);
    const texts = readBlobs(repository.top, [...byBlob.keys()]);
    for (const wanted of byBlob.values()) {
      const entries = chunksOf(texts.next().value!);
      // A copy, since a slice would keep its whole file in memory.
      for (const each of wanted)
        if (entries.has(each.id)) chunks.set(each, Buffer.from(entries.get(each.id)!).toString());
    }
  }

  // Most entries are in the file that they were in.
  const paths = new Map(
    [...new Set(found.map(({ asked }) => asked.source.file))].map((file) => [
      file,
      repository.pathOf(file),
    ]),
  );
  const nameOf = ({ commit, asked }: Found): string =>
    `${commit.hash}:${paths.get(asked.source.file)}`;
  const names = [...new Set(found.map(nameOf))];
  const blobs = new Map(hashesOf(repository.top, names).map((blob, at) => [names[at], blob]));
  search(
    found.flatMap((each) => (blobs.get(nameOf(each)) ? [[blobs.get(nameOf(each))!, each]] : [])),
  );

  const moved = found.filter((each) => !chunks.has(each));
  const trees = new Map(
    [...new Set(moved.map(({ commit }) => commit.hash))].map((hash) => [
      hash,
      repository.sourcesAt(hash),
    ]),
  );
  search(
    moved.flatMap((each) =>
      trees.get(each.commit.hash)!.map((blob): [string, Found] => [blob, each]),
    ),
  );

  const printOf = fingerprintsOf(chunks.values());
  return new Map(
    [...chunks].flatMap(([{ asked }, chunk]) => (printOf(chunk) ? [[asked, printOf(chunk)!]] : [])),
  );
}

/** By fingerprint, the source's entries as they once were, as far as git has them. */
export function findOldSources(repository: Repository, prints: string[]): Map<string, string> {
  const [texts, left] = [new Map<string, string>(), new Set(prints)];
  function look(before: string, after: string): void {
    const chunks = [...differingChunks(before, after)[0]!.values()];
    const printOf = fingerprintsOf(chunks);
    for (const chunk of chunks) if (left.delete(printOf(chunk)!)) texts.set(printOf(chunk)!, chunk);
  }
  const isSource = ({ locale }: { locale: string }): boolean => locale === repository.defaultLocale;
  for (const { before, after } of repository.changedSince('HEAD').filter(isSource))
    look(before, after);
  for (const page of left.size ? repository.commits() : []) {
    const changes = page
      .flatMap((commit) => commit.changes)
      .filter((each) => isSource(each) && each.before);
    const blobs = readBlobs(
      repository.top,
      changes.flatMap(({ before, after }) => [before!, after ?? before!]),
    );
    for (const { after } of changes) {
      const [old, next] = [blobs.next().value!, blobs.next().value!];
      look(old, after ? next : '');
      if (!left.size) return texts;
    }
  }
  return texts;
}
