/** What will behave differently after the migration, as far as it applies to this app. */

import type { Catalog } from '@ftlkit/catalog';
import { count } from '../../terminal.js';
import type { Migration } from '../migration.js';

export function noteDifferences(
  migration: Migration,
  catalogs: Catalog[],
  source: Catalog,
  hadFallback: boolean,
): void {
  const { config } = migration;
  const { prefix, prefixes, cookie, detection } = config.routing ?? {};
  const keysOf = (catalog: Catalog): Set<string> =>
    new Set(catalog.read().flatMap(({ key, value }) => (value ? key : [])));
  const wanted = [...keysOf(source)];
  const lacking = catalogs
    .map(keysOf)
    .reduce((sum, own) => sum + wanted.filter((key) => !own.has(key)).length, 0);
  const hasDates =
    migration.imports(/Formatter$/) ||
    source.read().some(({ value }) => /, *(date|time)\b/.test(`${value}`));
  const switchesInPlace = prefix === 'always' && !config.routing?.domains;
  const inHandlers = migration.uses.some(
    ({ file, from }) => from.endsWith('/server') && /[\\/]route\.\w+$/.test(file),
  );

  const rows: Array<[unknown, string]> = [
    [
      lacking && !hadFallback,
      `${count(lacking, 'missing or empty translation')} will show in ${config.defaultLocale}. next-intl showed a key or a blank, unless the app filled them in.`,
    ],
    [
      hasDates && !config.timeZone,
      "Dates are in UTC, and not in the server's zone, unless a time zone is given. Set timeZone in fluent.config.",
    ],
    [
      prefix && !switchesInPlace,
      'A switch of language through Link or the router loads the whole page.',
    ],
    [prefix && cookie, 'A cookie that names no locale is ignored, and is not replaced.'],
    [prefix && cookie, 'A response that sets the cookie, or redirects by language, is not cached.'],
    [
      prefixes,
      "A URL with a locale's name in place of its own prefix redirects, where it was a 404.",
    ],
    [
      inHandlers && !config.request && detection !== false,
      'Where the proxy does not run, getTranslations() goes by the cookie and Accept-Language.',
    ],
  ];
  migration.differences.push(...rows.filter(([applies]) => applies).map(([, text]) => text));
}
