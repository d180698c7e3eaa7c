import { requireRust } from './addon.js';
import { npm, run } from './run.js';
import { isStale } from './stale.js';

/** Installs the dependencies if they are missing or out of date. */
export function install() {
  if (!isStale('node_modules/.package-lock.json', ['package-lock.json'])) return;
  requireRust();
  run(...npm(['ci']));
}
