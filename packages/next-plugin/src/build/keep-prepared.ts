/** In development, keeps the types and the terminal's report current, beside the pages and not ahead of them. */

import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { createQueue } from '@ftlkit/core';
import { watchLocales } from '@ftlkit/project';
import { builtFile } from './built-file.js';
import type { NextProject } from './next-project.js';

/** The edited page gets the cores first. */
const HEAD_START_MS = 500;

export function keepPrepared(project: NextProject): void {
  const enqueue = createQueue();
  let [lastReport, edits] = ['', 0];
  async function prepare(edit: number): Promise<void> {
    if (edit !== edits) return;
    const report = await prepareInProcess(project);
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

/** Compiling every locale takes much memory, which only the end of a process gives back to the system. */
const prepareInProcess = (project: NextProject): Promise<string> =>
  new Promise((resolve) => {
    const { stdin } = execFile(
      process.execPath,
      [builtFile('prepare-process')],
      { maxBuffer: Infinity },
      (error, report) =>
        // Ctrl-C reaches that process too, and is no fault.
        resolve(
          error && !error.signal
            ? `ftlkit: the .ftl files could not be checked. ${error.message}`
            : report,
        ),
    );
    stdin?.on('error', () => {}).end(JSON.stringify(project));
  });
