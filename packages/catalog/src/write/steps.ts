/**
 * The steps of a write. Each can be taken or taken back more than once with the same result, and
 * each looks at a file's content first, so that it never replaces what someone has saved since.
 */

import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';

/** The new content waits in `staged`, and the old one in `backup`. A new file has no `before`. */
export interface Put {
  kind: 'put';
  file: string;
  staged: string;
  backup: string;
  before?: string;
  after: string;
}

export interface Move {
  kind: 'move';
  file: string;
  destination: string;
}

/** Folders are made while the files are staged, so only taking this step back does anything. */
interface MakeFolder {
  kind: 'folder';
  file: string;
}

export type Step = Put | Move | MakeFolder;

export const hashOf = (bytes: Buffer): string => createHash('sha1').update(bytes).digest('hex');

export function exists(path: string): boolean {
  try {
    return !!lstatSync(path);
  } catch {
    return false;
  }
}

const contentOf = (file: string): string | undefined => {
  if (!exists(file)) return undefined;
  return lstatSync(file).isFile() ? hashOf(readFileSync(file)) : 'no file';
};

/** The file that is not as a step expects it, if the step is still to be taken. */
export function obstacleTo(step: Step): string | undefined {
  if (step.kind === 'move')
    return exists(step.file) && exists(step.destination) ? step.destination : undefined;
  const isPending = step.kind === 'put' && exists(step.staged);
  return isPending && contentOf(step.file) !== step.before ? step.file : undefined;
}

export function take(step: Step): void {
  const obstacle = obstacleTo(step);
  if (obstacle) {
    const isEdit = step.kind === 'put' && step.before;
    throw new Error(
      isEdit
        ? `${obstacle} was saved meanwhile. Run this again.`
        : `${obstacle} is in the way. Move or delete it.`,
    );
  }
  if (step.kind === 'put' && exists(step.staged)) renameSync(step.staged, step.file);
  if (step.kind === 'move' && exists(step.file)) renameSync(step.file, step.destination);
}

/** Returns false for a file that has been edited since the step wrote it, and is therefore left. */
export function takeBack(step: Step): boolean {
  if (step.kind === 'folder') removeIfEmpty(step.file);
  if (step.kind === 'move' && exists(step.destination) && !exists(step.file))
    renameSync(step.destination, step.file);
  if (step.kind !== 'put' || exists(step.staged)) return true;
  const content = contentOf(step.file);
  if (content !== step.after) return content === step.before || !exists(step.backup);
  // Renaming needs no free space, as writing the old content back would.
  if (!step.before) rmSync(step.file);
  else if (exists(step.backup)) renameSync(step.backup, step.file);
  return true;
}

export function removeCopies(step: Step): void {
  if (step.kind === 'put')
    for (const copy of [step.backup, step.staged]) if (exists(copy)) rmSync(copy);
}

export function removeIfEmpty(folder: string): boolean {
  const isEmpty = exists(folder) && lstatSync(folder).isDirectory() && !readdirSync(folder).length;
  if (isEmpty) rmdirSync(folder);
  return isEmpty;
}

/** Removes the folders that a move has left empty. */
export function removeEmptied(step: Step, root: string): void {
  if (step.kind !== 'move') return;
  for (let folder = dirname(step.file); folder.length > root.length; folder = dirname(folder))
    if (exists(folder) && !removeIfEmpty(folder)) return;
}
