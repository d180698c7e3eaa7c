import { resolve } from 'node:path';
import { type Command, textFlag } from '../command.js';
import { diffOf, summaryOf } from '../edit/describe.js';
import { Plan } from '../edit/plan.js';
import { writePlan } from '../edit/write.js';
import { findCatalogs } from '../icu/catalogs.js';
import { findProject, PROJECT_FLAGS } from '../open-project.js';
import { describeImport, planImport, sourceLocaleOf } from './plan.js';

export const importCatalogs: Command = {
  summary: 'Converts ICU JSON to FTL, or brings translations back into the files that exist.',
  operands: 'FOLDER',
  flags: { 'dry-run': { help: 'Show the changes as a diff, and write nothing' }, ...PROJECT_FLAGS },
  notes:
    'FOLDER has a <locale>.json for each locale. It exits with 1 if a message could not be converted.',
  async run(flags, [folder, ...others]) {
    if (!folder || others.length) throw new Error('Name one folder of JSON: ftlkit import FOLDER');
    const catalogs = findCatalogs(resolve(folder));
    if (!catalogs.length) throw new Error(`${resolve(folder)} has no file such as en.json.`);
    const { project } = await findProject(flags);
    const options = project.assemblies['default']!;
    const plan = new Plan(project.root);
    const defaultLocale =
      textFlag(flags, 'default-locale') ??
      sourceLocaleOf(catalogs, options.defaultLocale) ??
      options.defaultLocale;
    const imported = planImport(plan, { catalogs, dir: options.dir!, defaultLocale });

    if (!flags['dry-run']) writePlan(plan);
    console.log(flags['dry-run'] ? diffOf(plan) : summaryOf(plan));
    console.log(describeImport(imported, catalogs));
    return imported.problems.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
};
