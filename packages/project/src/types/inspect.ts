/** What a compiled message uses. References are inlined, so their uses are found too. */

import {
  ATTRIBUTE,
  type Call,
  type Expression,
  type Pattern,
  type Select,
  TAG,
  Tag,
} from '@ftlkit/core';

export type ValueType = 'number' | 'date' | 'list' | 'boolean' | 'string';

export interface VariableUse {
  /** Whether a reader would see `{$name}` if it were missing. */
  isPrinted: boolean;
  type?: ValueType;
}

export interface Uses {
  variables: Map<string, VariableUse>;
  calls: Call[];
  selects: Select[];
}

export const PLURAL_CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

export function inspect(message: Pattern): Uses {
  const uses: Uses = { variables: new Map(), calls: [], selects: [] };

  const visitPattern = (pattern: Pattern, isPrinted: boolean): void => {
    for (let index = 1; typeof pattern !== 'string' && index < pattern.length; index += 2) {
      visit(pattern[index]!, isPrinted);
    }
  };
  const visit = (expression: Expression, isPrinted: boolean, type?: ValueType): void => {
    if (typeof expression === 'string') {
      const known = uses.variables.get(expression);
      // A count that is also matched against words is still a count.
      const strongest = known?.type && known.type !== 'string' ? known.type : (type ?? known?.type);
      uses.variables.set(expression, {
        isPrinted: isPrinted || !!known?.isPrinted,
        type: strongest,
      });
    } else if (expression[0] === Tag.Optional) {
      visit(expression[1], false, type);
    } else if (expression[0] === Tag.Text) {
      visitPattern(expression[1], isPrinted);
    } else if (expression[0] === Tag.Call) {
      uses.calls.push(expression);
      for (const argument of expression[2])
        visit(argument, isPrinted, ARGUMENT_TYPES[expression[1]]);
    } else if (expression[0] === Tag.Select) {
      uses.selects.push(expression);
      visit(expression[1], false, selectorType(expression));
      for (const variant of expression[3]) visitPattern(variant, isPrinted);
    }
  };
  visitPattern(message, true);
  return uses;
}

const ARGUMENT_TYPES: Record<string, ValueType> = {
  NUMBER: 'number',
  DATETIME: 'date',
  LIST: 'list',
  RELATIVETIME: 'date',
};

export function selectorType([, , allKeys]: Select): ValueType | undefined {
  // Any kind of select has an [other].
  const keys = allKeys.filter((key) => key !== 'other');
  const isCount = (key: string | number): boolean =>
    typeof key === 'number' || PLURAL_CATEGORIES.includes(key);
  if (!keys.length) return undefined;
  // With neither [one] nor a number, [zero] or [many] may as well be a word.
  if (keys.every(isCount))
    return keys.some((key) => key === 'one' || typeof key === 'number') ? 'number' : undefined;
  if (keys.every((key) => key === 'true' || key === 'false')) return 'boolean';
  return keys.some(isCount) ? undefined : 'string';
}

const MAX_READINGS = 64;

/** The texts that a message can give, with `blank` for each value. A huge number of them is cut short. */
export function readingsOf(pattern: Pattern, blank = '…'): string[] {
  if (typeof pattern === 'string') return [pattern];
  let readings = [''];
  for (const [index, part] of pattern.entries()) {
    const choices = index % 2 ? choicesOf(part, blank) : [part as string];
    readings = readings
      .flatMap((start) => choices.map((end) => start + end))
      .slice(0, MAX_READINGS);
  }
  return readings;
}

function choicesOf(expression: Expression, blank: string): string[] {
  if (typeof expression === 'string') return [blank];
  if (expression[0] === Tag.Select)
    return expression[3].flatMap((variant) => readingsOf(variant, blank));
  return expression[0] === Tag.Text ? readingsOf(expression[1], blank) : [blank];
}

export interface MarkupTag {
  /** As typed. */
  name: string;
  /** What `elems` calls it: its `data-l10n-name`, or else its name. */
  elemName: string;
  kind: 'open' | 'close' | 'empty';
}

export function tagsIn(text: string): MarkupTag[] {
  return Array.from(text.matchAll(TAG), ([, closes, name = '', attributes = '', selfCloses]) => {
    const named = [...attributes.matchAll(ATTRIBUTE)].find(([, key]) => key === 'data-l10n-name');
    const kind = closes ? 'close' : selfCloses ? 'empty' : 'open';
    return { name, elemName: named ? named[3]! : name, kind };
  });
}

export function elemNamesOf(pattern: Pattern): string[] {
  const tags = readingsOf(pattern).flatMap(tagsIn);
  return [...new Set(tags.filter(({ kind }) => kind !== 'close').map(({ elemName }) => elemName))];
}
