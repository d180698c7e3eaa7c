/** The locale that an app's others fall back to, where no routing names it. */

import { negotiate } from '@ftlkit/core';
import { nameOf } from '../edit/source.js';
import type { Migration } from './migration.js';

const DEFAULT_NAME = /\b(default|fallback)_?(locale|lang|language)\b/i;

/** The values of the constants and fields that have a name such as `defaultLocale`. */
export const namedDefaults = (migration: Migration): unknown[] =>
  migration
    .appSourcesWith(DEFAULT_NAME)
    .flatMap((source) =>
      [
        ...source.all('VariableDeclarator').map(({ id, init }) => [id, init] as const),
        ...source.all('Property').map(({ key, value }) => [key, value] as const),
      ]
        .filter(([name]) => DEFAULT_NAME.test(nameOf(name) ?? ''))
        .map(([, value]) => migration.constantOf(value, source)),
    );

/** The first of `candidates` that is among `names`. Failing that English, if there is any, and that guess is listed. */
export function chooseDefaultLocale(
  migration: Migration,
  names: string[],
  candidates: unknown[],
): string | undefined {
  const found = candidates.find((value): value is string => names.includes(value as string));
  if (found) return found;
  const guessed = names.length === 1 ? names[0] : negotiate(['en-US'], names, '') || undefined;
  if (guessed && names.length > 1)
    migration.leaveInConfig(
      `the code names no default locale, so missing texts come from ${guessed}: if that is wrong, change defaultLocale in fluent.config`,
    );
  return guessed;
}
