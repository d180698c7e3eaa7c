/** Lets one command at a time edit an app. */

import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 60_000;
const POLL_MS = 50;
/** A lock that is still empty after this long has lost its process between two calls. */
const EMPTY_MS = 1000;

/** It lies outside the app, so that a command which is stopped early leaves nothing there. */
export function lockFileOf(root: string): string {
  const name = createHash('sha1').update(realpathSync(root)).digest('hex').slice(0, 16);
  return join(tmpdir(), `ftlkit-${process.getuid?.() ?? 'user'}-${name}.lock`);
}

/** Whether another process with this id is running. */
export function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Gives the function that releases the lock, or `undefined` if a running command holds it. */
export function tryLock(root: string): (() => void) | undefined {
  const file = lockFileOf(root);
  try {
    writeFileSync(file, `${process.pid}`, { flag: 'wx' });
    return () => rmSync(file, { force: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    if (isHeld(file)) return undefined;
    rmSync(file, { force: true });
    return tryLock(root);
  }
}

function isHeld(file: string): boolean {
  try {
    const owner = Number(readFileSync(file, 'utf8'));
    return owner ? isRunning(owner) : Date.now() - statSync(file).mtimeMs < EMPTY_MS;
  } catch {
    // Its owner has just released it. Another command may be taking it, so the caller tries again.
    return true;
  }
}

export async function lock(root: string, onWait: () => void): Promise<() => void> {
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    const release = tryLock(root);
    if (release) return release;
    if (!waited) onWait();
    await sleep(POLL_MS);
  }
  throw new Error(
    `Another ftlkit command is editing ${root}. Run this again when it has ended. If none is running, delete ${lockFileOf(root)}.`,
  );
}
