import { SOURCE_FILE } from '@ftlkit/project';
import type { Flags } from '../command.js';
import { diffOf, summaryOf } from './describe.js';
import { type Plan, uncommittedIn, writePlan } from '@ftlkit/catalog';
import { Source } from './source.js';

export const DRY_RUN_FLAG = {
  'dry-run': { help: 'Show the changes as a diff, and write nothing' },
};

export const FORCE_FLAG = { force: { help: 'Change files that hold uncommitted work' } };

/** For a command that deletes or replaces text, which only git could bring back. */
export function refusalForUncommitted(plan: Plan, flags: Flags): string | undefined {
  const names = flags['force'] ? [] : uncommittedIn(plan);
  return names.length
    ? `Commit or stash your work in these files first, or add --force: ${names.join(', ')}.`
    : undefined;
}

/** Writes the plan and lists the changes, or in a dry run shows them. `given` is a reason why it must not be written. */
export function carryOut(plan: Plan, flags: Flags, given?: string): void {
  const refusal = given ?? damageBy(plan);
  if (flags['dry-run']) {
    const lines = [diffOf(plan), 'Nothing was changed: this was a dry run.', refusal];
    return console.log(lines.filter(Boolean).join('\n'));
  }
  if (refusal) throw new Error(`Nothing was changed. ${refusal}`);
  writePlan(plan);
  console.log(summaryOf(plan));
}

function damageBy(plan: Plan): string | undefined {
  const parses = (file: string, text: string): boolean =>
    new Source(file, text).errorAt === undefined;
  const broken = plan.changes.find(
    ({ file, text, isNew }) =>
      !isNew &&
      !!text &&
      SOURCE_FILE.test(file) &&
      !parses(file, text) &&
      parses(file, plan.original(file).text),
  );
  return (
    broken &&
    `${broken.file} would no longer parse, which is a fault in ftlkit. Edit that file by hand, as --dry-run shows, and run this again.`
  );
}
