/** Holds a model's entries against their sources, with the rules of `check` and a few stricter ones. */

import { describeLocale, type Pattern } from '@ftlkit/core';
import { compileSource, type EntryOutline } from '@ftlkit/core/node';
import { inspect, readingsOf, selectorType } from '@ftlkit/project';
import { textOnOneLine } from '../check/finding.js';
import { checkMessages } from '../check/messages.js';
import { pluralsOf, ruleTypeOf } from '../check/plurals.js';
import { chunksOf } from '../history/blobs.js';
import type { Task, Work } from './work.js';

const NO_CODE = { calls: [], files: [], mentions: () => false, upperCaseWords: new Set<string>() };
const ADDRESS =
  /(?:[a-z][a-z\d+.-]*:\/\/|\b(?:mailto|tel|javascript|data):(?=\S)|\bwww\.|(?<=["'=])\/)[^\s"'<>]*|[\w.+-]+@[\w-]+\.[\w.-]+|\b[\w.-]+\.(?:com|org|net|io|dev|app|info|biz|co|ly|me|ru|cn|de|xyz)\b(?:\/[^\s"'<>]*)?/gi;
const INVISIBLE = /(?!\n)[\p{Cc}\p{Cs}\ufffd\u202a-\u202e\u2028\u2029\ufdd0-\ufdef]/u;

/** A term is in no bundle, so a message that shows it stands in for it. */
const standInFor = (id: string): string => (id.startsWith('-') ? `ftlkit-term${id}` : id);

/** Returns, for each task, its entry or what is wrong with it. */
export function vet(
  work: Work,
  tasks: Task[],
  answers: Map<string, string>,
): Map<Task, EntryOutline | string> {
  const { locale, defaultLocale, sources, translations } = work;
  const results = new Map<Task, EntryOutline | string>();
  const candidates = tasks.filter((task) => {
    const problem = problemInText(task.source, answers.get(task.source.id));
    if (problem) results.set(task, problem);
    return !problem;
  });
  const ids = candidates.map(({ source }) => source.id);
  const needed = new Set([
    ...ids,
    ...ids.flatMap((id) => answers.get(id)!.match(/(?<=\{\s*)-[\w-]+/g) ?? []),
  ]);
  for (const id of needed)
    for (const entry of [sources.get(id), translations.get(id)])
      for (const next of entry?.references ?? []) needed.add(next);
  const standIns = ids
    .filter((id) => id.startsWith('-'))
    .map((id) => `${standInFor(id)} = { ${id} }`);
  const resourceOf = (textOf: (id: string) => string | undefined): string =>
    [...Array.from(needed, textOf), ...standIns].filter(Boolean).join('\n');
  const assembly = compileSource(
    resourceOf((id) => sources.get(id)?.source),
    { defaultLocale, outline: true, useIsolating: false },
    {
      [locale]: resourceOf((id) =>
        ids.includes(id) ? answers.get(id) : translations.get(id)?.source,
      ),
    },
  );
  const findings = [...assembly.diagnostics, ...checkMessages(assembly, NO_CODE)];
  const patternIn = (name: string, id: string): Pattern =>
    (assembly.bundles.get(name)!.messages[id] ?? '') as Pattern;

  for (const task of candidates) {
    const { source } = task;
    const own = findings.filter(({ id = '' }) =>
      [source.id, standInFor(source.id)].includes(id.split('.')[0]!),
    );
    const isInSource = (code: string): boolean =>
      own.some((each) => each.locale === defaultLocale && each.code === code);
    const finding = own.find(
      ({ locale: where, code }) =>
        where === locale &&
        code !== 'missing-translation' &&
        (code === 'plural-category' || !isInSource(code)),
    );
    const entry = assembly.outlines.get(locale)!.find(({ id }) => id === source.id);
    const keys = source.id.startsWith('-')
      ? [standInFor(source.id)]
      : source.keys.map(({ id }) => id);
    const problem =
      finding?.message ??
      (!entry ? 'It is not valid Fluent.' : problemInShape(source, entry)) ??
      keys
        .map((id) => problemInPattern(patternIn(locale, id), patternIn(defaultLocale, id), work))
        .find(Boolean);
    results.set(task, problem ?? entry!);
  }
  refuseEchoes(work, results);
  return results;
}

/** One word may well be the same in two languages. A model that mostly repeats its input has not translated it. */
function refuseEchoes(
  { locale, defaultLocale, tally }: Work,
  results: Map<Task, EntryOutline | string>,
): void {
  if (describeLocale(locale)?.language === describeLocale(defaultLocale)?.language) return;
  const echoes = [...results].filter(([{ source }, result]) => {
    const words =
      textOnOneLine(source.source)
        .replace(/\{[^{}]*\}|<[^<>]*>/g, '')
        .match(/\p{L}{2,}/gu) ?? [];
    if (typeof result === 'string' || source.id.startsWith('-') || !words.length) return false;
    const isEcho = result.fingerprint === source.fingerprint;
    tally[isEcho ? 'repeated' : 'translated'].add(source.id);
    return isEcho;
  });
  if (tally.repeated.size > Math.max(1, tally.translated.size))
    for (const [task] of echoes) results.set(task, 'It is not translated.');
}

function problemInText(source: EntryOutline, answer: string | undefined): string | undefined {
  if (answer === undefined) return 'The answer does not have this entry.';
  const chunks = chunksOf(answer);
  if (chunks.size !== 1 || chunks.get(source.id) !== answer)
    return `The answer has to be one entry that starts with "${source.id} =".`;
  if (answer.length > 8 * source.source.length + 200) return 'It is far longer than its source.';
  const odd = INVISIBLE.exec(answer.replaceAll('\t', ' '))?.[0];
  return odd && !source.source.includes(odd) ? 'It holds a control character.' : undefined;
}

function problemInShape(source: EntryOutline, entry: EntryOutline): string | undefined {
  const keysOf = ({ keys }: EntryOutline): string =>
    keys
      .map(({ id }) => id)
      .toSorted()
      .join(', ');
  if (keysOf(source) !== keysOf(entry))
    return `It has to have exactly ${keysOf(source)}, and has ${keysOf(entry)}.`;
  const added = entry.references.find(
    (id) => !id.startsWith('-') && !source.references.includes(id),
  );
  if (added) return `It refers to "${added}", which its source does not.`;
  // This also sees the variants of a term that its stand-in does not show.
  return newAddress(entry.source.replace(/^[^=]*/, ''), source.source);
}

function newAddress(text: string, original: string): string | undefined {
  const addressesIn = (each: string): string[] =>
    (each.match(ADDRESS) ?? []).map((found) =>
      found.replace(/\P{ASCII}.*|[.,;:!?)]+$/gu, '').replace(/[.,;:!?)]+$/, ''),
    );
  const known = addressesIn(original);
  const added = addressesIn(text).find((address) => !known.includes(address));
  return added && `It has the address ${added}, which its source does not.`;
}

