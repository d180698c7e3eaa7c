import { Plan, planPrune } from '@ftlkit/catalog';
import type { Command } from './command.js';
import { carryOut, DRY_RUN_FLAG, FORCE_FLAG, refusalForUncommitted } from './edit/carry-out.js';
import { openProject, PROJECT_FLAGS } from './open-project.js';
import { count, namesOf, oneLine } from './terminal.js';
import { refreshTypes } from './types.js';

export const prune: Command = {
  summary:
    'Deletes the messages that are certainly unused, and the translations whose source is gone.',
  edits: true,
  flags: {
    'probably-unused': { help: 'Also delete what is only probably unused' },
    ...DRY_RUN_FLAG,
    ...FORCE_FLAG,
    ...PROJECT_FLAGS,
  },
  async run(flags) {
    const found = await openProject(flags);
    const plan = new Plan(found.project.root);
    const { unused, obsolete, kept } = planPrune(
      plan,
      found.project,
      found.compiled,
      !!flags['probably-unused'],
    );
    carryOut(plan, flags, refusalForUncommitted(plan, flags));
    if (!flags['dry-run']) refreshTypes(found);
    console.log(
      `\n${count(obsolete, 'obsolete translation')} and ${count(unused.length, 'unused message')}${unused.length ? `: ${namesOf(unused)}` : ''}.`,
    );
    for (const { ids, reason } of kept)
      console.log(
        oneLine(
          `Kept ${count(ids.length, 'probably unused message')}, since ${reason}: ${namesOf(ids)}. --probably-unused deletes them.`,
        ),
      );
    return 0;
  },
};
