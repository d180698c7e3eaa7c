/** Finds the text in a file's JSX that people read. `extract` moves it, and `check` reports it. */

import type { Node, Span } from 'oxc-parser';
import { nameOf, type NodeOf, type Source, stringOf } from '../edit/source.js';
import { BLOCK, isComponent, isLiteral, isRead, tagNameOf } from './elements.js';
import { decodeEntities, hasWords, shownText } from './jsx-text.js';

export type Element = NodeOf<'JSXElement'>;

export type Piece = Span &
  (
    | { kind: 'text'; text: string }
    /** An expression, or an element that is passed as it is. */
    | { kind: 'value'; node: Node }
    /** `inner` are the elements that stand between `node` and its pieces, and stay with it. */
    | { kind: 'tag'; node: Element; inner: Element[]; pieces: Piece[] }
  );

/** One message. */
export interface Sentence extends Span {
  pieces: Piece[];
  /** The element or fragment that it stands in or on. */
  host: Node;
  attribute?: string;
  /** `children`: it stands among JSX's. `attribute`: it is a quoted one. `expression`: a string in braces. */
  form: 'children' | 'attribute' | 'expression';
  /** Why it cannot be moved, if that is known already. */
  obstacle?: string;
}

const ODD_SPACE = /[^\S \t\r\n][ \t]*[\r\n]|[\r\n][ \t]*[^\S \t\r\n]/;

const readsWords = (pieces: Piece[]): boolean =>
  pieces.some((piece) =>
    piece.kind === 'text' ? hasWords(piece.text) : piece.kind === 'tag' && readsWords(piece.pieces),
  );

/** The inner ones come first. */
export function findSentences(source: Source): Sentence[] {
  const sentences: Sentence[] = [];
  /** The elements that have become tags of a sentence around them. */
  const absorbed = new Set<Node>();
  const silent = new Set<Node>();
  for (const node of source.nodes) {
    if (silent.has(source.parentOf(node)) || isLiteral(source, node)) silent.add(node);
    else if (node.type === 'JSXAttribute') sentences.push(...inAttribute(source, node));
    else if (
      node.type === 'JSXExpressionContainer' &&
      source.parentOf(node).type !== 'JSXAttribute' &&
      stringOf(node.expression) === undefined
    )
      sentences.push(...inExpression(node.expression, source.parentOf(node)));
    else if ((node.type === 'JSXElement' || node.type === 'JSXFragment') && !absorbed.has(node)) {
      for (const sentence of inChildren(source, node)) {
        sentences.push(sentence);
        for (const { node: outer, inner } of tagsIn(sentence.pieces))
          for (const each of [outer, ...inner]) absorbed.add(each);
      }
    }
  }
  return sentences.toSorted((a, b) => a.end - b.end || b.start - a.start);
}

export const tagsIn = (pieces: Piece[]): Array<Piece & { kind: 'tag' }> =>
  pieces.flatMap((piece) => (piece.kind === 'tag' ? [piece, ...tagsIn(piece.pieces)] : []));

function inAttribute(source: Source, node: NodeOf<'JSXAttribute'>): Sentence[] {
  const [attribute, { value }] = [source.textOf(node.name), node];
  const host = source.parentOf(source.parentOf(node));
  if (!value || !isRead(attribute, tagNameOf(source, host))) return [];
  if (value.type === 'JSXExpressionContainer')
    return inExpression(value.expression, host, attribute);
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

/** As in `item{count === 1 ? '' : 's'}`. */
const isWordEnding = (node: Node): boolean =>
  node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].every((each) =>
        /^(e?s|y|ies|e?n|e|er)?$/.test(stringOf(each) ?? '?'),
      )
    : node.type === 'LogicalExpression' && stringOf(node.right) === 's';

const HANDMADE_PLURAL = 'no translator could use this plural: write it as a select on the number';

const hasWordEnding = (pieces: Piece[]): boolean =>
  pieces.some((piece) =>
    piece.kind === 'tag'
      ? hasWordEnding(piece.pieces)
      : piece.kind === 'value' && isWordEnding(piece.node),
  );

/** The strings that it may come to. */
function inExpression(node: Node, host: Node, attribute?: string): Sentence[] {
  if (isWordEnding(node)) return [];
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((each) => inExpression(each, host, attribute));
  if (node.type === 'LogicalExpression') return inExpression(node.right, host, attribute);
  const { start, end } = node;
  const textPiece = (text: string): Piece => ({ kind: 'text', text, start, end });
  const pieces: Piece[] =
    node.type === 'TemplateLiteral'
      ? node.quasis.flatMap(({ value }, index): Piece[] => {
          const inner = node.expressions[index];
          return [
            textPiece(value.cooked ?? ''),
            ...(inner
              ? [{ kind: 'value', node: inner, start: inner.start, end: inner.end } as const]
              : []),
          ];
        })
      : [
          textPiece(
            stringOf(node) ??
              addendsOf(node)
                .map((each) => stringOf(each) ?? '')
                .join(''),
          ),
        ];
  const obstacle =
    node.type === 'BinaryExpression'
      ? 'it is put together with +: write it as a template'
      : hasWordEnding(pieces)
        ? HANDMADE_PLURAL
        : undefined;
  return readsWords(pieces)
    ? [{ start, end, pieces, host, attribute, form: 'expression', obstacle }]
    : [];
}

const addendsOf = (node: Node): Node[] =>
  node.type === 'BinaryExpression' && node.operator === '+'
    ? [node.left, node.right].flatMap(addendsOf)
    : [node];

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
        ? { kind: 'value', node: node.expression, start, end }
        : { kind: 'text', text, start, end };
    }
    if (node.type !== 'JSXElement' || isLiteral(source, node))
      return { kind: 'value', node, start, end };
    const pieces = piecesOf(source, node.children);
    const name = tagNameOf(source, node);
    // A component may compute with its children, so only words are taken out of it.
    const isTag =
      !pieces.length ||
      readsWords(pieces) ||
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
  piece.kind !== 'text' &&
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
    if (piece.kind === 'tag') return piece.pieces.length > 0;
    return (
      nameOf(piece.node) !== 'children' &&
      (piece.node.type === 'JSXElement' || !source.all('JSXElement', piece).length)
    );
  };
  return runs.flatMap((run): Sentence | [] => {
    const pieces = run.slice(run.findIndex(isPart), run.findLastIndex(isPart) + 1);
    if (!pieces.some((piece) => piece.kind === 'text' && hasWords(piece.text))) return [];
    const span = { start: pieces[0]!.start, end: pieces.at(-1)!.end };
    const obstacle = ODD_SPACE.test(source.text.slice(run[0]!.start, run.at(-1)!.end))
      ? 'compilers differ on a no-break space at the edge of a line: write it as &nbsp;'
      : hasWordEnding(pieces)
        ? HANDMADE_PLURAL
        : undefined;
    return { ...span, pieces, host, form: 'children', obstacle };
  });
}

/** With `…` for each value. */
export const previewOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) =>
      piece.kind === 'text' ? piece.text : piece.kind === 'tag' ? previewOf(piece.pieces) : '…',
    )
    .join('');
