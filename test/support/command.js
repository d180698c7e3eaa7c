import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { repository } from './files.js';

export const BIN = join(repository, 'dist/esm/cli/src/bin.js');

/** Runs the built `ftlkit` command. */
export function ftlkit(cwd, args, env = { NO_COLOR: '1' }) {
  const { NO_COLOR: _, FORCE_COLOR: __, ...inherited } = process.env;
  const options = { cwd, encoding: 'utf8', env: { ...inherited, ...env }, maxBuffer: 1e8 };
  return spawnSync(process.execPath, [BIN, ...args], options);
}
