import { hasEntry, isStale, openLedgers, Plan } from '@ftlkit/catalog';
import { idOfKey } from '@ftlkit/core';
import type { Command } from './command.js';
import { carryOut, DRY_RUN_FLAG } from './edit/carry-out.js';
import {
  ASSEMBLY_FLAG,
  assemblyOf,
  localesOf,
  openProject,
  PROJECT_FLAGS,
} from './open-project.js';
import { count } from './terminal.js';

export const accept: Command = {
  summary: 'Says that a stale or machine-written translation is right.',
  edits: true,
  operands: 'ID…',
  flags: {
    locale: { value: 'NAME,…', help: 'Only in these locales. Default: in all' },
    ...ASSEMBLY_FLAG,
    ...DRY_RUN_FLAG,
    ...PROJECT_FLAGS,
  },
  async run(flags, given) {
    if (!given.length) throw new Error('Name the messages: ftlkit accept ID… [--locale NAME]');
    const { project, compiled } = await openProject(flags);
    const [name, locales, plan] = [
      assemblyOf(flags, project),
      localesOf(flags, compiled),
      new Plan(project.root),
    ];
    const ids = given.map((each) => {
      const id = [each, idOfKey(each), each.split('.')[0]!].find((form) =>
        hasEntry(compiled[name]!, form),
      );
      if (id) return id;
      throw new Error(`There is no message or term "${each}".`);
    });
    const ledger = openLedgers(project, { [name]: compiled[name]! }, { plan }).get(name);
    if (!ledger) throw new Error('This app has no ledger. Run "ftlkit sync" first.');
    const accepted = ledger.translations.filter(
      (each) =>
        ids.includes(each.entry.id) &&
        (locales?.includes(each.locale) ?? true) &&
        (isStale(each) || each.isMachine),
    );
    for (const each of accepted)
      Object.assign(each, { madeFrom: each.source.fingerprint, isMachine: false });
    if (accepted.length) ledger.save();
    carryOut(plan, flags);
    console.log(
      accepted.length
        ? `Accepted ${count(accepted.length, 'translation')}.`
        : 'None of these is stale or machine-written.',
    );
    return 0;
  },
};
