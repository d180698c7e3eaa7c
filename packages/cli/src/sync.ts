import { isStale, openLedgers, Plan } from '@ftlkit/catalog';
import { placeOf } from '@ftlkit/core/node';
import type { Command } from './command.js';
import { carryOut, DRY_RUN_FLAG } from './edit/carry-out.js';
import { describeUnknown } from './edit/ledger.js';
import { openProject, PROJECT_FLAGS } from './open-project.js';
import { count, oneLine, showProgress } from './terminal.js';

export const sync: Command = {
  summary:
    'Starts or updates the ledger, which records the source that each translation was made from.',
  edits: true,
  flags: { ...DRY_RUN_FLAG, ...PROJECT_FLAGS },
  notes:
    'It reads git history for the translations that are new or changed. Commit the folder .ftlkit.',
  async run(flags) {
    const { project, compiled } = await openProject(flags);
    const plan = new Plan(project.root);
    const ledgers = openLedgers(project, compiled, {
      plan,
      starts: true,
      onProgress: showProgress,
    });
    showProgress();
    for (const ledger of ledgers.values()) ledger.save();
    carryOut(plan, flags);

    for (const place of [...ledgers.values()].flatMap(({ damage }) => damage))
      console.warn(
        oneLine(`${placeOf(place, process.cwd())}: This line could not be read, and is left out.`),
      );
    for (const line of describeUnknown(ledgers)) console.warn(line);
    const translations = [...ledgers.values()].flatMap((ledger) => ledger.translations);
    const stale = translations.filter(isStale).length;
    console.log(
      `The ledger has ${count(translations.length, 'translation')}, of which ${stale.toLocaleString('en')} ${stale === 1 ? 'is' : 'are'} stale.${stale ? ' "ftlkit check" lists them.' : ''}`,
    );
    return 0;
  },
};
