/** Moves the text of one file into messages. */

import { basename, dirname } from 'node:path';
import { posixRelative } from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import {
  addToDependencies,
  type Component,
  componentAround,
  declareFtl,
  deeper,
  stateOfFtl,
} from './component.js';
import { compose, type Composed } from './compose.js';
import { tagNameOf } from '../jsx/elements.js';
import { findSentences, type Piece, previewOf, type Sentence } from '../jsx/find.js';
import { type NewMessages, roleOf } from './messages.js';
import { obstacleAt, obstacleInFile } from './obstacles.js';
import type { Surroundings } from './surroundings.js';

/** React wants a string in these. */
const TAKES_STRING = /^(title|option|textarea)$/;

export interface Left {
  offset: number;
  text: string;
  reason: string;
}

export function rewrite(source: Source, surroundings: Surroundings, messages: NewMessages): Left[] {
  const left: Left[] = [];
  const imports = new Set<string>();
  const inNeed = new Map<Component['node'], Component>();
  const sentences = findSentences(source);
  const obstacle = sentences[0] && obstacleInFile(source, surroundings);

  for (const sentence of sentences) {
    const component = componentAround(source, sentence.host);
    const tag = tagNameOf(source, sentence.host);
    const isText =
      sentence.form !== 'children' || sentence.pieces.every(({ kind }) => kind === 'text');
    const canCall = !!component && stateOfFtl(source, component) !== 'taken';
    const needsString = !!sentence.attribute || TAKES_STRING.test(tag);
    // A component may want a string too, so it gets one where that is possible.
    const isCall =
      needsString || (isText && canCall && (/^[A-Z]/.test(tag) || sentence.form === 'expression'));
    const reason =
      sentence.obstacle ||
      obstacle ||
      obstacleAt(source, sentence, component, isCall, surroundings) ||
      (needsString && !isText && `<${tag}> takes only a string: write its content as a template`) ||
      (isCall &&
        !canCall &&
        (component
          ? 'the name ftl is taken in this component'
          : 'it needs ftl(), and only a function component can call useFtl()'));
    if (reason) {
      left.push({ offset: sentence.start, text: previewOf(sentence.pieces).trim(), reason });
      continue;
    }

    const [before, pieces, after] =
      sentence.form === 'children' && !isCall
        ? withoutEdges(sentence.pieces)
        : ['', sentence.pieces, ''];
    const composed = compose(source, pieces, !isCall, sentence.form === 'expression');
    const comments = commentsFor(
      composed,
      `${roleOf(tag, sentence.attribute)} in ${posixRelative(surroundings.root, source.file)}`,
    );
    const id = messages.add(
      ownerOf(source, component),
      previewOf(pieces),
      sentence.attribute,
      composed.parts,
      comments,
    );
    const code = isCall
      ? callFor(source, id, composed, sentence)
      : elementFor(source, id, composed, sentence);
    replace(source, sentence, before, code, after);
    if (isCall) addToDependencies(source, sentence.host, component!);
    else imports.add('Ftl');
    if (isCall && stateOfFtl(source, component!) === 'lacks')
      inNeed.set(component!.node, component!);
  }

  for (const component of [...inNeed.values()].toSorted(
    (a, b) => a.node.end - b.node.end || b.node.start - a.node.start,
  )) {
    declareFtl(source, component);
    imports.add(component.node.async ? 'getFtl' : 'useFtl');
  }
  addImports(
    source,
    'ftlkit/next',
    ['getFtl'].filter((name) => imports.has(name)),
  );
  addImports(
    source,
    'ftlkit/react',
    ['Ftl', 'useFtl'].filter((name) => imports.has(name)),
  );
  return left;
}

/** A name such as Page or Layout says less than its folder does. */
function ownerOf({ file }: Source, component: Component | undefined): string {
  const name = component?.name ?? basename(file).replace(/\..*/, '');
  if (!/^(page|layout|index|loading|error|template)$/i.test(name))
    return name.replace(/(?<=.)Page$/, '');
  const folder = dirname(file)
    .split(/[\\/]/)
    .findLast((each) => !/^[[(@]/.test(each))!;
  return `${folder === 'app' ? 'home' : folder} ${/^(page|index)$/i.test(name) ? '' : name}`;
}

/** Spaces at the edges stay in the code, where no translator can lose them. */
function withoutEdges(pieces: Piece[]): [before: string, pieces: Piece[], after: string] {
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  const before = first.kind === 'text' ? /^ */.exec(first.text)![0] : '';
  const after = last.kind === 'text' ? / *$/.exec(last.text)![0] : '';
  const trimmed = pieces.map((piece): Piece => {
    if (piece.kind !== 'text') return piece;
    return {
      ...piece,
      text: piece.text.slice(
        piece === first ? before.length : 0,
        piece.text.length - (piece === last ? after.length : 0),
      ),
    };
  });
  return [before, trimmed, after];
}

/** The line breaks and indent around the text stay. */
function replace(
  source: Source,
  { start, end, form }: Sentence,
  before: string,
  code: string,
  after: string,
): void {
  const written = source.text.slice(start, end);
  const [head, tail] =
    form === 'children'
      ? [
          /^([ \t]*[\r\n][ \t\r\n]*)?/.exec(written)![0],
          /([ \t]*[\r\n][ \t\r\n]*)?$/.exec(written)![0],
        ]
      : ['', ''];
  const spaces = (text: string, breaks: string, side: string): string =>
    !text || (!breaks && side === ' ') ? text : `{${source.quote(text)}}`;
  source.edits.overwrite(
    start + head.length,
    end - tail.length,
    spaces(before, head, written[0]!) + code + spaces(after, tail, written.at(-1)!),
  );
}

function commentsFor({ vars, elems }: Composed, place: string): string[] {
  const short = (code: string): string =>
    code
      .replace(/\s+(className|style|target|rel)=("[^"]*"|\{[^{}]*\}|\{\{[^{}]*\}\})/g, '')
      .replace(/\s+/g, ' ')
      .replace(/^(.{70}).{3,}/u, '$1…');
  return [
    place,
    ...Array.from(
      vars,
      ([name, { original }]) =>
        `$${name} - ${original.startsWith('<') ? 'Shows' : 'The value of'} ${short(original)}`,
    ),
    ...Array.from(elems, ([name, { empty }]) => `<${name}> - Becomes ${short(empty)}`),
  ];
}

const objectOf = (fields: Array<[string, string]>): string =>
  `{ ${fields.map(([name, code]) => `${name}: ${code}`).join(', ')} }`;

const fieldsOf = (named: Map<string, { code: string }>): Array<[string, string]> =>
  Array.from(named, ([name, { code }]) => [name, code]);

function callFor(source: Source, id: string, composed: Composed, { form }: Sentence): string {
  const call = `ftl(${source.quote(id)}${composed.vars.size ? `, ${objectOf(fieldsOf(composed.vars))}` : ''})`;
  return form === 'expression' ? call : `{${call}}`;
}

function elementFor(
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

function addImports(source: Source, from: string, wanted: string[]): void {
  const declaration = source
    .all('ImportDeclaration')
    .find(
      (each) =>
        each.source.value === from &&
        each.importKind !== 'type' &&
        each.specifiers[0]?.type === 'ImportSpecifier',
    );
  const names = wanted
    .filter((name) => !declaration?.specifiers.some(({ local }) => local.name === name))
    .join(', ');
  if (names && declaration)
    source.edits.appendLeft(declaration.specifiers.at(-1)!.end, `, ${names}`);
  else if (names) source.addImport(names, from);
}
