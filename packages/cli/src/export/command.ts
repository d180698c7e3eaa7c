import { accessSync, constants } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  COMMENTS_FILE,
  ExportedCatalogs,
  hasLedger,
  openLedgers,
  Plan,
  planExport,
  writePlan,
} from '@ftlkit/catalog';
import { describeLocale } from '@ftlkit/core';
import { placeOf } from '@ftlkit/core/node';
import { compileProject, posixRelative } from '@ftlkit/project';
import { type Command, textFlag } from '../command.js';
import { findProject, PROJECT_FLAGS } from '../open-project.js';
import { count, oneLine, paint } from '../terminal.js';

export const exportCatalogs: Command = {
  summary: 'Writes ICU JSON, for a platform that takes no FTL, or for next-intl.',
  edits: true,
  flags: {
    out: { value: 'FOLDER', help: 'Where to write a <locale>.json for each locale. Required' },
    locale: { value: 'NAME,…', help: 'Write only these locales, and the source locale' },
    missing: {
      help: 'Write only the messages that are not translated yet, or are stale, with their comments',
    },
    comments: { help: `Also write ${COMMENTS_FILE}, which has the messages' comments` },
    force: { help: 'Replace JSON that holds translations which are not imported or committed' },
    ...PROJECT_FLAGS,
  },
  notes: 'What ICU cannot say is listed and left out. "ftlkit import" brings translations back.',
  async run(flags) {
    const out = textFlag(flags, 'out');
    if (!out) throw new Error('Say where to write the JSON: ftlkit export --out FOLDER');
    const locales = textFlag(flags, 'locale')?.split(',');
    const wrong = locales?.find((name) => !describeLocale(name));
    if (wrong !== undefined)
      throw new Error(`--locale takes a language tag such as pt-BR, and "${wrong}" is none.`);
    const { project } = await findProject(flags);
    const plan = new Plan(project.root);
    const keepsBase = isWritable(project.root);
    const ledgers =
      flags['missing'] && hasLedger(plan)
        ? openLedgers(project, compileProject(project))
        : undefined;
    const results = Object.entries(project.assemblies).map(([name, options]) =>
      planExport(new ExportedCatalogs(plan, name, options), {
        folder: join(resolve(out), name === 'default' ? '' : name),
        locales,
        isMissingOnly: !!flags['missing'],
        hasComments: !!(flags['missing'] || flags['comments']),
        ledger: ledgers?.get(name),
        keepsBase,
      }),
    );
    const unsaved = results
      .flatMap((each) => each.unsaved)
      .map((file) => posixRelative(process.cwd(), file));
    if (unsaved.length && !flags['force']) {
      throw new Error(
        `Nothing was changed. These files hold translations that are neither imported nor committed: ${unsaved.join(', ')}. Run "ftlkit import" first, or add --force.`,
      );
    }
    writePlan(plan);

    for (const { id, entry, line, column, problem } of results.flatMap(({ leftOut }) => leftOut)) {
      const place = placeOf({ file: entry.file, line, column }, process.cwd());
      console.warn(
        `${place}: ${paint('yellow', 'warning')}: ${oneLine(`"${id}" is left out. ${problem}.`)}`,
      );
    }
    if (!keepsBase)
      console.warn(
        "The app's folder is read-only, so an import will not know what this export held.",
      );
    const sum = (field: 'messages' | 'files'): number =>
      results.reduce((total, each) => total + each[field], 0);
    console.log(
      oneLine(
        `Wrote ${count(sum('messages'), 'message')} to ${count(sum('files'), 'file')} in ${out}.`,
      ),
    );
    return 0;
  },
};

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
