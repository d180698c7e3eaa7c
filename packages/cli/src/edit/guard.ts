/** Runs a command with the app to itself, and after whatever write an earlier command left open. */

import { hasJournal, lock, recover, tryLock } from '@ftlkit/catalog';
import { printable } from '../terminal.js';

/** A command that only reads does not wait for one that edits. */
export async function guarded<Result>(
  root: string,
  edits: boolean,
  run: () => Promise<Result> | Result,
): Promise<Result> {
  const sayWaiting = (): void => console.warn('Waiting for another ftlkit command in this app.');
  const release = edits ? await lock(root, sayWaiting) : hasJournal(root) && tryLock(root);
  if (!release) return run();
  try {
    const outcome = recover(root);
    if (outcome) console.warn(printable(outcome));
    if (edits) return await run();
  } finally {
    release();
  }
  return run();
}
