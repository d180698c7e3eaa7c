import { join, sep } from 'node:path';
import { type Catalog, type OwnFormats, samplesForIcu } from '@ftlkit/catalog';
import { compileSource } from '@ftlkit/core/node';
import type { Migration } from '../migration.js';
import { type Comparison, importInstalled, notCompared, prove } from '../proof.js';

interface UseIntl {
  createTranslator(options: object): { markup(key: string, values?: object): string };
}

export async function proveCatalogs(
  migration: Migration,
  catalogs: Catalog[],
  dir: string,
  formats: OwnFormats,
): Promise<string> {
  const useIntl =
    (await importInstalled<UseIntl>(migration, 'next-intl', 'use-intl/core')) ??
    (await importInstalled<UseIntl>(migration, 'use-intl/core'));
  if (!useIntl) return notCompared('next-intl');
  // It needs React, which an app has and a bare folder may not.
  const compat = await import('@ftlkit/compat/translator').catch(() => undefined);
  if (!compat) return notCompared('React');

  function* compare(locale: string): Iterable<Comparison> {
    const read = catalogs.find((each) => each.locale === locale)!.read();
    const entries = [...new Map(read.map((entry) => [entry.key, entry])).values()].filter(
      ({ value }) => value && typeof value === 'string',
    );
    const written = migration.plan.changes.filter(({ file }) =>
      file.startsWith(join(dir, locale) + sep),
    );
    const { bundles } = compileSource(written.map(({ text }) => text).join(''), {
      defaultLocale: locale,
      useIsolating: false,
    });
    const ours = compat!.createTranslator({ bundle: [...bundles.values()][0]!, onError() {} });
    const theirs = useIntl!.createTranslator({
      locale,
      formats,
      timeZone: 'UTC',
      messages: Object.fromEntries(entries.map(({ value }, at) => [`m${at}`, value])),
      onError(error: Error) {
        throw error;
      },
    });
    for (const [at, { key, value, file, line }] of entries.entries()) {
      try {
        for (const values of samplesForIcu(value as string))
          yield {
            file,
            line,
            id: key,
            values,
            theirs: theirs.markup(`m${at}`, values),
            ours: ours.markup(key, values as never),
          };
      } catch {
        // next-intl cannot format it, and the conversion has reported that.
      }
    }
  }
  return prove(
    migration,
    'next-intl',
    catalogs.map(({ locale }) => locale),
    compare,
  );
}
