import { join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { normalizeLocale } from '@ftlkit/core';
import { checkVersions } from '@ftlkit/next-plugin';
import { findConfigFile, posixRelative } from '@ftlkit/project';
import type { Command } from '../command.js';
import { pointAssistantsToDocs } from '../edit/agents-file.js';
import { carryOut, DRY_RUN_FLAG } from '../edit/carry-out.js';
import { changedIn, isInGit } from '@ftlkit/catalog';
import { planFirstLedger } from '../edit/ledger.js';
import { ROOT_FLAG, rootOf } from '../open-project.js';
import { oneLine, showProgress } from '../terminal.js';
import { FLUENT_REACT, migrateFluentReact } from './fluent-react/index.js';
import { itemOf, usesOf } from './imports.js';
import { Migration } from './migration.js';
import { migrateNextIntl, NEXT_INTL } from './next-intl/index.js';
import { checkTypes } from './type-check.js';

/** Installing ftlkit changes these, and comes just before. */
const FROM_INSTALL =
  /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|node_modules\/?|ftlkit-[\d.]+\.tgz)$/;

const LIBRARIES = [
  [NEXT_INTL, migrateNextIntl],
  [FLUENT_REACT, migrateFluentReact],
] as const;

export const migrate: Command = {
  summary: 'Moves an app from next-intl or @fluent/react, and lists what is left for you to do.',
  edits: true,
  flags: {
    ...DRY_RUN_FLAG,
    force: { help: 'Go on although there is uncommitted work' },
    from: { value: 'DIR', help: "The folder of the app's catalogs. Default: found for you" },
    dir: { value: 'DIR', help: 'Where to write the .ftl files. Default: locales' },
    'default-locale': { value: 'NAME', help: "The source locale. Default: the routing's" },
    prefix: {
      value: 'MODE',
      help: "always, as-needed or never. Default: the routing's localePrefix",
    },
    ...ROOT_FLAG,
  },
  async run(flags) {
    showProgress('Reading the code');
    const migration = new Migration(rootOf(flags));
    const { root, plan, accounts } = migration;
    const library = LIBRARIES.find(([name]) => (migration.uses = usesOf(name, migration)).length);
    migration.isResumed =
      !!findConfigFile(root, 'fluent.config') &&
      usesOf(/^ftlkit\/compat/, migration).some(({ from }) => from);
    showProgress();
    if (!library && migration.isResumed) {
      console.log('Nothing was changed: this app has been migrated.');
      return 0;
    }
    if (!library)
      throw new Error(
        `No code in ${root} imports next-intl or @fluent/react. For an app with neither, run "ftlkit init".`,
      );
    const manifest = join(root, 'package.json');
    checkVersions(root, plan.has(manifest) ? parse(plan.read(manifest))?.dependencies : {});
    for (const use of migration.uses) accounts.open(itemOf(use));

    // A second run only edits imports, among changes of the first that may not be committed yet.
    const refusal = flags['force'] || migration.isResumed ? undefined : refusalOf(migration);
    if (refusal && !flags['dry-run']) throw new Error(`Nothing was changed. ${refusal}`);
    const report = await library[1](migration, flags);
    const totals = accounts.close();
    const { dir = 'locales', defaultLocale } = migration.config;
    if (defaultLocale) planFirstLedger(plan, resolve(root, dir), normalizeLocale(defaultLocale));
    pointAssistantsToDocs(plan);
    checkTypes(migration);
    carryOut(plan, flags, refusal);
    console.log(['', report, totals, '', differencesOf(migration) + stepsOf(migration)].join('\n'));
    return 0;
  },
};

const differencesOf = ({ differences }: Migration): string =>
  differences.length
    ? `What will differ in this app:\n${differences.map((text) => `  ${oneLine(text)}\n`).join('')}\n`
    : '';

function refusalOf({ root, folders }: Migration): string | undefined {
  if (!isInGit(root))
    return 'The app is not committed to git, so this could not be undone. Commit it first, or add --force.';
  const names = changedIn(root, folders).filter((name) => !FROM_INSTALL.test(name));
  if (!names.length) return undefined;
  return `Commit or stash your work first, or add --force: ${names.slice(0, 5).join(', ')}${names.length > 5 ? ', …' : ''}.`;
}

function stepsOf({ steps, root }: Migration): string {
  const rows = new Set(
    steps.map(({ file, line, text }) => oneLine(`  ${posixRelative(root, file)}:${line}  ${text}`)),
  );
  const left = rows.size
    ? `Left for you to do:\n${[...rows].join('\n')}`
    : 'Nothing is left to do.';
  return `${left}\n\nThe old catalogs are kept.`;
}
