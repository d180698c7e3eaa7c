/** Puts finished translations into a plan, and marks them as a machine's. */

import type { EntryOutline } from '@ftlkit/core/node';
import { sourceOfKey } from '../check/finding.js';
import { entriesIn, Resource } from '../entries/resource.js';
import { chunksOf } from '../history/blobs.js';
import { addLines, type Line } from '../ledger/file.js';
import type { Plan } from '../write/plan.js';
import type { Task, Work } from './work.js';

export interface Finished {
  work: Work;
  task: Task;
  entry: EntryOutline;
}

/** It reads each file anew, since a run is long. Returns those that a person has written or changed in the meantime, and are left. */
export function planSave(plan: Plan, finished: Finished[]): Finished[] {
  const overtaken: Finished[] = [];
  for (const file of new Set(finished.map(({ task }) => task.file))) {
    const all = finished
      .filter(({ task }) => task.file === file)
      .toSorted((a, b) => a.task.source.line - b.task.source.line);
    const resource = new Resource(file, plan.has(file) ? plan.read(file) : '');
    const present = chunksOf(resource.text);
    const written = all.filter((each) => {
      const {
        task: {
          source: { id },
          existing,
          keys,
        },
        entry,
      } = each;
      if (existing ? resource.entry(id)?.fingerprint !== existing.fingerprint : present.has(id))
        return void overtaken.push(each);
      if (!existing) resource.add(entry.source);
      else if (!keys) resource.replace(id, entry.source);
      else
        for (const key of entry.keys)
          if (keys.includes(key.id)) resource.setKey(key.id, sourceOfKey({ ...key, entry }));
      return true;
    });
    const text = resource.toString();
    if (written.length) plan.put(file, text, 'translations');
    const joined = written.some(({ task }) => task.keys) ? entriesIn(text) : [];
    const lines = written.map(({ task: { source, keys }, entry }): Line => ({
      id: source.id,
      source: source.fingerprint,
      translation: (keys ? joined.find(({ id }) => id === source.id)! : entry).fingerprint,
      // An entry that is partly a person's must not be renewed unasked.
      isMachine: !keys,
    }));
    addLines(plan, all[0]!.work.assembly, all[0]!.work.locale, lines);
  }
  return overtaken;
}
