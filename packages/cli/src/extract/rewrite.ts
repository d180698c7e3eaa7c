/** Moves the text of one file into messages. */

import { basename, dirname } from 'node:path';
import type { Node } from 'oxc-parser';
import { posixRelative } from '@ftlkit/project';
import { nameOf, type NodeOf, type Source } from '../edit/source.js';
import type { Component } from '../text/component.js';
import { tagNameOf } from '../text/elements.js';
import { type Piece, previewOf, type Sentence } from '../text/pieces.js';
import { addImports, callFor, elementFor } from './code.js';
import { compose, type Composed } from './compose.js';
import type { Edit, Move, Site } from './decide.js';
import { addToDependencies, declareFtl, type Needs, stateOfFtl } from './declare.js';
import { type NewMessages, roleOf } from './messages.js';

const IMPORTS = {
  ftlkit: ['asText', 'type Message', 'msg'],
  'ftlkit/next': ['getFtl'],
  'ftlkit/react': ['asJsx', 'Ftl', 'useFtl'],
};

export class Rewrite {
  readonly #imports = new Set<string | undefined>();
  readonly #needs = new Map<Node, Needs>();

  constructor(
    readonly source: Source,
    readonly root: string,
    readonly messages: NewMessages,
  ) {}

  /** An edit inside another comes first, since the outer one copies the code around it. */
  apply(edits: Edit[]): void {
    const { source } = this;
    const spanOf = (edit: Edit): { start: number; end: number } =>
      edit.kind === 'move' ? edit.text : edit.node;
    for (const edit of edits.toSorted(
      (a, b) => spanOf(a).end - spanOf(b).end || spanOf(b).start - spanOf(a).start,
    )) {
      if (edit.kind === 'move') this.#move(edit);
      else if (edit.kind === 'site') this.#format(edit);
      else {
        source.replace(edit.node, 'Message');
        this.#imports.add('type Message');
      }
    }
    const inner = [...this.#needs].toSorted(([a], [b]) => a.end - b.end || b.start - a.start);
    for (const [, needs] of inner)
      if (needs.statements.length || stateOfFtl(source, needs.component) === 'lacks')
        this.#imports.add(declareFtl(source, needs));
    for (const [from, names] of Object.entries(IMPORTS))
      addImports(
        source,
        from,
        names.filter((name) => this.#imports.has(name)),
      );
  }

  #need(component: Component, node: Node): Needs {
    addToDependencies(this.source, node, component);
    const needs = this.#needs.get(component.node) ?? {
      component,
      firstUse: node.start,
      statements: [],
    };
    needs.firstUse = Math.min(needs.firstUse, node.start);
    this.#needs.set(component.node, needs);
    return needs;
  }

  #move(move: Move): void {
    const { source, messages } = this;
    const { text, component, how, keepsEdges } = move;
    const [before, pieces, after] =
      text.form === 'children' && !keepsEdges ? withoutEdges(text.pieces) : ['', text.pieces, ''];
    const composed = compose(
      source,
      pieces,
      how === 'element',
      text.form === 'expression',
      messages.keyForOne,
    );
    const role = text.role ?? roleOf(tagNameOf(source, text.host), text.attribute);
    const comments = commentsFor(composed, `${role} in ${posixRelative(this.root, source.file)}`);
    move.id = messages.add(
      source.file,
      ownerOf(source, component),
      previewOf(pieces),
      text.attribute,
      composed.parts,
      comments,
    );
    for (const { code } of composed.vars.values())
      this.#imports.add(/^as(Jsx|Text)(?=\()/.exec(code)?.[0]);
    this.#imports.add({ element: 'Ftl', message: 'msg', call: undefined, default: undefined }[how]);

    const code =
      how === 'element'
        ? elementFor(source, move.id, composed, text)
        : callFor(source, move.id, composed, text, how === 'message' ? 'msg' : 'ftl');
    if (how === 'default')
      return this.#moveDefault(
        component!,
        source.parentOf(text.host) as NodeOf<'AssignmentPattern'>,
        code,
      );
    replace(source, text, before, code, after);
    if (how === 'call') this.#need(component!, text.host);
  }

  /** No hook can run among the parameters, so the default moves into the body. */
  #moveDefault(component: Component, pattern: NodeOf<'AssignmentPattern'>, code: string): void {
    const { source } = this;
    const name = nameOf(pattern.left)!;
    const property = source.parentOf(pattern) as NodeOf<'Property'>;
    let given = `${name}Prop`;
    while (source.text.includes(given)) given += '_';
    source.replace(property, `${source.textOf(property.key)}: ${given}`);
    this.#need(component, pattern).statements.push(
      `const ${name} = ${given} === undefined ? ${code} : ${given}`,
    );
  }

  /** Where the code took a string out of its data, it now gets a message. */
  #format({ node, component, isKey, isOptional }: Site): void {
    const { source } = this;
    const code = source.edits.slice(node.start, node.end);
    const operand = /^(Identifier|(Member|Call|Chain)Expression)$/.test(node.type)
      ? code
      : `(${code})`;
    if (isKey)
      return void source.edits.overwrite(
        node.start,
        node.end,
        `${operand}${isOptional ? '?' : ''}.id`,
      );
    const parent = source.parentOf(node);
    const guarded = `${operand} && ftl.message(${code})`;
    const isWhole =
      /^(JSXExpressionContainer|Property|VariableDeclarator|TemplateLiteral|CallExpression|ReturnStatement)$/.test(
        parent.type,
      );
    const formatted = !isOptional ? `ftl.message(${code})` : isWhole ? guarded : `(${guarded})`;
    source.edits.overwrite(
      node.start,
      node.end,
      parent.type === 'Property' && parent.shorthand ? `${code}: ${formatted}` : formatted,
    );
    this.#need(component, node);
  }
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
