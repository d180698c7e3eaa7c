import { posixRelative } from '@ftlkit/project';
import type { Command } from '../command.js';
import { pointAssistantsToDocs } from '../edit/agents-file.js';
import { carryOut, DRY_RUN_FLAG } from '../edit/carry-out.js';
import { changedIn, isInGit } from '@ftlkit/catalog';
import { ROOT_FLAG, rootOf } from '../open-project.js';
import { printable, showProgress } from '../terminal.js';
import { migrateFluentReact } from './fluent-react.js';
import { Migration } from './migration.js';
import { migrateNextIntl } from './next-intl/index.js';
import { checkTypes } from './type-check.js';

/** Installing ftlkit changes these, and comes just before. */
const FROM_INSTALL =
  /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?|node_modules\/?|ftlkit-[\d.]+\.tgz)$/;

export const migrate: Command = {
  summary: 'Moves an app from next-intl or @fluent/react, and lists what is left for you to do.',
  edits: true,
  flags: {
    ...DRY_RUN_FLAG,
    force: { help: 'Go on although there is uncommitted work' },
    from: { value: 'DIR', help: "The folder of the app's catalogs. Default: found for you" },
    dir: { value: 'DIR', help: 'Where to write the .ftl files. Default: locales' },
    'default-locale': { value: 'NAME', help: "The source locale. Default: the routing's" },
    ...ROOT_FLAG,
  },
  run(flags) {
    showProgress('Reading the code');
    const migration = new Migration(rootOf(flags));
    showProgress();
    const uses = (sign: RegExp): boolean =>
      migration.files.some((file) => sign.test(migration.plan.read(file)));
    if (
      uses(/['"]ftlkit\/compat\//) &&
      !uses(
        /['"]next-intl\/plugin['"]|import \{[^}]*\b(useTranslations|Localized)\b[^}]*\} from ['"](next-intl|@fluent\/react)['"]/,
      )
    ) {
      console.log('Nothing was changed: this app has been migrated.');
      return 0;
    }
    const run = uses(/['"]next-intl[/'"]/)
      ? migrateNextIntl
      : uses(/['"]@fluent\/react['"]/) && migrateFluentReact;
    if (!run)
      throw new Error(
        `No code in ${migration.root} imports next-intl or @fluent/react. For an app with neither, run "ftlkit init".`,
      );

    const refusal = flags['force'] ? undefined : refusalOf(migration);
    // Before the long work.
    if (refusal && !flags['dry-run']) throw new Error(`Nothing was changed. ${refusal}`);
    const report = run(migration, flags);
    pointAssistantsToDocs(migration.plan);
    checkTypes(migration);
    carryOut(migration.plan, flags, refusal);
    console.log(`\n${report}\n\n${stepsOf(migration)}`);
    return 0;
  },
};

function refusalOf({ root, folders }: Migration): string | undefined {
  if (!isInGit(root))
    return 'The app is not committed to git, so this could not be undone. Commit it first, or add --force.';
  const names = changedIn(root, folders).filter((name) => !FROM_INSTALL.test(name));
  if (!names.length) return undefined;
  return `Commit or stash your work first, or add --force: ${names.slice(0, 5).join(', ')}${names.length > 5 ? ', …' : ''}.`;
}

function stepsOf({ steps, root }: Migration): string {
  const rows = new Set(
    steps.map(({ file, line, text }) => `  ${posixRelative(root, file)}:${line}  ${text}`),
  );
  const left = rows.size
    ? `Left for you to do:\n${printable([...rows].join('\n'))}`
    : 'Nothing is left to do.';
  return `${left}\n\nThe old catalogs are kept. docs/migrating.md says what differs from now on.`;
}
