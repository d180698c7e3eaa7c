/** A check reads the code and gives the steps that it still needs. The same checks do and list. */

import type { Span } from 'oxc-parser';
import { positionIn } from '@ftlkit/project';
import type { Plan } from '@ftlkit/catalog';
import { Source } from '../edit/source.js';
import { KEEP } from '../text/prose.js';
import type { App } from './app.js';

export interface Setup {
  app: App;
  plan: Plan;
  defaultLocale: string;
  locales: string[];
  /** Whether the pages are, or are to be, under the locale's segment. */
  isSegmented: boolean;
}

export interface Step {
  file: string;
  line: number;
  /** What to write. */
  text: string;
  /** `guard`: a private page would be open. `first`: the app would not be served. */
  urgency?: 'guard' | 'first';
  /** Makes the edit in `source`. Only a step that is safe to take has one. */
  fix?: (() => void) | undefined;
  source?: Source;
}

export interface Check {
  /** What its edits are called in the summary. */
  name: string;
  find(setup: Setup): Step[];
}

export { KEEP };

export const sourceOf = ({ plan }: Setup, file: string): Source =>
  new Source(file, plan.read(file));

export function stepAt(
  source: Source,
  { start }: Pick<Span, 'start'>,
  text: string,
  more: Pick<Step, 'urgency' | 'fix'> = {},
): Step[] {
  const { line } = positionIn(source.text, start);
  const lines = source.text.split('\n');
  const above = lines[line - 2] ?? '';
  const isKept =
    lines[line - 1]?.includes(KEEP) || (/^\s*\{?\/[/*]/.test(above) && above.includes(KEEP));
  return isKept ? [] : [{ file: source.file, line, text, source, ...more }];
}

export function takeSteps(setup: Setup, checks: Check[]): void {
  for (const { name, find } of checks) {
    const steps = find(setup).filter(({ fix, source }) => fix && source?.errorAt === undefined);
    for (const { fix } of steps) fix?.();
    for (const source of new Set(steps.flatMap((step) => step.source ?? [])))
      setup.plan.edit(source.file, source.edits.toString(), name);
  }
}

export const stepsLeft = (setup: Setup, checks: Check[]): Step[] =>
  checks.flatMap(({ find }) => find(setup));