function problemInPattern(
  pattern: Pattern,
  original: Pattern,
  { locale, defaultLocale }: Work,
): string | undefined {
  const [uses, wanted] = [inspect(pattern), inspect(original)];
  const [text, sourceText] = [pattern, original].map((each) => readingsOf(each).join('\n')) as [
    string,
    string,
  ];
  const variable = [...uses.variables.keys()].find((name) => !wanted.variables.has(name));
  if (variable) return `It uses $${variable}, which its source does not.`;
  const call = uses.calls.find(
    ([, name]) => name !== 'NUMBER' && !wanted.calls.some((each) => each[1] === name),
  );
  if (call) return `It calls ${call[1]}(), which its source does not.`;
  if (INVISIBLE.test(text.replaceAll('\t', ' ')) && !INVISIBLE.test(sourceText))
    return 'It holds a control character.';
  const isOtherLanguage =
    describeLocale(locale)?.language !== describeLocale(defaultLocale)?.language;
  if (
    isOtherLanguage &&
    text === sourceText &&
    (text.match(/(?<=^|\s)\p{Ll}{2,}\b/gu)?.length ?? 0) >= 3
  )
    return 'It is not translated.';

  for (const select of wanted.selects) {
    const own = uses.selects.filter(
      ([, selector]) => JSON.stringify(selector) === JSON.stringify(select[1]),
    );
    const plurals =
      selectorType(select) === 'number' &&
      select[2].includes('one') &&
      pluralsOf(locale, ruleTypeOf(select));
    const keys = own.flatMap((each) => each[2]);
    const words =
      selectorType(select) === 'number'
        ? []
        : select[2].filter((key, at) => at !== select[4] && !keys.includes(key));
    if (own.length && words.length) return `It lacks the variant [${words[0]}].`;
    // The default variant may stand for one category.
    const lacking = new Set(
      plurals
        ? plurals
            .ofCounts()
            .filter(
              (name, count) => !keys.includes(count) && !(name !== 'other' && keys.includes(name)),
            )
        : [],
    );
    if (lacking.size > 1)
      return `${locale} needs a variant for each of [${[...lacking].join('], [')}].`;
  }
  const decoded = text.replace(/&#(\d{1,6}|x[\da-f]{1,5});/gi, (_, digits) =>
    String.fromCodePoint(Number(`0${digits}`)),
  );
  return newAddress(decoded, sourceText);
}
