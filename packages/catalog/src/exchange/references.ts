/** JSON has terms written out. Where a new text still holds one, it becomes a reference again. */

import { type CompiledAssembly, compileSource, type EntryOutline } from '@ftlkit/core/node';
import type { Part } from '../entries/write.js';

const REFERENCE = /(?<=\{\s*)-?[a-zA-Z][\w.-]*(\([^(){}]*\))?(?=\s*\})/g;

const indexes = new WeakMap<EntryOutline[], Map<string, EntryOutline>>();

function entryIn(entries: EntryOutline[], id: string): EntryOutline | undefined {
  if (!indexes.has(entries)) indexes.set(entries, new Map(entries.map((each) => [each.id, each])));
  return indexes.get(entries)!.get(id);
}

/** From each text to the reference that gives it in this locale, for those in the `models`. */
export function referencesIn(
  models: EntryOutline[],
  locale: string,
  { chains, outlines, defaultLocale }: CompiledAssembly,
): Map<string, string> {
  const expressions = [...new Set(models.flatMap(({ source }) => source.match(REFERENCE) ?? []))];
  if (!expressions.length) return new Map();
  const chain = (chains.get(locale) ?? [defaultLocale]).map((name) => outlines.get(name)!);
  const needed = new Set(models.flatMap(({ references }) => references));
  const sources: string[] = [];
  for (const id of needed) {
    const entry = chain.map((entries) => entryIn(entries, id)).find(Boolean);
    sources.push(entry?.source ?? '');
    for (const next of entry?.references ?? []) needed.add(next);
  }
  const probes = expressions.map(
    (expression, index) => `ftlkit-probe-${index} = { ${expression} }`,
  );
  const { bundles } = compileSource([...sources, ...probes].join('\n'), {
    defaultLocale: locale,
    useIsolating: false,
  });
  const { messages } = [...bundles.values()][0]!;
  const pairs = expressions.map((expression, index) => [
    messages[`ftlkit-probe-${index}`],
    expression,
  ]);
  return new Map(
    pairs
      .filter((pair): pair is [string, string] => typeof pair[0] === 'string' && !!pair[0].trim())
      .toReversed(),
  );
}

/** `insideWords` also finds a term's text where a suffix follows it. */
export function withReferences(
  parts: Part[],
  references: Map<string, string>,
  rename: (expression: string, isSelector?: boolean) => string,
  insideWords: boolean,
): Part[] {
  const choices = [...references.keys()]
    .toSorted((a, b) => b.length - a.length)
    .map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  const any = `(${choices.join('|') || '(?!)'})`;
  const found = RegExp(insideWords ? any : `(?<!\\p{sc=Latin})${any}(?!\\p{sc=Latin})`, 'u');
  return parts.flatMap((part): Part | Part[] => {
    if (typeof part === 'string')
      return part
        .split(found)
        .map((text, index) => (index % 2 ? { expression: references.get(text)! } : text));
    if ('expression' in part) return { expression: rename(part.expression) };
    return {
      selector: rename(part.selector, true),
      variants: part.variants.map(([key, inner]) => [
        key,
        withReferences(inner, references, rename, insideWords),
      ]),
    };
  });
}
