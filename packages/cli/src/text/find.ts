/** Finds the text in a file's JSX that people read. `extract` moves it, and `check` reports it. */

import type { Node } from 'oxc-parser';
import { nameOf, type NodeOf, type Source, stringOf } from '../edit/source.js';
import { countOf } from './count.js';
import { BLOCK, isComponent, isLiteral, isRead, tagNameOf } from './elements.js';
import { decodeEntities, hasWords, shownText } from './jsx-text.js';
import {
  allPieces,
  type Element,
  innerOf,
  isFragment,
  obstacleAmong,
  type Piece,
  pluralIn,
  readsWords,
  type Sentence,
  sentenceOf,
  tagsIn,
  valueOrChoice,
} from './pieces.js';

const ODD_SPACE = /[^\S \t\r\n][ \t]*[\r\n]|[\r\n][ \t]*[^\S \t\r\n]/;

/** The inner ones come first. */
export function findSentences(source: Source): Sentence[] {
  const sentences: Sentence[] = [];
  /** The elements and the choices that have become part of a sentence around them. */
  const absorbed = new Set<Node>();
  const silent = new Set<Node>();
  for (const node of source.nodes) {
    if (absorbed.has(node) && node.type === 'JSXExpressionContainer') continue;
    if (silent.has(source.parentOf(node)) || isLiteral(source, node)) silent.add(node);
    else if (node.type === 'JSXAttribute') sentences.push(...inAttribute(source, node));
    else if (
      node.type === 'JSXExpressionContainer' &&
      source.parentOf(node).type !== 'JSXAttribute' &&
      stringOf(node.expression) === undefined
    )
      sentences.push(...inExpression(source, node.expression, source.parentOf(node)));
    else if ((node.type === 'JSXElement' || node.type === 'JSXFragment') && !absorbed.has(node)) {
      for (const sentence of inChildren(source, node)) {
        sentences.push(sentence);
        for (const piece of allPieces(sentence.pieces)) {
          const chosen =
            piece.kind === 'choice'
              ? piece.test
              : piece.kind === 'value' && isFragment(source, piece.node) && piece.node;
          if (chosen) absorbed.add(containerOf(source, chosen));
        }
        for (const { node: outer, inner } of tagsIn(sentence.pieces))
          for (const each of [outer, ...inner]) absorbed.add(each);
      }
    }
  }
  return sentences.toSorted((a, b) => a.end - b.end || b.start - a.start);
}

function inAttribute(source: Source, node: NodeOf<'JSXAttribute'>): Sentence[] {
  const [attribute, { value }] = [source.textOf(node.name), node];
  const host = source.parentOf(source.parentOf(node));
  if (!value || !isRead(attribute, tagNameOf(source, host))) return [];
  if (value.type === 'JSXExpressionContainer')
    return inExpression(source, value.expression, host, attribute);
  const { start, end } = value;
  const text = decodeEntities(source.text.slice(start + 1, end - 1));
  if (value.type !== 'Literal' || !hasWords(text)) return [];
  const obstacle = /[\r\n]/.test(source.textOf(value))
    ? 'compilers differ on a line break in an attribute'
    : undefined;
  return [
    {
      start,
      end,
      pieces: [{ kind: 'text', text, start, end }],
      host,
      attribute,
      form: 'attribute',
      obstacle,
    },
  ];
}

const containerOf = (source: Source, node: Node): Node =>
  node.type === 'JSXExpressionContainer' ? node : containerOf(source, source.parentOf(node));

/** The strings that it may come to. */
function inExpression(source: Source, node: Node, host: Node, attribute?: string): Sentence[] {
  const plural = pluralIn(source, node);
  if (node.type === 'ConditionalExpression' && !plural)
    return [node.consequent, node.alternate].flatMap((each) =>
      inExpression(source, each, host, attribute),
    );
  if (node.type === 'LogicalExpression') return inExpression(source, node.right, host, attribute);
  const sentence = sentenceOf(source, node, host);
  return readsWords(sentence.pieces) ? [{ ...sentence, attribute }] : [];
}

function piecesOf(source: Source, children: Node[]): Piece[] {
  return children.flatMap((node): Piece | [] => {
    const { start, end } = node;
    if (node.type === 'JSXText')
      return shownText(source.textOf(node))
        ? { kind: 'text', text: shownText(source.textOf(node)), start, end }
        : [];
    if (node.type === 'JSXExpressionContainer') {
      const text = stringOf(node.expression);
      return text === undefined
        ? valueOrChoice(source, node.expression, node, true)
        : { kind: 'text', text, start, end };
    }
    if (node.type !== 'JSXElement' || isLiteral(source, node))
      return { kind: 'value', node, start, end };
    const pieces = piecesOf(source, node.children);
    const name = tagNameOf(source, node);
    // A component may compute with its children, so only words are taken out of it.
    const isTag =
      !pieces.length ||
      pieces.some((piece) => piece.kind !== 'choice' && readsWords([piece])) ||
      (/^[a-z]\w*$/.test(name) && pieces.every(({ kind }) => kind !== 'tag'));
    if (!isTag || holdsBlock(source, pieces)) return { kind: 'value', node, start, end };
    // A component may clone its only child, as under `asChild`.
    const [only, second] = pieces;
    return isComponent(name) && only?.kind === 'tag' && !second
      ? { kind: 'tag', node, inner: [only.node, ...only.inner], pieces: only.pieces, start, end }
      : { kind: 'tag', node, inner: [], pieces, start, end };
  });
}

const isBlock = (source: Source, piece: Piece): boolean =>
  'node' in piece &&
  (BLOCK.test(tagNameOf(source, piece.node)) ||
    piece.node.type === 'JSXEmptyExpression' ||
    piece.node.type === 'JSXSpreadChild');

const holdsBlock = (source: Source, pieces: Piece[]): boolean =>
  pieces.some((piece) => isBlock(source, piece));

/** A block or a comment ends a sentence, and an icon or a space at its edge is no part of it. */
function inChildren(source: Source, host: Element | NodeOf<'JSXFragment'>): Sentence[] {
  const runs: Piece[][] = [[]];
  for (const piece of piecesOf(source, host.children)) {
    if (isBlock(source, piece)) runs.push([]);
    else runs.at(-1)!.push(piece);
  }
  const isPart = (piece: Piece): boolean => {
    if (piece.kind === 'text') return /[^ ]/.test(piece.text);
    if (piece.kind !== 'value') return innerOf(piece).length > 0;
    return (
      nameOf(piece.node) !== 'children' &&
      (piece.node.type === 'JSXElement' || !source.all('JSXElement', piece).length)
    );
  };
  return runs.flatMap((run): Sentence | [] => {
    const pieces = run.slice(run.findIndex(isPart), run.findLastIndex(isPart) + 1);
    // As in `{n} {n === 1 ? 'file' : 'files'}`.
    const isCounted =
      pieces.length > 1 &&
      pieces.some((piece) => piece.kind === 'choice' && countOf(piece.test) && readsWords([piece]));
    if (!isCounted && !pieces.some((piece) => piece.kind === 'text' && hasWords(piece.text)))
      return [];
    const span = { start: pieces[0]!.start, end: pieces.at(-1)!.end };
    const obstacle = ODD_SPACE.test(source.text.slice(run[0]!.start, run.at(-1)!.end))
      ? 'compilers differ on a no-break space at the edge of a line: write it as &nbsp;'
      : obstacleAmong(source, pieces);
    return { ...span, pieces, host, form: 'children', obstacle };
  });
}
