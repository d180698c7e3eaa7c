/** Finds the component that a piece of JSX belongs to, and gives it an `ftl`. */

import type { Node } from 'oxc-parser';
import { directiveOf, nameOf, type Source } from '../edit/source.js';

export interface Component {
  node: Node & { async: boolean; body: Node };
  name: string | undefined;
}

/** The nearest function that React calls, and so may call a hook. */
export function componentAround(source: Source, inner: Node): Component | undefined {
  for (
    let [child, node] = [inner, source.parentOf(inner)];
    node !== source.program;
    [child, node] = [node, source.parentOf(node)]
  ) {
    if (
      !/^(Arrow)?Function(Expression|Declaration)$/.test(node.type) ||
      (node as Component['node']).body !== child
    )
      continue;
    let holder = source.parentOf(node);
    while (
      holder.type === 'CallExpression' &&
      /^(React\.)?(memo|forwardRef)$/.test(source.textOf(holder.callee))
    )
      holder = source.parentOf(holder);
    const name =
      nameOf((node as { id?: Node }).id) ??
      (holder.type === 'VariableDeclarator' ? nameOf(holder.id) : undefined);
    const isDefault = holder.type === 'ExportDefaultDeclaration';
    // One that the code calls like any function may be called under a condition.
    const isCalled =
      !!name &&
      /^[A-Z]/.test(name) &&
      source.all('CallExpression').some(({ callee }) => nameOf(callee) === name);
    if ((name ? /^([A-Z]|use[A-Z])/.test(name) : isDefault) && !isCalled)
      return { node: node as Component['node'], name };
  }
  return undefined;
}

/** `has`: it takes `ftl` from a hook already. `taken`: the name means something else in this file. */
export function stateOfFtl(source: Source, { node }: Component): 'has' | 'lacks' | 'taken' {
  const declarators = source
    .all('VariableDeclarator')
    .filter(({ id }) => /\bftl\b(?!:)/.test(source.textOf(id)));
  const isOurs = ({ init }: (typeof declarators)[number]): boolean =>
    !!init && /^(useFtl|await getFtl)\(\)$/.test(source.textOf(init));
  const own = declarators.filter((each) => source.parentOf(source.parentOf(each)) === node.body);
  if (own.length) return own.every(isOurs) ? 'has' : 'taken';
  return (declarators.length && !declarators.every(isOurs)) ||
    source.all('Identifier', node).some(({ name }) => name === 'ftl')
    ? 'taken'
    : 'lacks';
}

export function declareFtl(source: Source, { node }: Component): void {
  const { newline, semicolon, edits, indentStep: step } = source;
  const statement = `const { ftl } = ${node.async ? 'await getFtl()' : 'useFtl()'}${semicolon}`;
  const { body } = node;
  const outer = source.indentOf(node);
  if (body.type === 'BlockStatement') {
    const first = body.body.find((each) => !directiveOf(each))!;
    const start = body.body.findLast(directiveOf)?.end ?? body.start + 1;
    const isOwnLine = source.text.slice(start, first.start).includes('\n');
    const needsEnd = !semicolon && (!isOwnLine || /[([`]/.test(source.text[first.start]!));
    return void edits.appendLeft(
      start,
      (isOwnLine ? newline + source.indentOf(first) : ' ') + statement + (needsEnd ? ';' : ''),
    );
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
    ` {${inner}${statement}${inner}return ${indented}${semicolon}${newline}${outer}}`,
  );
}

/** Without it there, a memo around `inner` would keep the old language. */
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
