import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from '../command.js';
import { carryOut, DRY_RUN_FLAG } from '../edit/carry-out.js';
import { isInGit, type Plan, uncommittedIn } from '@ftlkit/catalog';
import { ROOT_FLAG, rootOf } from '../open-project.js';
import { printable } from '../terminal.js';
import { type App, hasSetting, readApp } from './app.js';
import { findLocales, type Locales } from './locales.js';
import { reportOf } from './report.js';
import { earlierOutput, isFresh, planSetup } from './set-up.js';
import type { Step } from './steps.js';

export const init: Command = {
  summary: 'Sets up a Next app, and lists what is left for you to do.',
  edits: true,
  flags: {
    'default-locale': {
      value: 'NAME',
      help: "The source locale. Default: the root layout's lang, or en",
    },
    move: { help: 'Move the pages under [locale]. The default for a fresh app' },
    'in-place': { help: 'Move nothing, and keep the URLs. The default for any other app' },
    ...DRY_RUN_FLAG,
    ...ROOT_FLAG,
  },
  notes: 'It exits with 1 if the move has to wait, or if a guard may leave a page open.',
  async run(flags) {
    if (flags['move'] && flags['in-place']) throw new Error('Choose --move or --in-place.');
    const app = readApp(rootOf(flags));
    if (hasSetting(app, 'i18n', /defaultLocale|^i18n$/))
      throw new Error(`ftlkit does the locale routing. Remove "i18n" from ${app.config} first.`);
    const locales = await findLocales(app, flags);
    const outcome = planSetup(
      app,
      locales,
      !!flags['move'] || (!flags['in-place'] && isFresh(app)),
    );
    const { plan, kind, steps } = outcome;
    const refusal = refusalOf(app, plan, locales);
    if (!refusal && !flags['dry-run'] && movesFiles(plan)) discardRouteTypes(app);
    carryOut(plan, flags, refusal);
    console.log(`\n${reportOf({ ...outcome, steps: [...steps, ...installSteps(app)] })}`);
    return kind === 'held-back' || steps.some(({ urgency }) => urgency === 'guard') ? 1 : 0;
  },
};

const movesFiles = ({ changes }: Plan): boolean =>
  changes.some(({ file, destination }) => file !== destination);

function refusalOf(app: App, plan: Plan, locales: Locales): string | undefined {
  if (!isInGit(app.root)) {
    return movesFiles(plan) && !isFresh(app)
      ? 'The app is not committed to git, so the move could not be undone. Commit it first.'
      : undefined;
  }
  const names = uncommittedIn(plan, earlierOutput(app, locales));
  return names.length
    ? `Commit or stash your work in these files first: ${printable(names.join(', '))}.`
    : undefined;
}

/** They name the old paths, and Next writes them anew. They go first, so that a killed move leaves none. */
function discardRouteTypes({ root }: App): void {
  for (const folder of ['.next/types', '.next/dev/types'])
    if (existsSync(join(root, folder))) rmSync(join(root, folder), { recursive: true });
}

function installSteps({ root }: App): Step[] {
  const file = join(root, 'package.json');
  const isMissing = existsSync(file) && !readFileSync(file, 'utf8').includes('"ftlkit"');
  return isMissing ? [{ file, line: 1, text: 'install ftlkit' }] : [];
}
