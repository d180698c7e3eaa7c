import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from './files.js';
import { localeFoldersOf, type Project } from './project.js';

const POLL_MS = 150;

/** Changes when a file in the folders of locales is added, removed or written. */
export function localesStamp(project: Project): string {
  const hash = createHash('sha1');
  for (const folder of localeFoldersOf(project)) {
    for (const name of listFiles(folder)) {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      hash.update(`${name} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}\n`);
    }
  }
  return hash.digest('hex');
}

/** Calls back after each change in the folders of locales, and returns the function that stops it. */
export const watchLocales = (project: Project, onChange: () => void): (() => void) =>
  watchStamp(() => localesStamp(project), onChange);

/**
 * Calls back whenever `readStamp` gives another result. It polls, which also holds for links,
 * mounted volumes and folders that do not exist yet, and it keeps no process alive.
 */
export function watchStamp(
  readStamp: () => string,
  onChange: () => void,
  interval = POLL_MS,
): () => void {
  let last = stampOrNothing(readStamp);
  let timer: NodeJS.Timeout;
  const poll = (): void => {
    const start = performance.now();
    const stamp = stampOrNothing(readStamp) ?? last;
    // However many files there are, looking at them takes a twentieth of the time at most.
    timer = setTimeout(poll, Math.max(interval, 20 * (performance.now() - start))).unref();
    if (stamp === last) return;
    last = stamp;
    onChange();
  };
  poll();
  return () => clearTimeout(timer);
}

function stampOrNothing(readStamp: () => string): string | undefined {
  try {
    return readStamp();
  } catch {
    // A folder went while it was being listed. The next round sees the result.
    return undefined;
  }
}
