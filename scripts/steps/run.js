// Runs programs without a shell, so the scripts work the same on Windows.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}

export const succeeds = (command, args, options) =>
  spawnSync(command, args, { cwd: root, stdio: 'ignore', ...options }).status === 0;

/** Ends the script if the program fails. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) fail(`${command} could not be started: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** The script behind an installed package's command. */
export function binOf(packageName, command = packageName) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

export const runNode = (args, options) => run(process.execPath, args, options);

/** The command and arguments that start npm. */
export const npm = (args) =>
  process.env.npm_execpath
    ? [process.execPath, [process.env.npm_execpath, ...args]]
    : ['npm', args];
