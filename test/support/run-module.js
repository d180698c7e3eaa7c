import { spawnSync } from 'node:child_process';
import { repository } from './files.js';

/** Runs a module in a process of its own, which imports the built package, and parses its output. */
export function runModule(code, { flags = [], args = [], ...options } = {}) {
  const command = [...flags, '--input-type=module', '--eval', code, ...args];
  const result = spawnSync(process.execPath, command, {
    cwd: repository,
    encoding: 'utf8',
    ...options,
  });
  if (result.status !== 0)
    throw new Error(`Ended by ${result.signal ?? result.status}: ${result.stderr}`);
  return JSON.parse(result.stdout);
}
