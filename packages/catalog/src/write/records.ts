/** What ftlkit remembers of an app between commands. It lies in `.ftlkit`, and is meant to be committed. */

import { join, sep } from 'node:path';
import type { Plan } from './plan.js';

export const FOLDER = '.ftlkit';
const VERSION = 1;

export const isRecordFile = (file: string, root: string): boolean =>
  file.startsWith(join(root, FOLDER) + sep);

export function readRecord<Fields>(plan: Plan, name: string): Fields | undefined {
  const file = join(plan.root, FOLDER, name);
  if (!plan.has(file)) return undefined;
  let record: { version?: unknown } | null;
  try {
    record = JSON.parse(plan.read(file).replace(/^\ufeff/, ''));
  } catch (cause) {
    throw new Error(`${file} is damaged, perhaps by a merge. Restore it from git, or delete it.`, {
      cause,
    });
  }
  if (record?.version === VERSION) return record as Fields;
  throw new Error(
    `${file} does not have format version ${VERSION}. Update ftlkit, or delete the file.`,
  );
}

/** Each entry of an object gets a line of its own, so that two branches seldom conflict. */
export function writeRecord(plan: Plan, name: string, fields: object): void {
  const json = JSON.stringify;
  const valueOf = (value: unknown): string => {
    if (typeof value !== 'object' || Array.isArray(value)) return json(value);
    const lines = Object.entries(value!).map(
      ([key, inner]) => `\n    ${json(key)}: ${json(inner)}`,
    );
    return `{${lines.join(',')}\n  }`;
  };
  const lines = Object.entries({ version: VERSION, ...fields }).map(
    ([key, value]) => `  ${json(key)}: ${valueOf(value)}`,
  );
  plan.put(join(plan.root, FOLDER, name), `{\n${lines.join(',\n')}\n}\n`, "ftlkit's record");
}
