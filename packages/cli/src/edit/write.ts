/** Writes a plan: all of it, or none. */

import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { Change, Plan } from './plan.js';

interface Journal {
  undos: Array<() => void>;
  /** The originals of edited files, which are kept until everything is written. */
  backups: string[];
}

export function writePlan({ changes, root }: Plan): void {
  const journal: Journal = { undos: [], backups: [] };
  try {
    for (const change of changes) writeChange(change, journal);
  } catch (cause) {
    for (const undo of journal.undos.toReversed()) undo();
    throw new Error(`Nothing was changed: ${(cause as Error).message}`, { cause });
  }
  for (const backup of journal.backups) rmSync(backup);
  for (const { file, destination } of changes)
    if (file !== destination) removeIfEmpty(dirname(file), root);
}

function writeChange({ file, destination, isNew, text }: Change, journal: Journal): void {
  const made = mkdirSync(dirname(destination), { recursive: true });
  if (made) journal.undos.push(() => rmSync(made, { recursive: true }));
  if (file !== destination) rename(file, destination, journal);
  if (text === undefined) return;
  if (isNew) return create(destination, text, journal);

  // Renaming back needs no free space, as writing back would.
  const target = realpathSync(destination);
  const backup = `${target}.ftlkit-original`;
  rename(target, backup, journal);
  journal.backups.push(backup);
  create(target, text, journal);
  chmodSync(target, statSync(backup).mode);
}

function create(file: string, text: string, { undos }: Journal): void {
  requireFree(file);
  undos.push(() => rmSync(file, { force: true }));
  writeFileSync(file, text, { flag: 'wx' });
}

function rename(from: string, to: string, { undos }: Journal): void {
  requireFree(to);
  renameSync(from, to);
  undos.push(() => renameSync(to, from));
}

function requireFree(file: string): void {
  if (lstatSync(file, { throwIfNoEntry: false }))
    throw new Error(`${file} is in the way. Move or delete it.`);
}

function removeIfEmpty(folder: string, root: string): void {
  if (folder === root || !lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  if (readdirSync(folder).length) return;
  rmdirSync(folder);
  removeIfEmpty(dirname(folder), root);
}
