/** ftlkit's types are not the library's, and only the app's own TypeScript can tell where that shows. */

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Comment, Span } from 'oxc-parser';
import { Source } from '../edit/source.js';
import { newTypeErrors } from '../edit/type-errors.js';
import type { Migration } from './migration.js';

const UNUSED_DIRECTIVE = 2578;
const UNKNOWN_MODULE = 2307;
const MAX_LISTED = 20;
const DIRECTIVE = '@ts-expect-error';

/** Takes out each `@ts-expect-error` that has lost its error, and lists the errors that are new. */
export function checkTypes(migration: Migration): void {
  const { root, plan } = migration;
  const config = join(root, 'tsconfig.json');
  if (!existsSync(config)) return;
  const edited = new Set(plan.changes.map(({ file }) => file));
  const rank = (file: string): number =>
    plan.read(file).includes(DIRECTIVE) ? 0 : edited.has(file) ? 1 : 2;
  const ranks = new Map(migration.files.map((file) => [file, rank(file)]));
  const { found, isComplete } = newTypeErrors(
    plan,
    migration.files.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!),
  );

  const leaveAtConfig = (text: string): void =>
    migration.leave({ file: config, text: '' }, { start: 0 }, text);
  let listed = 0;
  for (const { file, errors } of found) {
    const text = plan.read(file);
    const source = new Source(file, text);
    for (const { code, start, message } of errors.toSorted((a, b) => b.start - a.start)) {
      const directive = code === UNUSED_DIRECTIVE && directiveAt(source, start);
      if (directive) source.removeStatement(directive);
      else if (code === UNKNOWN_MODULE && text.startsWith('virtual:ftlkit', start + 1))
        migration.leave(
          { file, text },
          { start },
          'run "ftlkit types" once, so that tsc knows this module',
        );
      else if (listed++ < MAX_LISTED)
        migration.leave({ file, text }, { start }, `correct this new type error: ${message}`);
    }
    plan.edit(file, source.edits.toString(), `removed ${DIRECTIVE}`);
  }
  if (listed > MAX_LISTED) leaveAtConfig(`run tsc: ${listed - MAX_LISTED} more errors are new`);
  if (!isComplete)
    leaveAtConfig(
      `not all types could be checked: run tsc, and remove each ${DIRECTIVE} that it calls unused`,
    );
}

/** The comment with its reason, also where that runs on over the next lines. */
function directiveAt({ text, comments }: Source, offset: number): Span | undefined {
  let at = comments.findIndex(({ end }) => offset < end);
  let { start, end } = comments[at] ?? { start: 0, end: 0 };
  if (!text.slice(start, end).includes(DIRECTIVE)) return undefined;
  const goesOn = (next: Comment | undefined): boolean =>
    next?.type === 'Line' &&
    /^\r?\n[ \t]*$/.test(text.slice(end, next.start)) &&
    !/^\s*(@|\w+-(ignore|disable))/.test(next.value);
  while (goesOn(comments[at + 1])) end = comments[++at]!.end;
  if (
    text[start - 1] === '{' &&
    text[end] === '}' &&
    /(^|\n)[ \t]*$/.test(text.slice(Math.max(0, start - 200), start - 1))
  )
    [start, end] = [start - 1, end + 1];
  return { start, end };
}
