/** The rules that read the ledger. */

import { isStale, type Ledger, type Translation } from '../ledger/ledger.js';
import type { Finding } from './finding.js';

/** An entry's text on one line, without its id. */
const brief = (source: string): string =>
  source
    .replace(/^[^=]*=/, '')
    .replace(/\s+/g, ' ')
    .trim();

/** Two long texts are cut down to the place where they start to differ. */
function contrast(before: string, after: string): string {
  const same = [...before].findIndex((character, at) => character !== [...after][at]);
  const start =
    Math.max(before.length, after.length) > 160
      ? Math.max(0, (same < 0 ? before.length : same) - 40)
      : 0;
  const cut = (text: string): string =>
    (start ? '…' : '') +
    [...text]
      .slice(start)
      .join('')
      .replace(/^(.{160}).+/u, '$1…');
  return `from "${cut(before)}" to "${cut(after)}"`;
}

const findingOn = (
  { locale, entry: { id, file, line, column } }: Translation,
  code: string,
  message: string,
): Finding => ({ severity: 'warning', code, message, file, line, column, locale, id });

/** `isWanted` saves looking up the old source of translations that will not be shown. */
export function checkLedger(
  ledger: Ledger,
  isWanted: (locale: string) => boolean = () => true,
): Finding[] {
  const translations = ledger.translations.filter(({ locale }) => isWanted(locale));
  const stale = translations.filter(isStale);
  const old = ledger.oldSources(stale);
  const accept = ({ entry, locale }: Translation): string =>
    `"ftlkit accept ${entry.id} --locale ${locale}"`;
  return [
    ...ledger.damage,
    ...stale.map((each) => {
      const [before, after] = [old.get(each.madeFrom), brief(each.source.source)];
      const change = before
        ? contrast(brief(before), after)
        : `to "${after.replace(/^(.{160}).+/u, '$1…')}"`;
      return findingOn(
        each,
        'stale-translation',
        `The source has changed ${change} since this was translated. Update it, or run ${accept(each)}.`,
      );
    }),
    ...translations
      .filter(({ isMachine }) => isMachine)
      .map((each) =>
        findingOn(
          each,
          'unreviewed-translation',
          `A machine wrote this. Correct it, or run ${accept(each)}.`,
        ),
      ),
  ];
}
