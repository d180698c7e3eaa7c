// The releases, from git. A shallow clone lacks them, and the tests that need them are then skipped.
import { execFileSync, spawnSync } from 'node:child_process';
import { repository } from './files.js';

export const RELEASES = ['c1f4b5d', '4c33b26'].filter(
  (commit) => spawnSync('git', ['cat-file', '-e', commit], { cwd: repository }).status === 0,
);

const git = (...args) => execFileSync('git', args, { cwd: repository, encoding: 'utf8' });

/** By their paths below the folder. */
export const releasedFiles = (commit, folder) =>
  Object.fromEntries(
    git('ls-tree', '-r', '-z', '--name-only', `${commit}:${folder}`)
      .split('\0')
      .filter(Boolean)
      .map((name) => [name, git('show', `${commit}:${folder}/${name}`)]),
  );
