import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findLocale, negotiate } from '@ftlkit/core';
import { placeOf } from '@ftlkit/core/node';
import type { Plan } from '../edit/plan.js';
import type { Catalog } from '../icu/catalogs.js';
import { type OwnFormats, withOwnFormats } from '../icu/styles.js';
import { count, paint, printable, showProgress } from '../terminal.js';
import { convertCatalog, type Message, type Problem, writeResource } from './convert.js';

export interface Import {
  catalogs: Catalog[];
  /** The folder of locales. */
  dir: string;
  defaultLocale: string;
  formats?: OwnFormats;
  /** Brings a catalog into the files that its locale has already. False if there are none to bring it into. */
  merge?(locale: string, messages: Map<string, Message>): boolean;
}

export interface Imported {
  messages: number;
  problems: Problem[];
}

/** `wanted`, if there is a catalog for it, or else the closest. */
export const sourceLocaleOf = (catalogs: Catalog[], wanted: string): string | undefined =>
  negotiate(
    [wanted],
    catalogs.map(({ locale }) => locale),
    '',
  ) || undefined;

export function planImport(
  plan: Plan,
  { catalogs, dir, defaultLocale, formats, merge }: Import,
): Imported {
  const imported: Imported = { messages: 0, problems: [] };
  const styles = withOwnFormats(formats);
  const isSource = ({ locale }: Catalog): boolean => !!findLocale(locale, [defaultLocale]);
  const twice = catalogs.find(
    ({ locale }, index) => catalogs.findIndex((other) => other.locale === locale) < index,
  );
  if (twice)
    throw new Error(`There are two catalogs for ${twice.locale}. Remove or merge ${twice.name}.`);

  let source = new Map<string, Message>();
  catalogs
    .toSorted((a, b) => Number(isSource(b)) - Number(isSource(a)))
    .forEach((catalog, index) => {
      showProgress(`Converting ${catalog.name}, ${index + 1} of ${catalogs.length}`);
      const messages = convertCatalog(
        catalog,
        isSource(catalog) ? undefined : source,
        styles,
        imported.problems,
      );
      if (isSource(catalog)) source = messages;
      imported.problems.push(...doubtLocale(catalog, messages, source));
      imported.messages += messages.size;
      if (merge?.(catalog.locale, messages)) return;
      const [file, text] = [
        join(dir, catalog.locale, 'messages.ftl'),
        writeResource(messages, source),
      ];
      if (!existsSync(file)) plan.create(file, text);
      else if (plan.read(file) !== text)
        throw new Error(`${file} is in the way. Move it, or choose another folder with --dir.`);
    });
  showProgress();
  return imported;
}

/** Any three letters may name a language, so only its keys tell `faq.json` from a translation. */
function doubtLocale(
  { name, locale }: Catalog,
  messages: Map<string, Message>,
  source: Map<string, Message>,
): Problem[] {
  const [first] = messages.values();
  if (!first || !source.size || [...messages.keys()].some((key) => source.has(key))) return [];
  const { file, line, key } = first;
  const message = `The default locale has no key of this catalog. If "${name}" is no locale, delete the folder ${locale} that was made of it.`;
  return [{ severity: 'warning', file, line, key, message }];
}

/** The errors come last, which is where a terminal leaves the reader. */
export function describeImport({ messages, problems }: Imported, catalogs: Catalog[]): string {
  const lines = problems
    .toSorted((a, b) => b.severity.localeCompare(a.severity))
    .map(({ severity, key, message, ...place }) => {
      const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
      return `${placeOf({ ...place, column: 1 }, process.cwd()).replace(/:1$/, '')}: ${label}: ${printable(`"${key}": ${message}`)}`;
    });
  return [
    ...lines,
    `Read ${count(messages, 'message')} in ${count(catalogs.length, 'locale')}.`,
  ].join('\n');
}
