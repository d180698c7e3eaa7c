import type { CompiledAssembly, EntryOutline } from '@ftlkit/core/node';
import { describeLocale } from '@ftlkit/core';

/** A message's value or attribute, and the entry that it stands in. */
export interface Key {
  id: string;
  line: number;
  column: number;
  entry: EntryOutline;
}

const keysByOutline = new WeakMap<EntryOutline[], Map<string, Key>>();

export function keysOf(assembly: CompiledAssembly, locale: string): Map<string, Key> {
  const outline = assembly.outlines.get(locale)!;
  if (!keysByOutline.has(outline)) {
    const keys = new Map<string, Key>();
    for (const entry of outline.filter(({ id }) => !id.startsWith('-')))
      for (const { id, line, column } of entry.keys) keys.set(id, { id, line, column, entry });
    keysByOutline.set(outline, keys);
  }
  return keysByOutline.get(outline)!;
}

/** The ids whose translation has an error, and so falls back. */
export function brokenIds(
  { diagnostics }: CompiledAssembly,
  locale: string,
): Set<string | undefined> {
  const errors = diagnostics.filter(
    (found) => found.locale === locale && found.severity === 'error',
  );
  return new Set(errors.map(({ id }) => id));
}

/** What a reader of the locale gets in another language. For `de-AT`, what `de` has is translated. */
export function untranslatedKeys(assembly: CompiledAssembly, locale: string): Key[] {
  if (locale === assembly.defaultLocale) return [];
  const language = describeLocale(locale)?.language;
  const isOwn = (name: string): boolean =>
    name === locale || (!!language && describeLocale(name)?.language === language);
  const translated = assembly.chains
    .get(locale)!
    .filter(isOwn)
    .map((name) => ({
      keys: keysOf(assembly, name),
      broken: name === assembly.defaultLocale ? new Set() : brokenIds(assembly, name),
    }));
  const source = [...keysOf(assembly, assembly.defaultLocale).values()];
  return source.filter(({ id }) =>
    translated.every(({ keys, broken }) => !keys.has(id) || broken.has(id)),
  );
}

/** Pseudo-locales have no files. */
export const realLocales = ({ locales, chains }: CompiledAssembly): string[] =>
  locales.filter((locale) => chains.get(locale)![0] === locale);

/** Returns a function that gives the ids of the other source entries which say the same as one. */
export function createTwinFinder({
  outlines,
  defaultLocale,
}: CompiledAssembly): (entry: EntryOutline) => string[] {
  const byText = new Map<string, string[]>();
  for (const { id, fingerprint } of outlines.get(defaultLocale)!)
    if (!byText.get(fingerprint)?.push(id)) byText.set(fingerprint, [id]);
  return ({ id, fingerprint }) =>
    byText
      .get(fingerprint)!
      .slice(0, 50)
      .filter((other) => other !== id);
}
