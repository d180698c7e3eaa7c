/** Markdown about an entry, for a hover. What users wrote stands in code blocks, and so stays text. */

import { sourceOfKey, variantsOf } from '@ftlkit/catalog';
import { type Bundle, createUntypedFtl, type Pattern } from '@ftlkit/core';
import type { EntryOutline } from '@ftlkit/core/node';

export function codeBlock(text: string, language: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

/** Where an attribute stands, or for any other id the entry itself. */
export const placeOfKey = (entry: EntryOutline, id: string): { line: number; column: number } =>
  (id !== entry.id && entry.keys.find((key) => key.id === id)) || entry;

/** The entry, or one attribute of it, and then its comments. */
export function describeEntry(entry: EntryOutline, id = entry.id): string {
  const attribute = entry.keys.find((key) => key.id === id && id !== entry.id);
  const source = attribute
    ? `${entry.id} =\n${sourceOfKey({ ...attribute, entry })}`
    : entry.source;
  const comments = [entry.comment, entry.groupComment].filter(Boolean).join('\n');
  return [codeBlock(source, 'fluent'), comments && codeBlock(comments, 'fluent')]
    .filter(Boolean)
    .join('\n\n');
}

/** One line for each variant of each value and attribute, formatted with a sample value. */
export function describeVariants(entry: EntryOutline, bundle: Bundle): string {
  const ftl = createUntypedFtl(bundle, { onError() {} });
  const lines = entry.keys
    .filter(({ id }) => Object.hasOwn(bundle.messages, id))
    .flatMap(({ id }) =>
      variantsOf(bundle.messages[id] as Pattern, bundle.locale).map(({ keys, values }) => {
        const labels = [id.slice(entry.id.length), ...keys.map((key) => `[${key}]`)];
        return [...labels, ftl(id, values as never, { useIsolating: false })]
          .filter(Boolean)
          .join(' ');
      }),
    );
  return lines.length ? codeBlock(lines.join('\n'), 'text') : '';
}
