/** Tells the strings that are meant for people from those that are meant for programs. */

import type { Node } from 'oxc-parser';
import { directiveOf, nameOf, type Source } from '../edit/source.js';
import { hasWords } from './jsx-text.js';

const CODE =
  /^(SELECT|INSERT|UPDATE|DELETE|CREATE) [^a-z]*\b(FROM|INTO|SET|TABLE)\b|^Bearer |^(query|mutation) \w*\s*[({]|[;{]\s*$|=>|\w\(--|\b(rgba?|hsla?|oklch|calc|url|var)\(|\d(px|rem|vw|vh)\b|^M ?[\d.-]+[ ,]/;
const DATE_FORMAT = /^[\s\p{P}]*((y+|Y+|M+|L+|d+|D+|E+|H+|h+|m+|s+|a|do|P+|p+)\b[\s\p{P}]*)+$/u;

/** `text` has `…` for each value. */
export function looksLikeProse(text: string): boolean {
  if (!hasWords(text) || CODE.test(text) || DATE_FORMAT.test(text)) return false;
  const words = text.trim().split(/\s+/);
  if (/[^\p{sc=Latin}\P{L}]/u.test(text)) return true;
  if (words.length === 1)
    return /^\p{Lu}[\p{Ll}'’]*(-\p{Ll}+)?(?<=\p{Ll})[.…!?:]*$/u.test(words[0]!);
  // Class names are lower-case, and most have a hyphen or a colon inside.
  const technical = words.filter((word) => /\w[-:/_=]\S|[[\]]/.test(word)).length;
  const isSentence = /^\P{L}*\p{Lu}/u.test(text) || /[.!?]$/.test(text);
  return isSentence
    ? technical * 2 <= words.length
    : !technical && words.some((word) => /\p{L}{3}/u.test(word));
}

const NO_TEXT_CALL =
  /^(console\.\w+|(\w+\.)?(log|logger)\.\w+|cn|cva|tv|cx|clsx|classNames|twMerge|require|Symbol(\.for)?|ftl(\.\w+)?|msg)$/;
const NO_TEXT_NAME =
  /^(class(Name)?s?|\w+ClassName|style|displayName|fontFamily|d|viewBox|sizes|rel|data-.*)$/;

/** Whether a string stands where only a program reads it: in an import, a type, a key, a class name or a log. */
export function isTechnical(source: Source, string: Node): boolean {
  const parent = source.parentOf(string);
  if (
    directiveOf(parent) ||
    parent.type === 'TaggedTemplateExpression' ||
    ('key' in parent && parent.key === string)
  )
    return true;
  for (
    let node: Node = parent;
    node !== source.program && !('params' in node);
    node = source.parentOf(node)
  ) {
    if (/^(Import|ExportAll|TS(LiteralType|TypeA|Interface|Module|Enum))/.test(node.type))
      return true;
    if (node.type === 'CallExpression' && NO_TEXT_CALL.test(source.textOf(node.callee)))
      return true;
    const name =
      node.type === 'JSXAttribute'
        ? node.name
        : node.type === 'Property'
          ? node.key
          : node.type === 'AssignmentExpression' && 'property' in node.left
            ? node.left.property
            : undefined;
    if (NO_TEXT_NAME.test(nameOf(name) ?? '')) return true;
    if (node.type === 'JSXAttribute' || node.type === 'JSXElement') break;
  }
  return false;
}

/** In a comment, this says that the user wants the code as it is. */
export const KEEP = 'ftlkit-keep';

/** Whether such a comment stands on the line of a place, or above the statement, property or element that holds it. */
export function isKept(source: Source, offset: number): boolean {
  const ranges = source.remember(KEEP, () =>
    source.comments
      .filter(({ value }) => value.includes(KEEP))
      .map(({ start, end }) => {
        const lineStart = source.text.lastIndexOf('\n', start) + 1;
        const lineEnd = (at: number): number =>
          source.text.indexOf('\n', at) + 1 || source.text.length;
        const isAlone =
          /^\s*\{?$/.test(source.text.slice(lineStart, start)) &&
          /^\}?\s*$/.test(source.text.slice(end, lineEnd(end)));
        if (!isAlone) return [lineStart, lineEnd(end)] as const;
        const [from, to] = [lineEnd(end), lineEnd(lineEnd(end))];
        const below = source.nodes.filter(
          (node) =>
            node.start >= from &&
            node.start < to &&
            node !== source.program &&
            node.type !== 'JSXText',
        );
        return [from, Math.max(to, ...below.map((node) => node.end))] as const;
      }),
  );
  return ranges.some(([from, to]) => from <= offset && offset < to);
}
