/** Applies the user's transform to messages that the addon compiled with their text set apart. */

import { type Bundle, type Expression, type LazyPattern, type Pattern, Tag } from './bundle.js';

/** The tag of the translator's text. Only the addon's `splitText` output has it. */
export const TRANSFORMABLE = -1;

export function transformMessages(
  messages: Bundle['messages'],
  transform: (text: string) => string,
): Bundle['messages'] {
  const entries = Object.entries(messages as Record<string, Pattern>);
  return Object.fromEntries(entries.map(([id, p]) => [id, transformPattern(p, transform)]));
}

function transformPattern(pattern: Pattern, transform: (text: string) => string): Pattern {
  if (typeof pattern === 'string') return pattern;
  const parts: LazyPattern = [];
  let text = pattern[0] as string;
  for (let index = 1; index < pattern.length; index += 2) {
    const expression = pattern[index] as Expression | [typeof TRANSFORMABLE, string];
    if (typeof expression !== 'string' && expression[0] === TRANSFORMABLE) {
      text += transform(expression[1]);
    } else {
      parts.push(text, transformExpression(expression, transform));
      text = '';
    }
    text += pattern[index + 1] as string;
  }
  return parts.length ? [...parts, text] : text;
}

function transformExpression(
  expression: Expression,
  transform: (text: string) => string,
): Expression {
  if (typeof expression === 'string') return expression;
  if (expression[0] === Tag.Text) {
    return [Tag.Text, transformPattern(expression[1], transform), expression[2]];
  }
  if (expression[0] !== Tag.Select) return expression;
  const [tag, selector, keys, variants, fallback] = expression;
  return [tag, selector, keys, variants.map((v) => transformPattern(v, transform)), fallback];
}
