/** Makes a message of a sentence, and the code for its variables and tags. */

import type { Node } from 'oxc-parser';
import { PLAIN_TAGS, VOID_TAGS } from '@ftlkit/core';
import { nameOf, type Source } from '../edit/source.js';
import type { Part, Select } from '@ftlkit/catalog';
import { isComponent, tagNameOf } from '../text/elements.js';
import { countOf } from '../text/count.js';
import { allPieces, type Piece } from '../text/pieces.js';

export interface Composed {
  parts: Part[];
  /** By name: the code that gives it, and the code as it stood. */
  vars: Map<string, { code: string; original: string }>;
  /** By name: the code that gives it, and its element with no content. */
  elems: Map<string, { code: string; empty: string }>;
}

const GIVES_STRING =
  /^(String|toFixed|to(Locale|ISO)?(Date|Time)?String|to(Locale)?(Upper|Lower)Case|trim|join)$/;

/** `isRich`: it is shown by `<Ftl>`, which reads tags and entities. `isTemplate`: its values come from one. `one` is the variant key for exactly 1. */
export function compose(
  source: Source,
  pieces: Piece[],
  isRich: boolean,
  isTemplate: boolean,
  one: string,
): Composed {
  const { vars, elems }: Omit<Composed, 'parts'> = { vars: new Map(), elems: new Map() };
  const codeOf = ({ start, end }: Node): string => source.edits.slice(start, end);

  /** A message would localize a number, make a list of an array, and miss a null. */
  function valueOf(node: Node, isInTemplate: boolean): string {
    const callee = node.type === 'CallExpression' ? node.callee : undefined;
    const isString =
      node.type === 'TemplateLiteral' ||
      (callee &&
        GIVES_STRING.test(
          nameOf(callee.type === 'MemberExpression' ? callee.property : callee) ?? '',
        ));
    if (isString || (!isInTemplate && /^JSX(Element|Fragment)$/.test(node.type)))
      return codeOf(node);
    const code = node.type === 'SequenceExpression' ? `(${codeOf(node)})` : codeOf(node);
    return `${isInTemplate ? 'asText' : 'asJsx'}(${code})`;
  }

  /** One expression is one variable, unless it is a call that each place has to make for itself. */
  function variableFor(node: Node, code: string, wanted = variableName(source, node)): string {
    const known = named.get(node);
    if (known) return known;
    const original = source.textOf(node);
    const isSame = (each: string): boolean =>
      vars.get(each)!.original === original &&
      !original.includes('(') &&
      (vars.get(each)!.code === code || each === counted);
    const name = freeName(wanted, (each) => !vars.has(each) || isSame(each));
    if (!vars.has(name)) vars.set(name, { code, original });
    named.set(node, name);
    return name;
  }
  const named = new Map<Node, string>();
  let [counted, branch] = ['', 0];

  function partsOf(piece: Piece): Part | Part[] {
    if (piece.kind === 'text') return piece.text;
    if (piece.kind === 'choice') return [];
    if (piece.kind === 'value')
      return {
        expression: `$${variableFor(piece.node, valueOf(piece.node, isTemplate || inChoices.has(piece)))}`,
      };
    const { openingElement } = piece.node;
    const own = tagNameOf(source, piece.node);
    const empty = codeOf(openingElement).replace(/\s*(\/?)>$/, (end, slash) =>
      slash ? end : end.length > 1 ? `${end.slice(0, -1)}/>` : ' />',
    );
    const code = needsFunction(source, piece) ? functionFor(source, piece) : empty;
    const isPlain = PLAIN_TAGS.test(own) && !openingElement.attributes.length;
    const wanted =
      own === 'a'
        ? 'link'
        : own
            .replace(/.*\./, '')
            .replace(/[^a-z\d]/gi, '')
            .toLowerCase()
            .replace(/^(?![a-z])/, 'tag');
    // A name that works unasked, or that can have no content, is not free for another element.
    const isFree = (each: string): boolean =>
      (elems.get(each)?.code ?? code) === code &&
      !PLAIN_TAGS.test(each) &&
      !(VOID_TAGS.test(each) && piece.pieces.length);
    const name = isPlain ? own : freeName(PLAIN_TAGS.test(wanted) ? `${wanted}1` : wanted, isFree);
    if (!isPlain) elems.set(name, { code, empty });
    return piece.pieces.length ? [`<${name}>`, ...all(piece.pieces), `</${name}>`] : `<${name}/>`;
  }

  function all(list: Piece[]): Part[] {
    const chosen = list.flatMap((piece) =>
      piece.kind === 'choice' ? piece.branches[branch]! : piece,
    );
    const joined = chosen.reduce<Piece[]>((done, piece) => {
      const last = done.at(-1);
      return last?.kind === 'text' && piece.kind === 'text'
        ? [...done.slice(0, -1), { ...last, text: last.text + piece.text }]
        : [...done, piece];
    }, []);
    return joined.flatMap((piece) =>
      partsOf(piece.kind === 'text' && isRich ? { ...piece, text: asText(piece.text) } : piece),
    );
  }

  const choices = allPieces(pieces).filter((piece) => piece.kind === 'choice');
  const inChoices = new Set(choices.flatMap(({ branches }) => branches.flat()));
  if (!choices[0]) return { parts: all(pieces), vars, elems };
  // Each variant is the whole sentence, since other languages change more than the one word.
  const { test } = choices[0];
  const count = countOf(test);
  const isBoolean = test.type === 'BinaryExpression' || test.type === 'UnaryExpression';
  const selector = count
    ? (counted = variableFor(count.node, `${isRich ? 'asJsx' : 'asText'}(${codeOf(count.node)})`))
    : variableFor(
        test,
        isBoolean ? codeOf(test) : `Boolean(${codeOf(test)})`,
        isBoolean ? 'condition' : undefined,
      );
  const [yes, no] = [0, 1].map((at) => {
    branch = at;
    return all(pieces);
  }) as [Part[], Part[]];
  const [singular, plural] = count?.isOneFirst ? [yes, no] : [no, yes];
  const variants: Select['variants'] = count
    ? [
        ...(count.isZeroSingular ? [['0', singular] as [string, Part[]]] : []),
        [one, singular],
        ['other', plural],
      ]
    : [
        ['true', yes],
        ['false', no],
      ];
  return { parts: [{ selector: `$${selector}`, variants }], vars, elems };
}

