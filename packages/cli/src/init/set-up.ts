/** Plans either way of setting an app up. */

import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { routerFolder } from '@ftlkit/next-plugin';
import { SOURCE_FILE } from '@ftlkit/project';
import { type OwnOutput, Plan } from '@ftlkit/catalog';
import { Source } from '../edit/source.js';
import { type App, hasSetting, isExported, isWithin, roleOf } from './app.js';
import { planFirstLedger } from '../edit/ledger.js';
import { SAMPLE_MESSAGES } from '../edit/samples.js';
import { wrapConfig } from '../edit/next-config.js';
import { config } from './checks/config.js';
import { pointAssistantsToDocs } from '../edit/agents-file.js';
import { layout, localizeLayout, staticParams } from './checks/layout.js';
import { leftovers } from './checks/leftovers.js';
import { navigation } from './checks/navigation.js';
import { addNotFound, notFound } from './checks/not-found.js';
import { proxyName } from '@ftlkit/next-plugin';
import { proxy } from './checks/proxy.js';
import { routeNames } from './checks/route-names.js';
import { rules } from './checks/rules.js';
import type { Locales } from './locales.js';
import { moveUnderSegment } from './move.js';
import { type Setup, type Step, stepsLeft, takeSteps } from './steps.js';
import { nextConfig, PROXY } from './templates.js';
import { setUpTypeScript, withDeclarationsIgnored, withEditorPlugin } from './tooling.js';

const IN_PLACE = [config, layout];
const SEGMENTED = [
  ...IN_PLACE,
  staticParams,
  proxy,
  rules,
  routeNames,
  navigation,
  notFound,
  leftovers,
];

export interface Outcome {
  kind: 'in-place' | 'segmented' | 'held-back';
  plan: Plan;
  steps: Step[];
}

/** One page and its layout, as `create-next-app` leaves them. */
export function isFresh(app: App): boolean {
  const code = app.files.filter((file) => isWithin(app.folder, file) && SOURCE_FILE.test(file));
  const isStarter = (file: string): boolean =>
    dirname(file) === app.folder &&
    /^(page|layout|icon|apple-icon|robots|sitemap|manifest)$/.test(roleOf(file)) &&
    !readFileSync(file, 'utf8').includes('FluentProvider');
  return (
    app.rootLayouts.length === 1 &&
    [...app.imports.reach(code), ...app.routeFiles].every(isStarter) &&
    !app.proxy &&
    !routerFolder(app.root, 'pages') &&
    !['headers', 'redirects', 'rewrites'].some((key) => hasSetting(app, key))
  );
}

export function planSetup(app: App, locales: Locales, wantsMove: boolean): Outcome {
  const isSegmented = wantsMove || app.hasSegment;
  const start = (): Setup => ({ app, plan: new Plan(app.root), ...locales, isSegmented });
  const setup = start();
  const { plan } = setup;
  addFiles(setup, locales);

  if (!wantsMove || app.hasSegment) {
    // What is under a segment already may be so on purpose, so it is only listed.
    takeSteps(setup, IN_PLACE);
    const steps = stepsLeft(setup, isSegmented ? SEGMENTED : IN_PLACE);
    return { kind: isSegmented ? 'segmented' : 'in-place', plan, steps };
  }

  const fresh = isFresh(app);
  moveUnderSegment(setup, fresh);
  takeSteps(setup, SEGMENTED);
  addNotFound(setup, fresh && !locales.hasMessages);
  const steps = stepsLeft(setup, SEGMENTED);
  if (!steps.some(({ urgency }) => urgency)) return { kind: 'segmented', plan, steps };

  // The lines must be those of the files as they stay.
  const untouched = start();
  const isLeft = (step: Step): boolean =>
    !step.fix && steps.some(({ file, text }) => file === step.file && text === step.text);
  return {
    kind: 'held-back',
    plan: untouched.plan,
    steps: stepsLeft(untouched, SEGMENTED).filter(isLeft),
  };
}

function addFiles({ app, plan, isSegmented }: Setup, locales: Locales): void {
  const { dir, defaultLocale, hasMessages } = locales;
  if (!hasMessages) plan.create(join(dir, defaultLocale, 'app.ftl'), SAMPLE_MESSAGES);
  if (!app.config) plan.create(join(app.root, 'next.config.mjs'), nextConfig(defaultLocale));
  if (isSegmented && !app.proxy && !isExported(app))
    plan.create(
      join(dirname(app.folder), `${proxyName(app.root)}.${app.isTypeScript ? 'ts' : 'js'}`),
      PROXY,
    );
  planFirstLedger(plan, dir, defaultLocale);
  if (app.isTypeScript) setUpTypeScript(plan);
  pointAssistantsToDocs(plan);
}

/** What an earlier run that moved nothing made of a file. */
export const earlierOutput =
  (app: App, { defaultLocale }: Locales): OwnOutput =>
  (file, committed) => {
    if (basename(file) === 'tsconfig.json') return [withEditorPlugin(committed)];
    if (basename(file) === '.gitignore') return [withDeclarationsIgnored(committed)];
    if (file !== app.config && !app.rootLayouts.includes(file)) return [];
    const source = new Source(file, committed);
    if (file === app.config) wrapConfig(source, defaultLocale);
    else localizeLayout(source);
    return [source.edits.toString()];
  };
