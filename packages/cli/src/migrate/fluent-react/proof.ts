import { keysOf, samplesFor } from '@ftlkit/catalog';
import { createUntypedFtl, describeLocale, type Pattern } from '@ftlkit/core';
import { compileAssemblySync } from '@ftlkit/core/node';
import { inspect } from '@ftlkit/project';
import type { Migration } from '../migration.js';
import { type Comparison, importInstalled, notCompared, prove } from '../proof.js';

interface FluentJs {
  FluentResource: new (source: string) => object;
  FluentBundle: new (
    locale: string,
    options: object,
  ) => {
    addResource(resource: object): void;
    getMessage(id: string): { value: unknown; attributes: Record<string, unknown> } | undefined;
    formatPattern(pattern: unknown, values: object, errors: Error[]): string;
  };
}

export async function proveResources(
  migration: Migration,
  dir: string,
  defaultLocale: string,
): Promise<string> {
  const fluent = await importInstalled<FluentJs>(migration, '@fluent/bundle');
  if (!fluent) return notCompared('@fluent/bundle');
  const assembly = compileAssemblySync({ dir, defaultLocale, useIsolating: false, outline: true });
  // @fluent/bundle prints dates in the machine's zone.
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();

  function* compare(locale: string): Iterable<Comparison> {
    const bundle = assembly.bundles.get(locale)!;
    const ours = createUntypedFtl(bundle, { timeZone, onError() {} });
    const theirs = new fluent!.FluentBundle(locale, { useIsolating: false });
    for (const file of new Set(assembly.outlines.get(locale)!.map((entry) => entry.file)))
      theirs.addResource(new fluent!.FluentResource(migration.plan.read(file)));
    for (const { id, line, entry } of keysOf(assembly, locale).values()) {
      const [pattern, message, attribute] = [
        bundle.messages[id] as Pattern,
        theirs.getMessage(entry.id),
        id.split('.')[1],
      ];
      const original = attribute ? message?.attributes[attribute] : message?.value;
      // The app's own functions are its code, which is not run.
      if (
        !pattern ||
        !original ||
        inspect(pattern).calls.some(([, name]) => !/^(NUMBER|DATETIME)$/.test(name))
      )
        continue;
      for (const values of samplesFor(pattern))
        yield {
          file: entry.file,
          line,
          id,
          values,
          theirs: theirs.formatPattern(original, values, []),
          ours: ours(id, values),
        };
    }
  }
  return prove(migration, '@fluent/bundle', assembly.locales.filter(describeLocale), compare);
}
