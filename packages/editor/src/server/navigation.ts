/** Hover, definitions, references and the outline. */

import { type DocumentSymbol, type Hover, type Location, SymbolKind } from 'vscode-languageserver';
import { entriesIn, readIdUses } from '@ftlkit/catalog';
import type { EntryOutline } from '@ftlkit/core/node';
import type { App } from '../app/app.js';
import { describeEntry, describeVariants, placeOfKey } from '../app/describe.js';
import { coverageOf, type IdInCode } from '../app/ids-in-code.js';
import type { LiveAssembly } from '../app/live-assembly.js';
import { type Span, tokenAt } from '../app/text.js';
import { entryAt, entryIn, type FtlFile, mentionAt, mentionsIn, spanOf } from './ftl-file.js';
import type { Page, Workspace } from './workspace.js';

const markdown = (page: Page, span: Span | undefined, parts: Array<string | undefined>): Hover => ({
  contents: { kind: 'markdown', value: parts.filter(Boolean).join('\n\n') },
  range: span && page.rangeOf(span),
});

/** The entry that a reference leads to, in the locale itself or in the first fallback that has it. */
const referredTo = ({ compiled, locale }: FtlFile, id: string): EntryOutline | undefined =>
  compiled.chains
    .get(locale)!
    .map((name) => entryIn(compiled, name, id))
    .find(Boolean);

export function hoverInFtl(opened: FtlFile, cursor: number): Hover | undefined {
  const { page, compiled, locale } = opened;
  const mention = mentionAt(page, cursor);
  const entry = mention?.isReference ? referredTo(opened, mention.id) : entryAt(page, cursor);
  if (!entry) return undefined;
  const source = entryIn(compiled, compiled.defaultLocale, entry.id) ?? entry;
  const isTerm = entry.id.startsWith('-');
  const variants = describeVariants(entry, compiled.bundles.get(locale)!);
  return markdown(page, mention, [
    describeEntry(source),
    isTerm && source.source !== entry.source ? describeEntry(entry) : undefined,
    variants && `In ${locale}:\n\n${variants}`,
  ]);
}

export const spanOfId = ({ offset, text }: IdInCode): Span => ({
  start: offset + 1,
  end: offset + 1 + text.length,
});

export const hoverInCode = (app: App, page: Page, found: IdInCode): Hover =>
  markdown(
    page,
    spanOfId(found),
    app
      .entriesOf(found.id)
      .flatMap(({ assembly, entry }) => [
        describeEntry(entry, found.id),
        coverageOf(assembly, found.id),
      ]),
  );

export function locationOf(workspace: Workspace, entry: EntryOutline, key: string): Location {
  const page = workspace.pageOf(entry.file);
  return page.locationOf(tokenAt(page.text, page.offsetOf(placeOfKey(entry, key))));
}

/** A reference leads to its entry, and anything else in a translation to its source. */
export function definitionInFtl(workspace: Workspace, opened: FtlFile, cursor: number): Location[] {
  const { page, compiled } = opened;
  const mention = mentionAt(page, cursor);
  if (mention?.isReference) {
    const entry = referredTo(opened, mention.id);
    return entry ? [locationOf(workspace, entry, mention.key)] : [];
  }
  const own = entryAt(page, cursor);
  const source = own && entryIn(compiled, compiled.defaultLocale, own.id);
  const key = own?.keys.findLast(({ line }) => page.offsetOf({ line, column: 1 }) <= cursor);
  return source ? [locationOf(workspace, source, mention?.id ?? key?.id ?? source.id)] : [];
}

/** Every locale's entry and references, and then the strings that the code's calls get. */
export function referencesTo(
  workspace: Workspace,
  app: App,
  assemblies: LiveAssembly[],
  id: string,
  withDefinitions: boolean,
): Location[] {
  const inFtl = assemblies
    .flatMap((assembly) => [...assembly.current().outlines.values()].flat())
    .filter((entry) => entry.id === id || entry.references.includes(id))
    .flatMap((entry) => {
      const page = workspace.pageOf(entry.file);
      return mentionsIn(page, entry, id)
        .slice(entry.id === id && !withDefinitions ? 1 : 0)
        .map((span) => page.locationOf(span));
    });
  const strings = id.startsWith('-')
    ? []
    : readIdUses(app.project).uses.flatMap((use) => use.strings);
  const places = new Map(
    strings
      .filter((each) => each.id.split('.')[0] === id)
      .map((each) => [`${each.file}:${each.offset}`, each]),
  );
  return [
    ...inFtl,
    ...Array.from(places.values(), (each) =>
      workspace.pageOf(each.file).locationOf(spanOfId(each)),
    ),
  ];
}

export const outlineOf = (page: Page): DocumentSymbol[] =>
  entriesIn(page.text).map((entry) => {
    const rangeAt = (place: { line: number; column: number }): Location['range'] =>
      page.rangeOf(tokenAt(page.text, page.offsetOf(place)));
    return {
      name: entry.id,
      kind: entry.id.startsWith('-') ? SymbolKind.Constant : SymbolKind.String,
      range: page.rangeOf(spanOf(page, entry)),
      selectionRange: rangeAt(entry),
      children: entry.keys
        .filter(({ id }) => id !== entry.id)
        .map((key) => ({
          name: key.id.slice(entry.id.length),
          kind: SymbolKind.Property,
          range: rangeAt(key),
          selectionRange: rangeAt(key),
        })),
    };
  });
