/** What several commands do with the ledger. */

import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { entriesIn, hasLedger, Ledger, type Plan, startLedger } from '@ftlkit/catalog';
import { compileAssemblySync, type EntryOutline } from '@ftlkit/core/node';
import { count, showProgress } from '../terminal.js';

const REASONS = {
  shallow: 'this is a shallow clone',
  'no-git': 'the files are in no git history',
};

/** One line for each ledger that had to take translations on trust. */
export const describeUnknown = (ledgers: Map<string, Ledger>): string[] =>
  [...ledgers.values()].flatMap(({ unknown: { count: amount, reason } }) =>
    reason
      ? `It is not known which source ${count(amount, 'translation')} came from, because ${REASONS[reason]}, so a stale one among them is not found.`
      : [],
  );

/** Starts the ledger of an app that has none, from the `.ftl` files that it has or that the plan creates. */
export function planFirstLedger(plan: Plan, dir: string, defaultLocale: string): void {
  if (hasLedger(plan)) return;
  startLedger(plan);
  const created = plan.changes.filter(
    ({ file, isNew }) => isNew && file.startsWith(dir + sep) && file.endsWith('.ftl'),
  );
  const outlines = new Map<string, EntryOutline[]>([[defaultLocale, []]]);
  for (const { file, text } of created) {
    const [locale = ''] = relative(dir, file).split(sep);
    outlines.set(locale, [...(outlines.get(locale) ?? []), ...entriesIn(text!)]);
  }
  const isNew = created.length > 0 || !existsSync(dir);
  const entries = isNew
    ? { outlines, defaultLocale, diagnostics: [] }
    : compileAssemblySync({ dir, defaultLocale, outline: true });
  new Ledger(plan, 'default', entries, {
    roots: isNew ? [] : [dir],
    onProgress: showProgress,
  }).save();
  showProgress();
}
