/** Writes the call or the element that shows a message. */

import type { Source } from '../edit/source.js';
import type { Sentence } from '../text/pieces.js';
import type { Composed } from './compose.js';
import { deeper } from './declare.js';

const objectOf = (fields: Array<[string, string]>): string =>
  `{ ${fields.map(([name, code]) => `${name}: ${code}`).join(', ')} }`;

const fieldsOf = (named: Map<string, { code: string }>): Array<[string, string]> =>
  Array.from(named, ([name, { code }]) => [name, code]);

export function callFor(
  source: Source,
  id: string,
  composed: Composed,
  { form }: Sentence,
  name = 'ftl',
): string {
  const call = `${name}(${source.quote(id)}${composed.vars.size ? `, ${objectOf(fieldsOf(composed.vars))}` : ''})`;
  return form === 'expression' ? call : `{${call}}`;
}

export function elementFor(
  source: Source,
  id: string,
  composed: Composed,
  { start, pieces }: Sentence,
): string {
  const objects = Object.entries({
    vars: fieldsOf(composed.vars),
    elems: fieldsOf(composed.elems),
  }).filter(([, fields]) => fields.length);
  const line = `<Ftl id="${id}" ${objects.map(([name, fields]) => `${name}={${objectOf(fields)}} `).join('')}/>`;
  if ((line.length < 80 && !line.includes('\n')) || !objects.length) return line;
  const indent = source.indentOf({ start: start + source.textOf(pieces[0]!).search(/\S/), end: 0 });
  const lineAt = (depth: number): string =>
    source.newline + indent + source.indentStep.repeat(depth);
  const props = objects.map(([name, fields]) => {
    const short = objectOf(fields);
    if (short.length < 70 && !short.includes('\n')) return `${name}={${short}}`;
    const lines = fields.map(
      ([key, code]) => `${lineAt(2)}${key}: ${deeper(code, source.indentStep.repeat(2))},`,
    );
    return `${name}={{${lines.join('')}${lineAt(1)}}}`;
  });
  return `<Ftl${[`id="${id}"`, ...props].map((prop) => lineAt(1) + prop).join('')}${lineAt(0)}/>`;
}

export function addImports(source: Source, from: string, wanted: string[]): void {
  const declaration = source
    .all('ImportDeclaration')
    .find(
      (each) =>
        each.source.value === from &&
        each.importKind !== 'type' &&
        each.specifiers[0]?.type === 'ImportSpecifier',
    );
  const names = wanted
    .filter((name) => !source.module.findBinding(name.replace('type ', ''), 0))
    .join(', ');
  if (names && declaration)
    source.edits.appendLeft(declaration.specifiers.at(-1)!.end, `, ${names}`);
  else if (names) source.addImport(names, from);
}
