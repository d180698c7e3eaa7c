/** Tells which of a plan's files hold work that git could not bring back. */

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posixRelative } from '@ftlkit/project';
import type { Plan } from './plan.js';

function git(root: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  return status === 0 ? stdout : undefined;
}

const committedNames = (root: string): string[] =>
  git(root, ['ls-tree', '-r', '-z', '--name-only', 'HEAD'])?.split('\0').filter(Boolean) ?? [];

/** Whether a commit holds any file of this folder. */
export const isInGit = (root: string): boolean => committedNames(root).length > 0;

/** The texts that the command itself makes of a file's committed text. They are nobody's work. */
export type OwnOutput = (file: string, committed: string) => string[];

/** The names of the files that the plan edits or moves, and that differ from the last commit. */
export function uncommittedIn({ changes, root }: Plan, ownOutput: OwnOutput = () => []): string[] {
  const committed = new Set(committedNames(root));
  const differing = git(root, ['diff', '--name-only', '--no-renames', '--relative', '-z', 'HEAD']);
  const modified = new Set(differing?.split('\0') ?? committed);

  const holdsWork = (file: string): boolean => {
    const name = posixRelative(root, file);
    if (!committed.has(name)) return true;
    if (!modified.has(name)) return false;
    // The filters give it the line endings that it has when checked out.
    const before = git(root, ['cat-file', '--filters', `HEAD:./${name}`]);
    return before === undefined || !ownOutput(file, before).includes(readFileSync(file, 'utf8'));
  };
  return changes
    .filter(({ file, isNew }) => !isNew && holdsWork(file))
    .map(({ file }) => posixRelative(root, file));
}

/** The files under these folders that differ from the last commit, or are in none. */
export const changedIn = (root: string, folders: string[]): string[] =>
  (git(root, ['status', '--porcelain', '-z', '--no-renames', '--', ...folders]) ?? '')
    .split('\0')
    .filter(Boolean)
    .map((line) => line.slice(3));