type TagPiece = Piece & { kind: 'tag' };

/** In TypeScript a component may require its children, which a link does not. */
function needsFunction(source: Source, { node, inner, pieces }: TagPiece): boolean {
  const tag = tagNameOf(source, node);
  const isTyped = source.file.endsWith('.tsx') && isComponent(tag) && tag !== 'Link';
  return inner.length > 0 || (isTyped && pieces.length > 0);
}

function functionFor(source: Source, { node, inner, pieces }: TagPiece): string {
  const elements = [node, ...inner];
  const starts = elements
    .map(({ openingElement: { start, end } }) => source.edits.slice(start, end))
    .join('');
  const ends = elements
    .toReversed()
    .map(({ closingElement }) => (closingElement ? source.textOf(closingElement) : ''))
    .join('');
  if (!pieces.length) return `() => ${starts}${ends}`;
  const taken = source.all('Identifier', node).map(({ name }) => name);
  const name = freeName('text', (each) => !taken.includes(each));
  return `(${name}) => ${starts}{${name}}${ends}`;
}

const asText = (text: string): string =>
  text.replace(/&(?=#?\w+;)/g, '&amp;').replace(/<(?=\/?[a-z])/gi, '&lt;');

function freeName(wanted: string, isFree: (name: string) => boolean): string {
  let name = wanted;
  for (let count = 2; !isFree(name); count++) name = `${wanted.replace(/\d+$/, '')}${count}`;
  return name;
}

/** `userName` for `user.name`, and `itemsCount` for `items.length`. */
function variableName(source: Source, node: Node): string {
  const words = wordsOf(source, node).filter(
    (word) => /^[a-zA-Z]\w*$/.test(word) && !/^(props|this|state|data)$/.test(word),
  );
  const [first = 'value', ...others] = words
    .slice(-2)
    .map((word) => (word === 'length' ? 'count' : word))
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  return (
    first.replace(/^./, (letter) => letter.toLowerCase()) +
    others.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('')
  );
}

function wordsOf(source: Source, node: Node): string[] {
  if (node.type === 'ChainExpression' || node.type === 'TSNonNullExpression')
    return wordsOf(source, node.expression);
  if (node.type === 'MemberExpression')
    return [
      ...wordsOf(source, node.object),
      ...(node.computed ? [] : wordsOf(source, node.property)),
    ];
  if (node.type === 'LogicalExpression') return wordsOf(source, node.left);
  if (node.type === 'JSXElement') return [tagNameOf(source, node)];
  if (node.type !== 'CallExpression') return node.type === 'Identifier' ? [node.name] : [];
  const [fromArgument] = node.arguments
    .map((each) => wordsOf(source, each))
    .filter(({ length }) => length);
  return (
    fromArgument ??
    wordsOf(source, node.callee)
      .filter((word) => !GIVES_STRING.test(word) && !/^(slice|replace)$/.test(word))
      .map((word) => word.replace(/^get(Full)?(?=[A-Z])/, ''))
  );
}
