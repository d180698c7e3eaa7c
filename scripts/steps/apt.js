import { run, succeeds } from './run.js';

/** False where there is no apt. */
export function installWithApt(packages) {
  if (!succeeds('apt-get', ['--version'])) return false;
  const asRoot = process.getuid() === 0 ? [] : ['sudo'];
  for (const args of [['update'], ['install', '--yes', ...packages]]) {
    const [command, ...rest] = [...asRoot, 'apt-get', '-qq', ...args];
    run(command, rest);
  }
  return true;
}
