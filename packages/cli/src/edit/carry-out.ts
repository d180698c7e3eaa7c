import type { Flags } from '../command.js';
import { diffOf, summaryOf } from './describe.js';
import type { Plan } from './plan.js';
import { writePlan } from './write.js';

export const DRY_RUN_FLAG = {
  'dry-run': { help: 'Show the changes as a diff, and write nothing' },
};

/** Writes the plan and lists the changes, or in a dry run shows them. A `refusal` says why it must not be written. */
export function carryOut(plan: Plan, flags: Flags, refusal?: string): void {
  if (flags['dry-run']) {
    const lines = [diffOf(plan), 'Nothing was changed: this was a dry run.', refusal];
    return console.log(lines.filter(Boolean).join('\n'));
  }
  if (refusal) throw new Error(`Nothing was changed. ${refusal}`);
  writePlan(plan);
  console.log(summaryOf(plan));
}
