/** The rules that look at messages alone. */

import type { Pattern } from '@ftlkit/core';
import type { CompiledAssembly } from '@ftlkit/core/node';
import { inspect } from '@ftlkit/project';
import {
  brokenIds,
  createTwinFinder,
  type Key,
  keysOf,
  realLocales,
  untranslatedKeys,
} from '../entries/coverage.js';
import { checkCalls } from './calls.js';
import type { Sources } from './sources.js';
import { briefOf, type Finding, findingAt, sourceOfKey, spreadOut } from './finding.js';
import { checkEmpty, checkSelects, checkTerms, checkUnits, checkVariables } from './fit.js';
import { checkPlurals } from './plurals.js';
import { checkSlips } from './slips.js';
import { checkTags } from './tags.js';

export function checkMessages(
  assembly: CompiledAssembly,
  sources: Pick<Sources, 'calls' | 'files' | 'mentions' | 'upperCaseWords'>,
  locales = realLocales(assembly),
): Finding[] {
  const { bundles, defaultLocale } = assembly;
  const originals = bundles.get(defaultLocale)!.messages as Record<string, Pattern>;
  const sourceIds = new Set(assembly.outlines.get(defaultLocale)!.map(({ id }) => id));

  const originalUses = new Map(
    Object.entries(originals).map(([id, pattern]) => [id, inspect(pattern)]),
  );
  const sourceFunctions = new Set(
    [...originalUses.values()].flatMap(({ calls }) => calls.map(([, name]) => name)),
  );

  const [sourceKeys, sourceTerms] = [
    keysOf(assembly, defaultLocale),
    plainTerms(assembly, defaultLocale),
  ];
  const twinsOf = createTwinFinder(assembly);

  return locales.flatMap((locale) => {
    const terms = plainTerms(assembly, locale);
    const messages = bundles.get(locale)!.messages as Record<string, Pattern>;
    // A broken message has been reported, and the bundle holds its fallback.
    const broken = brokenIds(assembly, locale);
    const referenced = new Set(
      assembly.outlines.get(locale)!.flatMap(({ references }) => references),
    );

    const own = [...keysOf(assembly, locale).values()].flatMap((key) => {
      const { id } = key;
      if (broken.has(id) || !Object.hasOwn(messages, id)) return [];
      const isNew = !Object.hasOwn(originals, id);
      // A locale may keep a message of its own, for its others to refer to.
      if (!referenced.has(key.entry.id) && !sourceIds.has(key.entry.id)) {
        const message = `${defaultLocale} has no "${id}". Remove it here, or correct its id.`;
        return findingAt(key, locale, {
          severity: 'warning',
          code: 'obsolete-translation',
          message,
        });
      }
      const original = isNew || locale === defaultLocale ? undefined : originals[id];
      const pattern = messages[id]!;
      const leftOutTerms = (
        original === undefined ? [] : (sourceKeys.get(id)?.entry.references ?? [])
      )
        .filter(
          (term) =>
            sourceTerms.has(term) &&
            !key.entry.references.includes(term) &&
            sourceOfKey(sourceKeys.get(id)!).includes(term),
        )
        .map((term): [string, string[]] => [
          term,
          [terms.get(term) ?? [], sourceTerms.get(term)!].flat(),
        ]);
      const passed = (): string[] =>
        sources.calls.flatMap((call) => (call.id === id ? call.passed : []));
      // Most texts are plain, and then no rule has anything to say.
      if (
        typeof pattern === 'string' &&
        typeof original !== 'object' &&
        !leftOutTerms.length &&
        pattern.trim() &&
        !/^"|[$<\\]/.test(pattern) &&
        !original?.includes('<')
      )
        return [];
      const uses = inspect(pattern);
      const inSource = originalUses.get(id) ?? uses;
      return spreadOut([
        ...(original === undefined
          ? []
          : [
              ...checkVariables(uses, inSource, defaultLocale, () => sourceOfKey(key)),
              ...checkEmpty(id, pattern, original),
              ...checkTerms(pattern, [...new Map(leftOutTerms)], () =>
                sourceOfKey(key).replace(/^[^=]*|\{[^{}]*\}/g, ''),
              ),
              ...checkUnits(uses, inSource),
              ...checkSelects(uses, inSource, (name) =>
                sources.calls.some((call) => call.id === id)
                  ? passed().includes(name)
                  : sources.mentions(name),
              ),
            ]),
        ...checkTags(pattern, original, () => sourceOfKey(key)),
        ...checkPlurals(uses, inSource, locale, key.entry.source),
        ...checkCalls(uses, sources, sourceFunctions),
        ...checkSlips(pattern, original, () => [...inSource.variables.keys(), ...passed()]),
      ]).map((remark) => findingAt(key, locale, remark));
    });

    const missing = missingKeys(assembly, locale).map((key) => {
      const twin = twinsOf(key.entry).find((id) => keysOf(assembly, locale).has(id));
      const offer = twin
        ? ` "${twin}" has the same source text, and is ${briefOf(keysOf(assembly, locale).get(twin)!.entry.source, 60)}.`
        : '';
      return missingFinding(key, [locale], offer);
    });
    return [...own, ...missing];
  });
}

/** The source's values and attributes that a locale lacks. One that it has, with an error, is reported as that error. */
export function missingKeys(assembly: CompiledAssembly, locale: string): Key[] {
  const broken = brokenIds(assembly, locale);
  return untranslatedKeys(assembly, locale).filter(
    ({ id, entry }) => !broken.has(entry.id) && !broken.has(id),
  );
}

export const missingFinding = (key: Key, locales: string[], offer = ''): Finding =>
  findingAt(key, locales[0]!, {
    severity: 'warning',
    code: 'missing-translation',
    message: `"${key.id}" is not translated into ${locales.join(', ')}, so it falls back.${offer}`,
  });

/** By id, the text of each term that is plain text. */
function plainTerms({ outlines }: CompiledAssembly, locale: string): Map<string, string> {
  const terms = outlines
    .get(locale)!
    .filter(({ id, references }) => id.startsWith('-') && !references.length);
  return new Map(
    terms.flatMap(({ id, source }) => {
      const text = /^[^=]*= *([^\n{]{2,})(\n +\.|$)/.exec(source)?.[1];
      return text ? [[id, text.trim()]] : [];
    }),
  );
}
