/**
 * Most lazy messages hold only variables and selects on them. For those, a chain of closures does
 * what `format.ts` does. It gives nothing for any value but a string or a number, and then
 * `format.ts` takes over.
 */

import { type Expression, type Pattern, type Select, Tag } from './bundle.js';
import type { Language } from './language.js';

export type QuickFormat = (vars: Record<string, unknown>) => string | undefined;

/** Returns `undefined` if the message uses anything but variables and selects. */
export function quickFormat(pattern: Pattern, language: Language): QuickFormat | undefined {
  if (typeof pattern === 'string') return () => pattern;
  const texts = pattern.filter((_, index) => index % 2 === 0) as string[];
  const parts = pattern.filter((_, index) => index % 2).map((part) => placeable(part, language));
  if (parts.includes(undefined)) return undefined;
  const [before, name, after] = pattern as string[];
  // The most common kind, and the one where a loop and a second call would show.
  if (pattern.length === 3 && typeof name === 'string' && !language.isolates)
    return (vars) => {
      const value = vars[name];
      return typeof value === 'string' ? before + value + after : join(vars);
    };
  return join;

  function join(vars: Record<string, unknown>): string | undefined {
    let text = texts[0]!;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]!(vars);
      if (part === undefined) return undefined;
      text += part + texts[index + 1];
    }
    return text;
  }
}

function placeable(expression: Expression, language: Language): QuickFormat | undefined {
  if (typeof expression !== 'string')
    return expression[0] === Tag.Select ? select(expression, language) : undefined;
  const { isolates } = language;
  return (vars) => {
    const value = vars[expression];
    const text = typeof value === 'number' ? language.format('NumberFormat', value) : value;
    return typeof text !== 'string' || (isolates && isolates.test(text)) ? undefined : text;
  };
}

function select(
  [, name, keys, variants, fallback]: Select,
  language: Language,
): QuickFormat | undefined {
  const formats = variants.map((variant) => quickFormat(variant, language));
  if (typeof name !== 'string' || formats.includes(undefined)) return undefined;
  return (vars) => {
    const value = vars[name];
    const isNumber = typeof value === 'number';
    const word = isNumber ? language.format('PluralRules', value) : value;
    if (typeof word !== 'string') return undefined;
    for (let index = 0; index < keys.length; index++)
      if (keys[index] === word || (isNumber && keys[index] === value)) return formats[index]!(vars);
    return formats[fallback]!(vars);
  };
}
