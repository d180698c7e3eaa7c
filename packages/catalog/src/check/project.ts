/** Runs every rule that needs no reading of JSX. */

import type { Pattern } from '@ftlkit/core';
import {
  type Compiled,
  foldersOfNoLanguage,
  inspect,
  type Project,
  unmatchedExclusions,
} from '@ftlkit/project';
import { realLocales } from '../entries/coverage.js';
import type { Ledger } from '../ledger/ledger.js';
import { checkCode } from './code.js';
import { type Finding, RULES } from './finding.js';
import { checkMessages } from './messages.js';
import type { Sources } from './sources.js';
import { checkLedger } from './stale.js';

const OFF_UNLESS_ASKED = ['hard-coded-text', 'unreviewed-translation'];

/** Returns a test for whether a rule runs. It throws for a name that is no rule. */
export function createRuleTest({
  off = [],
  on = [],
}: {
  off?: readonly string[];
  on?: readonly string[];
}): (code: string) => boolean {
  const unknown = [...off, ...on].find((rule) => !Object.hasOwn(RULES, rule));
  if (unknown !== undefined)
    throw new Error(`There is no rule "${unknown}". See "ftlkit check --help".`);
  const skipped = [
    ...off,
    ...OFF_UNLESS_ASKED.filter((rule) => !on.includes(rule)),
    ...(off.includes('unused-message') ? ['probably-unused'] : []),
  ];
  return (code) => !skipped.includes(code);
}

/** Returns every finding. If `locales` is given, it returns only the findings in their messages. */
export function checkProject(
  project: Project,
  compiled: Compiled,
  sources: Sources,
  ledgers: Map<string, Ledger>,
  locales?: string[],
): Finding[] {
  const assemblies = Object.values(compiled);
  const isWanted = (locale: string | undefined): boolean => !locales || locales.includes(locale!);
  const { defaultLocale } = compiled['default']!;
  return [
    ...assemblies.flatMap(({ diagnostics }) => diagnostics),
    ...assemblies.flatMap((assembly) =>
      checkMessages(assembly, sources, realLocales(assembly).filter(isWanted)),
    ),
    ...[...ledgers.values()].flatMap((ledger) => checkLedger(ledger, isWanted)),
    ...unmatchedExclusions(project, compiled),
    ...foldersOfNoLanguage(project),
    ...checkCode(assemblies, sources, project),
  ].filter(
    ({ locale, code, id }: Finding) =>
      isWanted(locale ?? defaultLocale) ||
      (code === 'plural-of-text' && locales!.some((each) => selectsIn(compiled, each, id!))),
  );
}

const selectsIn = (compiled: Compiled, locale: string, id: string): boolean =>
  Object.values(compiled).some(
    ({ bundles }) => inspect((bundles.get(locale)?.messages[id] ?? '') as Pattern).selects.length,
  );
