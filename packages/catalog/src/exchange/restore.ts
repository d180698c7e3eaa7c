/**
 * JSON has terms written out, and ICU's names for variables and formats. This gives an edited text
 * back the placeables that the translator did not touch.
 */

import { idOfKey, type Pattern } from '@ftlkit/core';
import { compileSource } from '@ftlkit/core/node';
import { sourceOfKey } from '../check/finding.js';
import type { Key } from '../entries/coverage.js';
import { entriesIn } from '../entries/resource.js';
import { type Part, writeEntry } from '../entries/write.js';
import { argumentOf, toIcu } from '../icu/from-fluent.js';
import { STYLES } from '../icu/styles.js';
import { toFluent } from '../icu/to-fluent.js';
import type { Exported, ExportedCatalogs } from './exported.js';
import { referencesIn, withReferences } from './references.js';

const CALL = /(?<=\{\s*)(NUMBER|DATETIME)\([^{}]*\)(?=\s*\})/g;

/**
 * `existing` is what the locale has for the key, and `source` what the default locale has. Returns
 * `undefined` if the existing entry holds something that the JSON has no trace of, such as the
 * variants of a select on a term's gender.
 */
export function restore(
  parts: Part[],
  existing: Exported | undefined,
  source: Key | undefined,
  locale: string,
  catalogs: ExportedCatalogs,
): Part[] | undefined {
  const keys = [existing ?? [], source ?? []].flat();
  const models = keys.map(({ entry }) => entry);
  const read = (icu: string): Part[] =>
    toFluent(icu, { locale: new Intl.Locale(locale), styles: STYLES, warn() {} });
  const names = new Map(
    models
      .flatMap((each) => each.source.match(/(?<=\$)[a-zA-Z][\w-]*/g) ?? [])
      .map((each) => [idOfKey(argumentOf(each, catalogs.isImported)), each]),
  );
  const calls = keys.map((key) => callsIn(sourceOfKey(key), read, catalogs.isImported));
  const references = referencesIn(models, locale, catalogs.compiled);

  function apply(given: Part[], insideWords: boolean): Part[] {
    const uses = new Map<string, number>();
    const original = (expression: string, isSelector?: boolean): string => {
      const written = isSelector
        ? undefined
        : calls.find((each) => each.has(expression))?.get(expression);
      if (!written) return expression.replace(/(?<=\$)[\w-]+/, (each) => names.get(each) ?? each);
      const turn = uses.get(expression) ?? 0;
      uses.set(expression, turn + 1);
      return written[turn] ?? written[0]!;
    };
    return withReferences(given, references, original, insideWords);
  }

  if (existing?.icu === undefined || !existing.entry.references.length) return apply(parts, false);
  // What the unedited text does not get back, the edited one would lose too.
  const wanted = referencesOf(`m${sourceOfKey(existing).replace(/^[^=]*/, ' ')}`);
  const unedited = read(existing.icu);
  const insideWords = [false, true].find(
    (way) => referencesOf(writeEntry('m', apply(unedited, way))) >= wanted,
  );
  return insideWords === undefined ? undefined : apply(parts, insideWords);
}

const referencesOf = (source: string): number => entriesIn(source)[0]?.references.length ?? 0;

/** From what each call comes back as, after ICU, to the calls as they are written, in their order. */
function callsIn(
  source: string,
  read: (icu: string) => Part[],
  isImported: boolean,
): Map<string, string[]> {
  const calls = source.match(CALL) ?? [];
  const written = new Map<string, string[]>();
  if (!calls.length) return written;
  const probes = calls.map((call, at) => `m${at} = { ${call} }`).join('\n');
  const { messages } = compileSource(probes, {
    defaultLocale: 'en',
    useIsolating: false,
  }).bundles.get('en')!;
  calls.forEach((call, at) => {
    try {
      const [part] = read(toIcu(messages[`m${at}`] as Pattern, isImported));
      if (typeof part === 'object' && 'expression' in part)
        written.set(part.expression, [...(written.get(part.expression) ?? []), call]);
    } catch {
      // ICU cannot say this call, so no edited text has it.
    }
  });
  return written;
}
