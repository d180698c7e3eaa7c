/** Remembers which folders of locales came from ICU JSON, so that `Cart-title` is exported as `Cart.title`. */

import { posixRelative } from '@ftlkit/project';
import type { Plan } from '../write/plan.js';
import { readRecord, writeRecord } from '../write/records.js';

const RECORD = 'imported.json';

const foldersIn = (plan: Plan): string[] =>
  readRecord<{ folders?: string[] }>(plan, RECORD)?.folders ?? [];

export const hasNestedKeys = (plan: Plan, dir: string): boolean =>
  foldersIn(plan).includes(posixRelative(plan.root, dir));

export function recordNestedKeys(plan: Plan, dir: string): void {
  if (!hasNestedKeys(plan, dir))
    writeRecord(plan, RECORD, { folders: [...foldersIn(plan), posixRelative(plan.root, dir)] });
}

/**
 * Earlier releases kept no record, and marked such a catalog only with a heading in its files. This
 * turns that heading into the record, after which the heading may be edited or deleted.
 */
export function upgradeHeading(plan: Plan, dir: string, sourceFiles: string[]): void {
  const isMarked = (file: string): boolean =>
    plan.read(file).includes('### Imported from ICU JSON');
  if (!hasNestedKeys(plan, dir) && sourceFiles.some(isMarked)) recordNestedKeys(plan, dir);
}
