/** The imports that stand in a module's code, and that bundlers follow. */

import type { Node } from 'oxc-parser';
import { branchesOf, nameOf, textOf } from './syntax.js';

export interface DynamicImport {
  /** With `*` for what it leaves open. */
  specifier: string;
  offset: number;
  /** Of the files that fit, it takes those whose path from its folder, such as `./a.js`, passes. */
  filter?: RegExp;
}

export function dynamicImportsAt(node: Node): DynamicImport[] {
  const at = (specifier: string, filter?: RegExp): DynamicImport => ({
    specifier,
    filter,
    offset: node.start,
  });
  if (node.type === 'ImportExpression') return textsOf(node.source).map((text) => at(text));
  if (node.type !== 'CallExpression' || !node.arguments[0]) return [];
  const {
    callee,
    arguments: [first, , third],
  } = node;
  const owner = callee.type === 'MemberExpression' ? callee.object : undefined;
  const name = nameOf(callee);
  if (name === 'require') return textsOf(first).map((text) => at(text));
  if (name === 'glob' && owner?.type === 'MetaProperty') {
    const globs = textsOf(first).filter((glob) => !glob.startsWith('!'));
    return globs
      .flatMap(withoutBraces)
      .map((glob) => at(glob.replace(/\*\*\/\*?|\[[^\]]*\]|\?/g, '*')));
  }
  if (name !== 'context' || !owner || nameOf(owner) !== 'require') return [];
  const filter =
    third?.type === 'Literal' && third.value instanceof RegExp ? third.value : undefined;
  return textsOf(first).map((folder) => at(`${folder.replace(/\/$/, '')}/*`, filter));
}

const textsOf = (node: Node): string[] =>
  (node.type === 'ArrayExpression' ? node.elements : branchesOf(node)).flatMap(
    (each) => (each && textOf(each)) || [],
  );

function withoutBraces(glob: string): string[] {
  const [, before, choices, after] = /^(.*?)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices?.split(',').flatMap((choice) => withoutBraces(before + choice + after)) ?? [glob];
}
