/** In development, keeps the types and the terminal's report current, beside the pages and not ahead of them. */

import { setTimeout as sleep } from 'node:timers/promises';
import { createQueue, type Diagnostic } from '@ftlkit/core';
import { describeDiagnostics } from '@ftlkit/core/node';
import { prepareProjectAsync, watchLocales } from '@ftlkit/project';
import type { NextProject } from './next-project.js';

/** The edited page gets the cores first. */
const HEAD_START_MS = 500;

export function keepPrepared(project: NextProject): void {
  const enqueue = createQueue();
  let [lastReport, edits] = ['', 0];
  const describe = (found: Diagnostic[]): string =>
    found.length ? describeDiagnostics(found, project.root) : '';
  async function prepare(edit: number): Promise<void> {
    if (edit !== edits) return;
    const report = await prepareProjectAsync(project).then(
      describe,
      (error: Error) => `ftlkit: ${error.message}`,
    );
    if (report && report !== lastReport) console.warn(report);
    lastReport = report;
  }
  void enqueue(() => prepare(edits));
  watchLocales(project, async () => {
    const edit = ++edits;
    await sleep(HEAD_START_MS, undefined, { ref: false });
    await enqueue(() => prepare(edit));
  });
}
