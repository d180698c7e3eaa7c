/** Offers what fits at the cursor: the source's variables and tags, terms, functions and variant keys. */

import { type CompletionItem, CompletionItemKind as Kind } from 'vscode-languageserver';
import { BUILT_IN_FUNCTIONS, pluralsOf } from '@ftlkit/catalog';
import type { Pattern } from '@ftlkit/core';
import { inspect, PLURAL_CATEGORIES, readingsOf, tagsIn } from '@ftlkit/project';
import { type Cursor, cursorAt } from './cursor.js';
import type { FtlFile } from './ftl-file.js';

interface Offer {
  label: string;
  kind: Kind;
  detail?: string;
  /** What is inserted, if it is more than the label. */
  text?: string;
}

export function completionsAt(opened: FtlFile, offset: number): CompletionItem[] {
  const { page } = opened;
  const cursor = cursorAt(page.text, offset);
  if (!cursor) return [];
  const started = cursor.kind === 'text' ? /(<\/?|\$)?[\w-]*$/ : /\$?[\w-]*$/;
  const typed = started.exec(page.text.slice(Math.max(0, offset - 200), offset))![0];
  const range = page.rangeOf({ start: offset - typed.length, end: offset });
  return offersFor(opened, cursor, typed).map(({ text, ...offer }, at) => ({
    ...offer,
    sortText: String(at).padStart(4, '0'),
    textEdit: { range, newText: text ?? offer.label },
  }));
}

function offersFor(opened: FtlFile, cursor: Cursor, typed: string): Offer[] {
  const { bundles, defaultLocale } = opened.compiled;
  const key = cursor.attribute ? `${cursor.id}.${cursor.attribute}` : cursor.id;
  const messages = bundles.get(defaultLocale)!.messages as Record<string, Pattern>;
  const source = Object.hasOwn(messages, key) ? messages[key]! : '';
  if (cursor.kind === 'key') return variantKeys(opened, cursor, source);
  const variables = variablesOf(opened, key, source);
  if (cursor.kind === 'expression') return [...variables, ...terms(opened), ...functions(messages)];
  // Ordinary words are prose, and a list that opened at each of them would be in the way.
  if (typed.startsWith('<')) return tags(source);
  const placed = variables.map((offer) => ({ ...offer, text: `{ ${offer.label} }` }));
  if (typed.startsWith('$')) return placed;
  return typed ? [] : [...placed, ...tags(source)];
}

/** In the source locale, the entry does not parse at this moment, and the calls in the code say what it gets. */
function variablesOf({ app }: FtlFile, key: string, source: Pattern): Offer[] {
  const { variables } = inspect(source);
  const passed = app.sources.calls.flatMap((call) => (call.id === key ? call.passed : []));
  return [...new Set([...variables.keys(), ...passed])].map((name) => ({
    label: `$${name}`,
    kind: Kind.Variable,
    detail: variables.get(name)?.type,
  }));
}

function tags(source: Pattern): Offer[] {
  const written = readingsOf(source)
    .flatMap(tagsIn)
    .map(({ name, elemName, kind }) => {
      if (kind === 'close') return `</${name}>`;
      const attribute = name === elemName ? '' : ` data-l10n-name="${elemName}"`;
      return `<${name}${attribute}${kind === 'empty' ? '/' : ''}>`;
    });
  return [...new Set(written)].map((label) => ({ label, kind: Kind.Property }));
}

function terms({ compiled, locale }: FtlFile): Offer[] {
  const entries = compiled.chains
    .get(locale)!
    .toReversed()
    .flatMap((name) => compiled.outlines.get(name)!.filter(({ id }) => id.startsWith('-')));
  return Array.from(new Map(entries.map(({ id, source }) => [id, source])), ([label, source]) => ({
    label,
    kind: Kind.Constant,
    detail: source
      .slice(source.indexOf('=') + 1)
      .trim()
      .split('\n')[0],
  }));
}

/** An app's own functions are known by the source's messages that call them. */
function functions(messages: Record<string, Pattern>): Offer[] {
  const called = Object.values(messages).flatMap((each) =>
    inspect(each).calls.map(([, name]) => name),
  );
  return [...new Set([...BUILT_IN_FUNCTIONS, ...called])].map((label) => ({
    label,
    kind: Kind.Function,
  }));
}

/** The keys of the source's select on the same variable. For a count, they are the language's own categories. */
function variantKeys(
  { locale }: FtlFile,
  cursor: Extract<Cursor, { kind: 'key' }>,
  source: Pattern,
): Offer[] {
  const name = /\$([\w-]+)/.exec(cursor.selector)?.[1];
  const words = inspect(source)
    .selects.filter(([, selector]) => inspect(['', selector, '']).variables.has(name ?? ''))
    .flatMap(([, , keys]) => keys)
    .filter((key) => typeof key === 'string');
  const isCount = words.every((key) => PLURAL_CATEGORIES.includes(key));
  const plurals = isCount
    ? pluralsOf(locale, /"ordinal"/.test(cursor.selector) ? 'ordinal' : 'cardinal')
    : undefined;
  return (plurals?.categories ?? [...new Set(words)])
    .filter((key) => !cursor.keys.includes(key))
    .map((label) => ({ label, kind: Kind.EnumMember, detail: plurals?.samples(label).join(', ') }));
}
