/** Gives a component its `ftl`. */

import type { Node } from 'oxc-parser';
import { directiveOf, nameOf, type NodeOf, type Source } from '../edit/source.js';
import type { Component } from '../text/component.js';

const HOOK_CALL = /^(useFtl|await getFtl)\(\)$/;

/** `has`: it takes `ftl` from a hook already. `taken`: the name means something else in this file. */
export const stateOfFtl = (source: Source, { node }: Component): 'has' | 'lacks' | 'taken' =>
  source.remember(`ftl ${node.start}`, () => readState(source, node));

function readState(source: Source, node: Component['node']): 'has' | 'lacks' | 'taken' {
  const declarators = source
    .all('VariableDeclarator')
    .filter(({ id }) => /\bftl\b(?!:)/.test(source.textOf(id)));
  const isOurs = ({ init }: (typeof declarators)[number]): boolean =>
    !!init && HOOK_CALL.test(source.textOf(init));
  const own = declarators.filter(
    (each) => 'body' in node && source.parentOf(source.parentOf(each)) === node.body,
  );
  if (own.length) return own.every(isOurs) ? 'has' : 'taken';
  return (declarators.length && !declarators.every(isOurs)) ||
    source.all('Identifier', node).some(({ name }) => name === 'ftl')
    ? 'taken'
    : 'lacks';
}

/** What a component needs at its top. */
export interface Needs {
  component: Component;
  /** The offset of the first use of `ftl`. */
  firstUse: number;
  /** Statements that use `ftl`, such as those for default parameters. */
  statements: string[];
}

/** Returns the function that has to be imported for it, if any. */
export function declareFtl(
  source: Source,
  { component, firstUse, statements }: Needs,
): 'useFtl' | 'getFtl' | undefined {
  const { node, name } = component;
  if (node.type === 'VariableDeclarator') return makeGenerateMetadata(source, node);
  const call = source
    .all('VariableDeclarator', node)
    .find(
      (each) =>
        each.init &&
        HOOK_CALL.test(source.textOf(each.init)) &&
        source.parentOf(source.parentOf(each)) === node.body,
    );
  const hasFtl = stateOfFtl(source, component) === 'has';
  if (
    call?.id.type === 'ObjectPattern' &&
    call.id.properties[0] &&
    (hasFtl || call.end < firstUse)
  ) {
    if (!hasFtl) source.edits.appendLeft(call.id.properties[0].start, 'ftl, ');
    const lines = statements.map(
      (each) => source.newline + source.indentOf(call) + each + source.semicolon,
    );
    return void source.edits.appendLeft(source.parentOf(call).end, lines.join(''));
  }
  // Next awaits `generateMetadata`, and a hook cannot run there.
  const isMetadata =
    !name &&
    nameOf((node as { id?: Node }).id ?? (source.parentOf(node) as { id?: Node }).id) ===
      'generateMetadata';
  if (isMetadata && !node.async) {
    source.edits.appendLeft(node.start, 'async ');
    const type = (node as NodeOf<'ArrowFunctionExpression'>).returnType?.typeAnnotation;
    if (type) source.replace(type, `Promise<${source.textOf(type)}>`);
  }
  const isAwaited = node.async || isMetadata;
  prepend(source, node, [
    `const { ftl } = ${isAwaited ? 'await getFtl()' : 'useFtl()'}`,
    ...statements,
  ]);
  return isAwaited ? 'getFtl' : 'useFtl';
}

function makeGenerateMetadata(source: Source, node: NodeOf<'VariableDeclarator'>): 'getFtl' {
  const { newline, semicolon, edits, indentStep: step } = source;
  const type = (node.id.typeAnnotation as NodeOf<'TSTypeAnnotation'> | null)?.typeAnnotation;
  const { start, end } = source.parentOf(node);
  const head = `async function generateMetadata()${type ? `: Promise<${source.textOf(type)}>` : ''} {`;
  const body = [
    `const { ftl } = await getFtl()`,
    `return ${deeper(edits.slice(node.init!.start, node.init!.end), step)}`,
  ];
  edits.overwrite(
    start,
    end,
    [head, ...body.map((line) => step + line + semicolon), '}'].join(newline),
  );
  return 'getFtl';
}

function prepend(source: Source, node: Node & { body: Node }, statements: string[]): void {
  const { newline, semicolon, edits, indentStep: step } = source;
  const { body } = node;
  const outer = source.indentOf(node);
  if (body.type === 'BlockStatement') {
    const first = body.body.find((each) => !directiveOf(each))!;
    const start = body.body.findLast(directiveOf)?.end ?? body.start + 1;
    const isOwnLine = source.text.slice(start, first.start).includes('\n');
    const end = !isOwnLine || /[([`]/.test(source.text[first.start]!) ? ';' : semicolon;
    const gap = isOwnLine ? newline + source.indentOf(first) : ' ';
    return void edits.appendLeft(start, statements.map((each) => gap + each + end).join(''));
  }
  // With the parentheses around it, which the tree leaves out.
  const arrow = source.text.lastIndexOf('=>', body.start) + 2;
  const start = arrow + /^\s*/.exec(source.text.slice(arrow))![0].length;
  const code = edits.slice(start, node.end);
  const indented = source.text.slice(arrow, start).includes('\n') ? code : deeper(code, step);
  const inner = newline + outer + step;
  edits.overwrite(
    arrow,
    node.end,
    ` {${statements.map((each) => inner + each + semicolon).join('')}${inner}return ${indented}${semicolon}${newline}${outer}}`,
  );
}

/** Adds `ftl` to the dependencies of each memo around `inner`, which would otherwise keep the old language. */
export function addToDependencies(source: Source, inner: Node, { node: outer }: Component): void {
  for (let node = inner; node !== outer; node = source.parentOf(node)) {
    if (node.type !== 'CallExpression' || !/\buse(Memo|Callback)$/.test(source.textOf(node.callee)))
      continue;
    const list = node.arguments[1];
    if (
      list?.type !== 'ArrayExpression' ||
      /\bftl\b/.test(source.edits.slice(list.start, list.end))
    )
      continue;
    const last = list.elements.at(-1);
    source.edits.appendLeft(last?.end ?? list.start + 1, last ? ', ftl' : 'ftl');
  }
}

/** Indents all lines but the first, unless that could change a template or a string. */
export const deeper = (code: string, indent: string): string =>
  /`|\\\r?\n|=("[^"]*|'[^']*)\n/.test(code) ? code : code.replace(/\n(?=[^\r\n])/g, `\n${indent}`);
