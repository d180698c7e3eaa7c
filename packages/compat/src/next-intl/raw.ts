/** Messages as next-intl's JSON had them, as far as a bundle still tells. */

import { type Bundle, type Expression, keyOfId, type Pattern, Tag } from '@ftlkit/core';

export function rawText(pattern: Pattern): string {
  if (typeof pattern === 'string') return pattern;
  return pattern
    .map((part, index) => (index % 2 ? rawExpression(part) : part))
    .join('')
    .replace(/[\u2068\u2069]/g, '');
}

function rawExpression(expression: Expression): string {
  if (typeof expression === 'string') return `{${keyOfId(expression) ?? expression}}`;
  if (expression[0] === Tag.Select) return rawText(expression[3][expression[4]]!);
  if (expression[0] === Tag.Text) return rawText(expression[1]);
  return expression[0] === Tag.Call && expression[2][0] ? rawExpression(expression[2][0]) : '';
}

type Tree = Record<string, unknown>;

/** All whose key starts with `prefix`, nested. Nothing, if there is none. */
export function rawTree(messages: Bundle['messages'], prefix: string): unknown {
  const root: Tree = {};
  for (const [id, pattern] of Object.entries(messages)) {
    const key = keyOfId(id);
    const path = key?.startsWith(prefix) ? key.slice(prefix.length).split('.') : [];
    const last = path.pop();
    if (last === undefined || path.includes('__proto__')) continue;
    const parent = path.reduce((node, name) => {
      if (!Object.hasOwn(node, name) || typeof node[name] !== 'object') node[name] = {};
      return node[name] as Tree;
    }, root);
    parent[last] = rawText(pattern as Pattern);
  }
  return Object.keys(root).length ? withArrays(root) : undefined;
}

function withArrays(node: unknown): unknown {
  if (typeof node !== 'object') return node;
  const entries = Object.entries(node as Tree).map(
    ([name, child]) => [name, withArrays(child)] as const,
  );
  return entries.every(([name], index) => name === `${index}`)
    ? entries.map(([, child]) => child)
    : Object.fromEntries(entries);
}
