/** The keys that the code spells out. They tell how the catalogs were put together, and whether one was missed. */

import { madeBy, UNKNOWN } from '@ftlkit/project';
import { nameOf, type NodeOf, type Source } from '../../edit/source.js';
import type { Migration } from '../migration.js';

export interface TranslatorCall {
  source: Source;
  call: NodeOf<'CallExpression'>;
  /** With its namespace. Nothing, unless both are literals. */
  key: string | undefined;
  namespace: string | undefined;
  method: string | undefined;
}

const MAKER = /^next-intl(\/server)? (use|get)Translations$/;

/** The namespaces that the code asks for, and its calls of a `t`. */
export function readCalls(migration: Migration): { namespaces: string[]; calls: TranslatorCall[] } {
  const sources = migration.appSourcesWith(/Translations|\bt(\.\w+)?\(/);
  const textOf = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  function namespaceOf(
    { arguments: [first] }: NodeOf<'CallExpression'>,
    source: Source,
  ): string | undefined {
    const value = first ? migration.constantOf(first, source) : '';
    if (typeof value !== 'object' || !value) return textOf(value);
    return 'namespace' in value ? textOf(value.namespace) : UNKNOWN in value ? undefined : '';
  }
  const calls = sources.flatMap((source) =>
    source.all('CallExpression').flatMap((call) => {
      const {
        callee,
        arguments: [first],
      } = call;
      const isMethod = callee.type === 'MemberExpression';
      const [owner, method] = isMethod ? [callee.object, nameOf(callee.property)] : [callee];
      if (isMethod && !/^(rich|markup|raw|has)$/.test(method ?? '')) return [];
      const made = madeBy(owner, source.module);
      const isKnown = made && MAKER.test(migration.exportOf(made.callee, source));
      // One that came as a parameter, or from a hook of the app's, is known only by its name.
      if (!isKnown && nameOf(owner) !== 't') return [];
      const namespace = isKnown ? namespaceOf(made, source) : undefined;
      const parts = [namespace, textOf(migration.constantOf(first, source))];
      const key = parts.includes(undefined) ? undefined : parts.filter(Boolean).join('.');
      return { source, call, key, namespace, method };
    }),
  );
  const namespaces = sources.flatMap((source) =>
    migration.callsTo(source, MAKER).map((call) => namespaceOf(call, source) ?? ''),
  );
  return { namespaces: namespaces.filter(Boolean), calls };
}

/** `a`, `a.b` and `a.b.c`, for `a.b.c`. */
export const prefixesOf = (key: string): string[] =>
  key.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));

const MAX_LISTED = 5;

export function leaveMissingKeys(
  migration: Migration,
  calls: TranslatorCall[],
  keys: string[],
): void {
  const known = new Set(keys.flatMap(prefixesOf));
  const missing = calls.filter(({ key, method }) => key && method !== 'has' && !known.has(key));
  missing.slice(0, MAX_LISTED).forEach(({ source, call, key }, index) => {
    const more = index === MAX_LISTED - 1 ? missing.length - MAX_LISTED : 0;
    migration.leave(
      source,
      call,
      `"${key}" is not in the default locale's catalog${more ? `, nor are the keys of ${more} more calls` : ''}: add it, or if it is in another folder, run "ftlkit import" on that`,
    );
  });
}
