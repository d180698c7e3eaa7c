/** A sentence as the pieces that it is made of: text, values, tags and choices. */

import type { Node, Span } from 'oxc-parser';
import { type NodeOf, type Source, stringOf } from '../edit/source.js';
import { countOf } from './count.js';
import { hasWords } from './jsx-text.js';

export type Element = NodeOf<'JSXElement'>;

export type Piece = Span &
  (
    | { kind: 'text'; text: string }
    /** Two texts, of which a condition picks one. */
    | { kind: 'choice'; test: Node; branches: [yes: Piece[], no: Piece[]] }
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
  /** Set for a string that is not written right in JSX: the prop, field or function that it is given to. */
  role?: string;
  /** Why it cannot be moved, if that is known already. */
  obstacle?: string;
}

export const innerOf = (piece: Piece): Piece[] =>
  piece.kind === 'tag' ? piece.pieces : piece.kind === 'choice' ? piece.branches.flat() : [];

/** The pieces at any depth. */
export const allPieces = (pieces: Piece[]): Piece[] =>
  pieces.flatMap((piece) => [piece, ...allPieces(innerOf(piece))]);

export const readsWords = (pieces: Piece[]): boolean =>
  allPieces(pieces).some((piece) => piece.kind === 'text' && hasWords(piece.text));

export const tagsIn = (pieces: Piece[]): Array<Piece & { kind: 'tag' }> =>
  pieces.flatMap((piece) => (piece.kind === 'tag' ? [piece, ...tagsIn(piece.pieces)] : []));

/** The pieces of a string or a template. Returns `undefined` for any other expression. */
export function piecesOfString(source: Source, node: Node): Piece[] | undefined {
  const { start, end } = node;
  const text = stringOf(node);
  if (text !== undefined) return [{ kind: 'text', text, start, end }];
  if (node.type !== 'TemplateLiteral') return undefined;
  return node.quasis.flatMap(({ value }, index): Piece[] => {
    const inner = node.expressions[index];
    return [
      { kind: 'text', text: value.cooked ?? '', start, end },
      ...(inner ? [valueOrChoice(source, inner, inner)] : []),
    ];
  });
}

const isBoolean = (node: Node): boolean =>
  (node.type === 'BinaryExpression' && /^[!=<>]=*$/.test(node.operator)) ||
  (node.type === 'UnaryExpression' && node.operator === '!');

/** A choice is text only if it has letters, as `'s'` does and `' *'` does not. */
export function valueOrChoice(
  source: Source,
  node: Node,
  { start, end }: Span,
  isInJsx = false,
): Piece {
  const isGuard =
    isInJsx && node.type === 'LogicalExpression' && node.operator === '&&' && isBoolean(node.left);
  const [test, yes, no] =
    node.type === 'ConditionalExpression'
      ? [node.test, node.consequent, node.alternate]
      : isGuard
        ? [node.left, node.right]
        : [];
  const isNothing = !no || (isInJsx && source.textOf(no) === 'null');
  const branches = [
    yes && piecesOfString(source, yes),
    isNothing ? [] : piecesOfString(source, no),
  ];
  const hasLetters = branches
    .flat()
    .some((piece) => piece?.kind === 'text' && /\p{L}/u.test(piece.text));
  return test && hasLetters && branches.every(Boolean)
    ? { kind: 'choice', test, branches: branches as [Piece[], Piece[]], start, end }
    : { kind: 'value', node, start, end };
}

/** Whether a value has words of its own, which would be translated without the sentence around them. `??` gives a name, and is none. */
export function isFragment(source: Source, node: Node): boolean {
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].some((each) => isFragment(source, each));
  if (node.type === 'LogicalExpression')
    return node.operator === '&&' && isFragment(source, node.right);
  return !!piecesOfString(source, node)?.some(
    (piece) => piece.kind === 'text' && /\p{L}/u.test(piece.text),
  );
}

export function obstacleAmong(source: Source, pieces: Piece[]): string | undefined {
  const all = allPieces(pieces);
  const choices = all.filter((piece) => piece.kind === 'choice');
  const codesIn = (list: Piece[]): string[] =>
    list.flatMap((piece) => (piece.kind === 'value' ? source.textOf(piece.node) : []));
  const inChoices = choices.flatMap(innerOf);
  // A message needs the values of both branches, and `user.name` may throw where the condition is false.
  const safe = [
    ...codesIn(all.filter((piece) => !inChoices.includes(piece))),
    ...choices.flatMap(({ test }) =>
      test.type === 'BinaryExpression' ? source.textOf(test.left) : [],
    ),
  ];
  const isRisky = codesIn(inChoices).some((code) => !/^[\w$]+$/.test(code) && !safe.includes(code));
  const hasFragment = all.some((piece) => piece.kind === 'value' && isFragment(source, piece.node));
  return hasFragment || isRisky || new Set(choices.map(({ test }) => source.textOf(test))).size > 1
    ? 'the code picks a part of this sentence: write it as one message with a select'
    : undefined;
}

/** A choice between two forms by a count, as in `n === 1 ? 'One file' : `${n} files``. */
export function pluralIn(source: Source, node: Node): Piece[] | undefined {
  const piece = valueOrChoice(source, node, node);
  return piece.kind === 'choice' &&
    countOf(piece.test) &&
    readsWords([piece]) &&
    piece.branches.every(readsWords)
    ? [piece]
    : undefined;
}

export function sentenceOf(source: Source, node: Node, host: Node): Sentence {
  const { start, end } = node;
  const text = addendsOf(node)
    .map((each) => stringOf(each) ?? '…')
    .join('');
  const pieces = pluralIn(source, node) ??
    piecesOfString(source, node) ?? [{ kind: 'text', text, start, end }];
  const obstacle =
    node.type === 'BinaryExpression'
      ? 'it is put together with +: write it as a template'
      : obstacleAmong(source, pieces);
  return { start, end, pieces, host, form: 'expression', obstacle };
}

const addendsOf = (node: Node): Node[] =>
  node.type === 'BinaryExpression' && node.operator === '+'
    ? [node.left, node.right].flatMap(addendsOf)
    : [node];

/** The text for a person to read, with `…` in the place of each value. */
export const previewOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) =>
      piece.kind === 'text'
        ? piece.text
        : piece.kind === 'value'
          ? '…'
          : previewOf(
              piece.kind === 'tag'
                ? piece.pieces
                : piece.branches[countOf(piece.test)?.isOneFirst ? 1 : 0],
            ),
    )
    .join('');
