// Linux starts a new process's `maxRSS` at its parent's, so there the peak is read from /proc.
import { readFileSync, writeFileSync } from 'node:fs';

const isLinux = process.platform === 'linux';

/** For code that runs in a process of its own. */
export const IMPORT_PEAK_MEMORY = `import { peakMemory, resetPeakMemory } from ${JSON.stringify(import.meta.url)};`;

/** The most that this process has held, in MB. */
export function peakMemory() {
  if (!isLinux) return process.resourceUsage().maxRSS / 1024;
  return /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1] / 1024;
}

/** Lowers the peak to what the process holds now, where the system allows it, and returns it. */
export function resetPeakMemory() {
  if (isLinux) writeFileSync('/proc/self/clear_refs', '5');
  return peakMemory();
}
