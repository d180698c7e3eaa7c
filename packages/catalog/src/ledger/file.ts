/** The ledger's files, in format 1. `docs/internals/architecture.md` describes it. Users commit them, so this format must keep loading. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../check/finding.js';
import type { Plan } from '../write/plan.js';
import { FOLDER } from '../write/records.js';
import { newlineOf } from '../write/text-file.js';

export interface Line {
  id: string;
  source: string;
  translation: string;
  isMachine: boolean;
}

/** Stands for a source that has changed since, and whose fingerprint is not known. */
export const EARLIER_SOURCE = '0000000000';

const VERSION = 1;
const HEADER = /^# ftlkit ledger, format (\d+)/;
const LINE = /^(-?[a-zA-Z][\w-]*) ([\da-f]{10}) ([\da-f]{10})( machine)?$/;

const folderOf = ({ root }: Plan): string => join(root, FOLDER, 'ledger');
const fileOf = (plan: Plan, assembly: string, locale: string): string =>
  join(folderOf(plan), assembly, `${locale}.txt`);

export const hasLedger = (plan: Plan): boolean => existsSync(folderOf(plan));

/** Where two branches insert at the same place, git keeps both lines, and reading sorts that out. */
export function startLedger(plan: Plan): void {
  const file = join(folderOf(plan), '.gitattributes');
  if (!plan.has(file)) plan.create(file, '*.txt merge=union\n');
}

/** By id. After a merge, an id may have several lines. A line that cannot be read goes into `damage`. */
export function readLines(
  plan: Plan,
  assembly: string,
  locale: string,
  damage: Finding[],
): Map<string, Line[]> {
  const [file, lines] = [fileOf(plan, assembly, locale), new Map<string, Line[]>()];
  if (!plan.has(file)) return lines;
  plan
    .read(file)
    .split(/\r\n|[\r\n]/)
    .forEach((text, at) => {
      if (!text) return;
      const [, id, source = '', translation = '', machine] = LINE.exec(text) ?? [];
      if (id) {
        const line = { id, source, translation, isMachine: !!machine };
        if (!lines.get(id)?.push(line)) lines.set(id, [line]);
        return;
      }
      const version = HEADER.exec(text.trim())?.[1];
      if (Number(version) > VERSION)
        throw new Error(
          `${file} has format ${version}, which a later ftlkit wrote. Update ftlkit.`,
        );
      if (version || !text.trim()) return;
      const message =
        'This line of the ledger cannot be read. Run "ftlkit sync", which writes the file anew.';
      damage.push({
        severity: 'error',
        code: 'damaged-ledger',
        message,
        file,
        line: at + 1,
        column: 1,
        locale,
      });
    });
  return lines;
}

/** An empty line after each keeps changes to neighbours from conflicting, also where `.gitattributes` is not read. */
export function writeLines(plan: Plan, assembly: string, locale: string, lines: Line[]): void {
  const file = fileOf(plan, assembly, locale);
  if (!lines.length && !plan.has(file)) return;
  const rows = lines
    .toSorted((a, b) => Number(a.id > b.id) - Number(a.id < b.id))
    .map(
      ({ id, source, translation, isMachine }) =>
        `${id} ${source} ${translation}${isMachine ? ' machine' : ''}`,
    );
  const newline = plan.has(file) ? newlineOf(plan.read(file)) : '\n';
  const header = `# ftlkit ledger, format ${VERSION}. "ftlkit sync" writes this file.`;
  plan.put(file, [header, ...rows].join(newline + newline) + newline, 'the ledger');
}

/** Records a few translations, and leaves the other lines as they are. */
export function addLines(plan: Plan, assembly: string, locale: string, added: Line[]): void {
  if (!added.length) return;
  const lines = readLines(plan, assembly, locale, []);
  for (const line of added) lines.set(line.id, [line]);
  writeLines(plan, assembly, locale, [...lines.values()].flat());
}
