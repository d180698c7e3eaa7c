/** The rules that read the ledger. */

import { isStale, type Ledger, type Translation } from '../ledger/ledger.js';
import { briefOf, type Finding, textOnOneLine } from './finding.js';

/** Two long texts are cut down to the place where they start to differ. */
function contrast(before: string, after: string): string {
  const [old, now] = [[...textOnOneLine(before)], [...textOnOneLine(after)]];
  const same = old.findIndex((character, at) => character !== now[at]);
  const start =
    Math.max(old.length, now.length) > 160 ? Math.max(0, (same < 0 ? old.length : same) - 40) : 0;
  return `from ${briefOf(before, 160, start)} to ${briefOf(after, 160, start)}`;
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
      const [before, after] = [old.get(each.madeFrom), each.source.source];
      const change = before ? contrast(before, after) : `to ${briefOf(after)}`;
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
