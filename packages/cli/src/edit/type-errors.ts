/** Asks the app's own TypeScript which errors a plan would bring. */

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plan } from '@ftlkit/catalog';
import { SOURCE_FILE } from '@ftlkit/project';
import { showProgress } from '../terminal.js';
import type { Checked, Job } from './type-check-process.js';

const TIME_LIMIT_MS = 90_000;

export function canCheckTypes(root: string): boolean {
  const config = join(root, 'tsconfig.json');
  try {
    return existsSync(config) && !!createRequire(config).resolve('typescript');
  } catch {
    return false;
  }
}

/** `files` are checked in their order until time runs out. `more` are texts that the plan does not have. */
export function newTypeErrors(
  plan: Plan,
  files: string[],
  more: Job['texts'] = {},
): { found: Checked[]; isComplete: boolean } {
  const edited = plan.changes.flatMap(({ file, text }) =>
    text !== undefined && SOURCE_FILE.test(file) ? [[file, text]] : [],
  );
  const job: Job = {
    config: join(plan.root, 'tsconfig.json'),
    texts: { ...Object.fromEntries(edited), ...more },
    files,
  };
  showProgress('Checking the types');
  // In a process of its own, a large app can run out of time or memory and still be edited.
  const { stdout, status } = spawnSync(
    process.execPath,
    [fileURLToPath(new URL('type-check-process.js', import.meta.url))],
    {
      input: JSON.stringify(job),
      encoding: 'utf8',
      timeout: TIME_LIMIT_MS,
      maxBuffer: Infinity,
    },
  );
  showProgress();
  return {
    found: (stdout ?? '')
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line)),
    isComplete: status === 0,
  };
}
