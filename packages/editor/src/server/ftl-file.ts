/** An open `.ftl` file, with the assembly and the locale that it belongs to. */

import { entriesIn, referencesIn } from '@ftlkit/catalog';
import type { CompiledAssembly, EntryOutline } from '@ftlkit/core/node';
import type { App } from '../app/app.js';
import type { LiveAssembly } from '../app/live-assembly.js';
import type { Span } from '../app/text.js';
import type { Page } from './workspace.js';

export interface FtlFile {
  page: Page;
  app: App;
  assembly: LiveAssembly;
  locale: string;
  compiled: CompiledAssembly;
}

/** Returns `undefined` for a file that the app does not read. */
export function ftlFileOf(app: App, page: Page): FtlFile | undefined {
  for (const assembly of app.assemblies) {
    const locale = assembly.localeOf(page.file);
    if (locale) return { page, app, assembly, locale, compiled: assembly.current(locale) };
  }
  return undefined;
}

/** The entry that a locale's readers get. Of two, the one from `overrides` comes last. */
export const entryIn = (
  { outlines }: CompiledAssembly,
  locale: string,
  id: string,
): EntryOutline | undefined => outlines.get(locale)?.findLast((entry) => entry.id === id);

/** Turns an offset in an entry's `source`, whose lines end in LF, into one in its file. */
export function offsetIn(page: Page, entry: EntryOutline, offset: number): number {
  const lines = entry.source.slice(0, offset).split('\n');
  return page.offsetOf({ line: entry.line + lines.length - 1, column: lines.at(-1)!.length + 1 });
}

export const spanOf = (page: Page, entry: EntryOutline): Span => ({
  start: page.offsetOf(entry),
  end: offsetIn(page, entry, entry.source.trimEnd().length),
});

export function entryAt(page: Page, cursor: number): EntryOutline | undefined {
  const entry = entriesIn(page.text).findLast((each) => page.offsetOf(each) <= cursor);
  return entry && cursor <= spanOf(page, entry).end ? entry : undefined;
}

/** Where an entry defines `id`, and where it refers to it. */
export function mentionsIn(page: Page, entry: EntryOutline, id: string): Span[] {
  const references = entry.references.includes(id) ? referencesIn(entry.source, id) : [];
  return [...(entry.id === id ? [0] : []), ...references].map((offset) => {
    const start = offsetIn(page, entry, offset);
    return { start, end: start + id.length };
  });
}

export interface Mention extends Span {
  id: string;
  isReference: boolean;
  /** The id with the attribute that follows it, if one does. */
  key: string;
}

/** The id under the cursor: an entry's own, or one that it refers to. */
export function mentionAt(page: Page, cursor: number): Mention | undefined {
  const entry = entryAt(page, cursor);
  for (const id of entry ? [entry.id, ...entry.references] : []) {
    for (const span of mentionsIn(page, entry!, id)) {
      const attribute = /^\.[\w-]+/.exec(page.text.slice(span.end))?.[0] ?? '';
      if (cursor < span.start || cursor > span.end + attribute.length) continue;
      return {
        ...span,
        id,
        key: id + attribute,
        isReference: span.start !== page.offsetOf(entry!),
      };
    }
  }
  return undefined;
}
