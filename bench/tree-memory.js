// The memory of a process and all that it has started, in MB. It reads /proc, so it needs Linux.
import { readdirSync, readFileSync } from 'node:fs';

export function treeMemory(pid) {
  try {
    const own = /^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1] / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').match(/\d+/g) ?? [],
    );
    return children.reduce((sum, child) => sum + treeMemory(child), own);
  } catch {
    // It has just ended.
    return 0;
  }
}
