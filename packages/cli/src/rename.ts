import { Plan, planRename } from '@ftlkit/catalog';
import { placeOf } from '@ftlkit/core/node';
import type { Command } from './command.js';
import { carryOut, DRY_RUN_FLAG } from './edit/carry-out.js';
import { ASSEMBLY_FLAG, assemblyOf, openProject, PROJECT_FLAGS } from './open-project.js';
import { oneLine } from './terminal.js';
import { refreshTypes } from './types.js';

export const rename: Command = {
  summary:
    'Renames a message or term in every locale, in references, in the code and in the ledger.',
  edits: true,
  operands: 'OLD NEW',
  flags: { ...ASSEMBLY_FLAG, ...DRY_RUN_FLAG, ...PROJECT_FLAGS },
  notes:
    "OLD and NEW may be next-intl's keys, such as Cart.title. It exits with 1 if a call still gets the old id.",
  async run(flags, [from, to, ...others]) {
    if (!from || !to || others.length)
      throw new Error('Name the old and the new id: ftlkit rename OLD NEW');
    const found = await openProject(flags);
    const { project, compiled } = found;
    const plan = new Plan(project.root);
    const leftovers = planRename(plan, project, compiled, assemblyOf(flags, project), [from, to]);
    carryOut(plan, flags);
    if (!flags['dry-run']) refreshTypes(found);
    const lines = leftovers.map((each) =>
      oneLine(`  ${placeOf(each, process.cwd())}  ${each.reason}`),
    );
    if (lines.length) console.log(`\nLeft as it is:\n${lines.join('\n')}`);
    return leftovers.some(({ breaks }) => breaks) ? 1 : 0;
  },
};
