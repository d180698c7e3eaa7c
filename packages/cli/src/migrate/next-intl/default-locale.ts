/** The locale that an app's others fall back to. */

import { findLocale } from '@ftlkit/core';
import { nameOf } from '../../edit/source.js';
import type { Catalog } from '../../icu/catalogs.js';
import { sourceLocaleOf } from '../../import/plan.js';
import { constantOf } from '../constant.js';
import type { Migration } from '../migration.js';
import type { TheirRequest } from './request.js';

const DEFAULT_NAME = /\b(default|fallback)_?(locale|lang|language)\b/i;

/** For an app whose routing names none. */
export function findDefaultLocale(
  migration: Migration,
  request: TheirRequest,
  catalogs: Catalog[],
): string | undefined {
  const names = catalogs.map(({ name }) => name);
  const found = [...request.defaults, ...namedDefaults(migration), request.layered?.base].find(
    (value): value is string => names.includes(value as string),
  );
  const guessed = sourceLocaleOf(catalogs, 'en');
  if (!found && guessed && names.length > 1)
    migration.leaveInConfig(
      `the code names no default locale, so missing texts come from ${guessed}: if that is wrong, change defaultLocale in fluent.config`,
    );
  return found ?? guessed;
}

const namedDefaults = (migration: Migration): unknown[] =>
  migration.sourcesWith(DEFAULT_NAME).flatMap((source) =>
    source
      .all('VariableDeclarator')
      .filter(({ id }) => DEFAULT_NAME.test(nameOf(id) ?? ''))
      .map(({ init }) => constantOf(init, { source, migration })),
  );

/** An app may merge each catalog over English, and have German as its default. */
export function fallbacksTo(
  base: string | undefined,
  defaultLocale: string,
  catalogs: Catalog[],
): Record<string, string[]> | undefined {
  const found = catalogs.find(({ name }) => name === base)?.locale;
  if (!found || findLocale(found, [defaultLocale])) return undefined;
  const others = catalogs.filter(({ locale }) => locale !== found);
  return Object.fromEntries(others.map(({ locale }) => [locale, [found]]));
}
