// The last release, from git. A shallow clone lacks it, and the tests that need it are then skipped.
import { execFileSync, spawnSync } from 'node:child_process';
import { repository } from './files.js';

const COMMIT = 'c1f4b5d';

export const hasRelease =
  spawnSync('git', ['cat-file', '-e', COMMIT], { cwd: repository }).status === 0;

const git = (...args) => execFileSync('git', args, { cwd: repository, encoding: 'utf8' });

/** By their paths below the folder. */
export const releasedFiles = (folder) =>
  Object.fromEntries(
    git('ls-tree', '-r', '-z', '--name-only', `${COMMIT}:${folder}`)
      .split('\0')
      .filter(Boolean)
      .map((name) => [name, git('show', `${COMMIT}:${folder}/${name}`)]),
  );
