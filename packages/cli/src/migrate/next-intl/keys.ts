/** The keys that the code spells out. They tell how the catalogs were put together, and whether one was missed. */

import type { Node } from 'oxc-parser';
import { nameOf, type NodeOf, propertyOf, type Source, stringOf } from '../../edit/source.js';
import type { Migration } from '../migration.js';

export interface TranslatorCall {
  source: Source;
  call: NodeOf<'CallExpression'>;
  /** With its namespace. Nothing, unless both are literals. */
  key: string | undefined;
  namespace: string | undefined;
  method: string | undefined;
}

const MAKER = /^(use|get)Translations$/;

/** Nothing, if it is no literal. */
function namespaceOf({ arguments: [first] }: NodeOf<'CallExpression'>): string | undefined {
  if (first?.type !== 'ObjectExpression') return first ? stringOf(first) : '';
  const value = propertyOf(first, 'namespace');
  if (value) return stringOf(value);
  return first.properties.every((item) => 'key' in item) ? '' : undefined;
}

function callsIn(source: Source): TranslatorCall[] {
  const translators = source.all('VariableDeclarator').flatMap((declarator) => {
    const { id, init } = declarator;
    const made = init?.type === 'AwaitExpression' ? init.argument : init;
    if (made?.type !== 'CallExpression' || !MAKER.test(nameOf(made.callee) ?? '')) return [];
    const block = source.parentOf(source.parentOf(declarator));
    return { name: nameOf(id), block, namespace: namespaceOf(made) };
  });
  return source.all('CallExpression').flatMap((call) => {
    const { callee } = call;
    const isMethod = callee.type === 'MemberExpression';
    const name = nameOf(isMethod ? callee.object : callee);
    const method = isMethod ? nameOf(callee.property) : undefined;
    const isAround = ({ start, end }: Node): boolean => start <= call.start && call.end <= end;
    const found = translators.findLast((each) => each.name === name && isAround(each.block));
    // One that came as a parameter is known only by its name.
    if (
      !name ||
      !(found || name === 't') ||
      (isMethod && !/^(rich|markup|raw|has)$/.test(method ?? ''))
    )
      return [];
    const parts = [found?.namespace, stringOf(call.arguments[0])];
    const key = parts.includes(undefined) ? undefined : parts.filter(Boolean).join('.');
    return { source, call, key, namespace: found?.namespace, method };
  });
}

export const translatorCalls = (migration: Migration): TranslatorCall[] =>
  migration.appSourcesWith(/Translations|\bt(\.\w+)?\(/).flatMap(callsIn);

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
