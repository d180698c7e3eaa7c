/**
 * The one writer of users' files. It writes all of a plan or none of it, even if it is killed.
 *
 * It first lists its steps in a journal, and stages each new content beside its file. Only then
 * does it rename the files into place. The journal's name says what the next command has to do if
 * this one dies: `undo` while the files are staged or after a failure, and `finish` from then on.
 */

import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { posixRelative } from '@ftlkit/project';
import { isRunning, lockFileOf } from './lock.js';
import type { Plan } from './plan.js';
import {
  exists,
  hashOf,
  obstacleTo,
  type Put,
  removeCopies,
  removeEmptied,
  type Step,
  take,
  takeBack,
} from './steps.js';

interface Journal {
  pid: number;
  steps: Step[];
}

/** The second place is for an app whose own folder is read-only. */
const journalsOf = (root: string): string[] => [join(root, '.ftlkit-journal'), lockFileOf(root)];

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function writePlan(plan: Plan): void {
  if (!plan.changes.length) return;
  const outdated = plan.outdated().map((file) => posixRelative(plan.root, file));
  if (outdated.length)
    throw new Error(
      `Nothing was changed, because ${outdated.join(', ')} changed while this ran. Run it again.`,
    );
  // The write does not yield, so with a listener Ctrl-C cannot end the process in its middle.
  const ignore = (): void => {};
  for (const signal of SIGNALS) process.on(signal, ignore);
  try {
    write(plan);
  } finally {
    for (const signal of SIGNALS) process.off(signal, ignore);
  }
}

function write(plan: Plan): void {
  const { steps, contents } = stepsOf(plan);
  let journal: string | undefined;
  try {
    journal = openJournal(plan.root, steps);
    for (const step of steps) stage(step, contents);
    renameSync(`${journal}.undo`, `${journal}.finish`);
    for (const step of steps) take(step);
  } catch (cause) {
    if (journal) undo(journal, steps);
    throw new Error(`Nothing was changed: ${(cause as Error).message}`, { cause });
  }
  try {
    finish(journal, steps, plan.root);
  } catch {
    // Every file is in place, and the next command removes the copies that are left.
  }
}

/** Folders come first, and a file is edited where it is before it moves. */
function stepsOf(plan: Plan): { steps: Step[]; contents: Map<Step, Buffer> } {
  const folders = new Set<string>();
  const addFolder = (folder: string): void => {
    if (exists(folder) || folders.has(folder)) return;
    addFolder(dirname(folder));
    folders.add(folder);
  };
  const contents = new Map<Step, Buffer>();
  const steps = plan.changes.flatMap((change, at): Step[] => {
    const { file, destination, isNew, text } = change;
    addFolder(dirname(destination));
    const move: Step[] = isNew || file === destination ? [] : [{ kind: 'move', file, destination }];
    if (text === undefined) return move;
    const real = isNew ? destination : realpathSync(file);
    const copy = join(dirname(real), `.ftlkit-${process.pid}-${at}`);
    const bytes = plan.bytesOf(change);
    const before = isNew ? undefined : hashOf(plan.original(file).bytes);
    const put: Put = {
      kind: 'put',
      file: real,
      staged: `${copy}.new`,
      backup: `${copy}.old`,
      before,
      after: hashOf(bytes),
    };
    contents.set(put, bytes);
    return [put, ...move];
  });
  return {
    steps: [...Array.from(folders, (file): Step => ({ kind: 'folder', file })), ...steps],
    contents,
  };
}

function openJournal(root: string, steps: Step[], [journal, ...others] = journalsOf(root)): string {
  try {
    writeFileSync(
      `${journal}.undo`,
      JSON.stringify({ pid: process.pid, steps } satisfies Journal),
      { flag: 'wx' },
    );
    return journal!;
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (/^(EACCES|EROFS|EPERM)$/.test(code) && others.length)
      return openJournal(root, steps, others);
    if (code !== 'EEXIST') rmSync(`${journal}.undo`, { force: true });
    throw error;
  }
}

function stage(step: Step, contents: Map<Step, Buffer>): void {
  if (step.kind === 'folder') mkdirSync(step.file);
  if (step.kind !== 'put') return;
  writeFileSync(step.staged, contents.get(step)!, { flag: 'wx' });
  if (!step.before) return;
  chmodSync(step.staged, statSync(step.file).mode);
  copyFileSync(step.file, step.backup);
}

function finish(journal: string, steps: Step[], root: string): void {
  for (const step of steps) removeCopies(step);
  for (const step of steps) removeEmptied(step, root);
  rmSync(`${journal}.finish`);
}

/** Returns the files that were edited after they had been written, and are left as they are. */
function undo(journal: string, steps: Step[]): string[] {
  if (exists(`${journal}.finish`)) renameSync(`${journal}.finish`, `${journal}.undo`);
  const left = steps.toReversed().filter((step) => {
    const isUndone = takeBack(step);
    removeCopies(step);
    return !isUndone;
  });
  rmSync(`${journal}.undo`);
  return left.map(({ file }) => file);
}

export const hasJournal = (root: string): boolean =>
  journalsOf(root).some((journal) => exists(`${journal}.undo`) || exists(`${journal}.finish`));

/** Finishes or undoes the write of a command that was killed, and says which. It needs the lock. */
export function recover(root: string): string | undefined {
  for (const journal of journalsOf(root)) {
    const state = ['finish', 'undo'].find((name) => exists(`${journal}.${name}`));
    if (!state) continue;
    const { pid, steps } = readJournal(`${journal}.${state}`);
    // A command with another folder for temporary files has another lock.
    if (pid && isRunning(pid))
      throw new Error(
        `Another ftlkit command is writing to ${root}. Run this again when process ${pid} has ended.`,
      );
    const names = (files: string[]): string =>
      files.map((file) => posixRelative(root, file)).join(', ');
    const obstacles = state === 'finish' ? steps.flatMap((step) => obstacleTo(step) ?? []) : [];
    if (state === 'finish' && !obstacles.length) {
      for (const step of steps) take(step);
      finish(journal, steps, root);
      return 'An earlier command was stopped while it wrote. Its changes are now finished.';
    }
    const left = undo(journal, steps);
    return [
      'An earlier command was stopped while it wrote. Its changes are now undone',
      obstacles.length ? `, because ${names(obstacles)} changed after that.` : '.',
      left.length
        ? ` It had already written ${names(left)}, which you have edited since, so look at what is in there.`
        : '',
    ].join('');
  }
  return undefined;
}

/** A journal that is cut off was being written when its command died, and nothing else had begun. */
function readJournal(file: string): Partial<Journal> & Pick<Journal, 'steps'> {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return { steps: [] };
  }
}
