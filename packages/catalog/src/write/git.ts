/** Tells which files hold work that git could not bring back. */

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { posixRelative } from '@ftlkit/project';
import type { Plan } from './plan.js';
import { isRecordFile } from './records.js';

export function git(cwd: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 1e9 });
  return status === 0 ? stdout : undefined;
}

const committedNames = (folder: string): string[] =>
  git(folder, ['ls-tree', '-r', '-z', '--name-only', 'HEAD'])?.split('\0').filter(Boolean) ?? [];

/** Whether a commit holds any file of this folder. */
export const isInGit = (root: string): boolean => committedNames(root).length > 0;

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/** Every file of the repository that a folder lies in, or `undefined` outside git. */
export function trackedFiles(folder: string): { top: string; files: string[] } | undefined {
  const top = isInGit(folder) && repositoryOf(folder);
  return top ? { top, files: committedNames(top).map((name) => join(top, name)) } : undefined;
}

export type GitState =
  | { kind: 'committed' | 'untracked' | 'outside' }
  | { kind: 'modified'; committedText(): string | undefined };

/** Asks the repository that a file really lies in, which a link or a workspace may make another one. */
export function createGitReader(): (realPath: string) => GitState {
  const known = new Map<string, { committed: Set<string>; modified: Set<string> }>();
  return (realPath) => {
    const top = repositoryOf(dirname(realPath));
    if (!top) return { kind: 'outside' };
    if (!known.has(top)) {
      const committed = new Set(committedNames(top));
      const differing = git(top, ['diff', '--name-only', '--no-renames', '-z', 'HEAD']);
      known.set(top, { committed, modified: new Set(differing?.split('\0') ?? committed) });
    }
    const { committed, modified } = known.get(top)!;
    const name = posixRelative(top, realPath);
    if (!committed.has(name)) return { kind: 'untracked' };
    if (!modified.has(name)) return { kind: 'committed' };
    // The filters give it the line endings that it has when checked out.
    return {
      kind: 'modified',
      committedText: () => git(top, ['cat-file', '--filters', `HEAD:${name}`]),
    };
  };
}

/** The texts that the command itself makes of a file's committed text. They are nobody's work. */
export type OwnOutput = (file: string, committed: string) => string[];

/**
 * The names of the files that the plan edits or moves, and that differ from the last commit. In an
 * app that is in no commit at all, a file that git has never had does not count.
 */
export function uncommittedIn({ changes, root }: Plan, ownOutput: OwnOutput = () => []): string[] {
  const [stateOf, usesGit] = [createGitReader(), isInGit(root)];
  return changes
    .filter(({ file, isNew, text }) => {
      if (isNew || isRecordFile(file, root)) return false;
      // A link that only moves is itself what moves.
      const real =
        text === undefined ? join(realpathSync(dirname(file)), basename(file)) : realpathSync(file);
      const state = stateOf(real);
      if (state.kind !== 'modified') return state.kind !== 'committed' && usesGit;
      const before = state.committedText();
      return before === undefined || !ownOutput(file, before).includes(readFileSync(file, 'utf8'));
    })
    .map(({ file }) => posixRelative(root, file));
}

/** The files under these folders that differ from the last commit, or are in none. */
export const changedIn = (root: string, folders: string[]): string[] =>
  (git(root, ['status', '--porcelain', '-z', '--no-renames', '--', ...folders]) ?? '')
    .split('\0')
    .filter(Boolean)
    .map((line) => line.slice(3));
