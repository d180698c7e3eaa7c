import { resolve } from 'node:path';
import { type Command, textFlag } from '../command.js';
import { carryOut, DRY_RUN_FLAG, FORCE_FLAG, refusalForUncommitted } from '../edit/carry-out.js';
import { findCatalogs, mergerFor, Plan, planImport, sourceLocaleOf } from '@ftlkit/catalog';
import { describeImport } from '../edit/import-report.js';
import { showProgress } from '../terminal.js';
import { ASSEMBLY_FLAG, assemblyOf, findProject, PROJECT_FLAGS } from '../open-project.js';

export const importCatalogs: Command = {
  summary: 'Converts ICU JSON to FTL, or brings translations back into the files that exist.',
  edits: true,
  operands: 'FOLDER',
  flags: {
    ...DRY_RUN_FLAG,
    ...FORCE_FLAG,
    ...ASSEMBLY_FLAG,
    ...PROJECT_FLAGS,
  },
  notes:
    'FOLDER has a <locale>.json for each locale. It exits with 1 if a message could not be converted.',
  async run(flags, [folder, ...others]) {
    if (!folder || others.length) throw new Error('Name one folder of JSON: ftlkit import FOLDER');
    const catalogs = findCatalogs(resolve(folder));
    if (!catalogs.length) throw new Error(`${resolve(folder)} has no file such as en.json.`);
    const { project } = await findProject(flags);
    const name = assemblyOf(flags, project);
    const options = project.assemblies[name]!;
    const plan = new Plan(project.root);
    const defaultLocale =
      textFlag(flags, 'default-locale') ??
      sourceLocaleOf(catalogs, options.defaultLocale) ??
      options.defaultLocale;
    const imported = planImport(plan, {
      catalogs,
      dir: options.dir!,
      defaultLocale,
      merger: mergerFor(plan, name, { ...options, defaultLocale }),
      onProgress: showProgress,
    });

    carryOut(plan, flags, refusalForUncommitted(plan, flags));
    console.log(describeImport(imported, catalogs));
    return imported.problems.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
};
