/** The calls that read a catalog as data, and so can tell that it has become Fluent. */

import { type Catalog, type JsonEntry } from '@ftlkit/catalog';
import type { Migration } from '../migration.js';
import { prefixesOf, type TranslatorCall } from './keys.js';

/** Fluent has only text, and "false" is true. */
export function leaveRawData(
  migration: Migration,
  calls: TranslatorCall[],
  entries: JsonEntry[],
): void {
  const withData = new Set(
    entries.filter(({ value }) => typeof value !== 'string').flatMap(({ key }) => prefixesOf(key)),
  );
  for (const { source, call, key, method } of calls)
    if (method === 'raw' && (key === undefined ? withData.size : withData.has(key)))
      migration.leave(
        source,
        call,
        't.raw() now gives the numbers and booleans of a catalog as text, and leaves out null: convert them here, or move them into the code',
      );
}

/** A locale may lack a key on purpose: its list is shorter, or an offer is not for its market. */
export function leaveFilledGaps(
  migration: Migration,
  calls: TranslatorCall[],
  entries: JsonEntry[],
  catalogs: Catalog[],
  hadFallback: boolean,
): void {
  const asking = calls.filter(({ method }) => method === 'raw' || method === 'has');
  if (!asking.length) return;
  // An app's own fallback does not fill up a list.
  const watched = hadFallback ? entries.filter(({ key }) => /\.\d+(\.|$)/.test(key)) : entries;
  const gaps = catalogs.flatMap(({ name, read }) => {
    const own = new Set(read().flatMap(({ key }) => prefixesOf(key)));
    return watched.filter(({ key }) => !own.has(key)).map(({ key }) => ({ name, key, own }));
  });
  for (const { source, call, key, namespace, method } of asking) {
    const asked = key ?? namespace ?? '';
    const gap = gaps.find(
      (each) =>
        (!asked || `${each.key}.`.startsWith(`${asked}.`)) &&
        !(method === 'has' && key && each.own.has(key)),
    );
    if (gap)
      migration.leave(
        source,
        call,
        `t.${method}() now also sees the fallback, such as "${gap.key}", which ${gap.name} lacks: if that is not meant for every locale, go by the locale here`,
      );
  }
}
