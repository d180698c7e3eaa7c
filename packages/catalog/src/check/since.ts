/** Keeps the findings that the changes since a commit may have caused. */

import { realpathSync } from 'node:fs';
import { rootsOf } from '@ftlkit/core/node';
import { type Compiled, posixRelative, type Project } from '@ftlkit/project';
import { differingChunks } from '../history/blobs.js';
import { Repository } from '../history/repository.js';
import { git, repositoryOf } from '../write/git.js';
import type { Finding } from './finding.js';

/** Returns a test for whether the changes since `ref` may have caused a finding. As in a pull request, they count from where the branch left `ref`. */
export function createSinceTest(
  ref: string,
  project: Project,
  compiled: Compiled,
): (finding: Finding) => boolean {
  const top = repositoryOf(realpathSync(project.root));
  const base = top && git(top, ['merge-base', '--end-of-options', ref, 'HEAD'])?.trim();
  if (!top || !base)
    throw new Error(
      `--since names "${ref}", which git does not find in this branch's history. In CI, fetch the whole history.`,
    );

  /** Each changed entry is noted as `locale id`. An entry of the source locale is also noted as `* id`. */
  const changed = new Set<string>();
  for (const [name, { defaultLocale, outlines }] of Object.entries(compiled)) {
    const repository = Repository.around(rootsOf(project.assemblies[name]!), defaultLocale);
    const own = new Set<string>();
    for (const { locale, before, after } of repository?.changedSince(base) ?? [])
      for (const chunks of differingChunks(before, after))
        for (const id of chunks.keys()) own.add(`${locale === defaultLocale ? '*' : locale} ${id}`);
    for (const [locale, entries] of outlines)
      for (const { id, references } of entries)
        if (references.some((each) => own.has(`${locale} ${each}`) || own.has(`* ${each}`)))
          changed.add(`${locale} ${id}`);
    for (const key of own) changed.add(key);
  }
  const list = (...args: string[]): string[] => git(top, args)?.split('\0') ?? [];
  const paths = new Set([
    ...list('diff', '--name-only', '--no-renames', '-z', base),
    ...list('ls-files', '--others', '--exclude-standard', '-z'),
  ]);
  const diff =
    git(top, ['diff', '--unified=0', '--no-color', '--no-ext-diff', base, '--', ':!*.ftl']) ?? '';
  const removedWords = new Set(
    diff
      .match(/^-.*/gm)
      ?.join(' ')
      .match(/\w[\w-]*/g),
  );
  const changedIds = new Set([...changed].map((key) => key.split(' ')[1]));

  return ({ code, file, locale, id: key }) => {
    const id = key?.split('.')[0];
    const isInChangedFile = (): boolean => paths.has(posixRelative(top, realPathOf(file)));
    if (!id) return isInChangedFile();
    if (!locale)
      return (
        changed.has(`* ${id}`) ||
        isInChangedFile() ||
        (code === 'plural-of-text' && changedIds.has(id))
      );
    const lostItsUse = /unused/.test(code) && removedWords.has(id);
    return changed.has(`${locale} ${id}`) || changed.has(`* ${id}`) || lostItsUse;
  };
}

function realPathOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    // The finding is that the file is missing.
    return file;
  }
}
