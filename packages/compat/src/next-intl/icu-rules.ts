/**
 * ICU and Fluent treat values differently. This gives a message ICU's ways, by renaming each
 * variable for the way in which it is used there.
 */

import {
  DERIVED_VARIABLE,
  type Expression,
  keyOfId,
  variantKeyOf,
  type Pattern,
  type Select,
  Tag,
} from '@ftlkit/core';

/** `plain` is printed as `String` would, `word` is matched against keys, and `number` is counted. */
type Use = 'plain' | 'word' | 'number';

/** The default key that `import` gives a select on words that look like numbers or plural categories. */
const WORD_DEFAULT = 'anything-else';

/** A Unicode noncharacter. It encloses the part of a new name that no reader should see. */
const HIDDEN = '\ufdd1';
const HIDDEN_PART = /\ufdd1[^\ufdd1]*\ufdd1/g;

/** The name that the caller knows, followed by the hidden name in the message and its use. */
function renamed(name: string, use: Use): string {
  const base = DERIVED_VARIABLE.exec(name)?.[1] ?? name;
  // An ICU name has no hyphen, so a name with one was written in Fluent and is passed as it is.
  const known = base.includes('-') ? base : (keyOfId(base) ?? base);
  return `${known}${HIDDEN}${name} ${use}${HIDDEN}`;
}

/** A variable that is missing shows by its name, in the text and in the error. This undoes the renaming. */
export const withOwnNames = (text: string): string =>
  text.includes(HIDDEN) ? text.replace(HIDDEN_PART, '') : text;

const isCount = ([, , keys]: Select): boolean =>
  keys.every((key) => typeof key === 'number' || /^(zero|one|two|few|many|other)$/.test(key));

/** `counted` are the variables that a select around this place counts. Only they are localized unasked. */
function inPattern(pattern: Pattern, counted: string[]): Pattern {
  if (typeof pattern === 'string') return pattern;
  return pattern.map((part, index) => (index % 2 ? printed(part, counted) : part));
}

function printed(expression: Expression, counted: string[]): Expression {
  if (typeof expression === 'string')
    return renamed(expression, counted.includes(expression) ? 'number' : 'plain');
  if (expression[0] === Tag.Text)
    return [Tag.Text, inPattern(expression[1], counted), expression[2]];
  if (expression[0] !== Tag.Select) return asArgument(expression);

  const [tag, , keys, variants, fallback] = expression;
  const selector = selectorOf(expression);
  const isOptional = selector[0] === Tag.Optional;
  const name = isOptional ? selector[1] : selector;
  const inVariants = (all: string[]): Pattern[] =>
    variants.map((variant) => inPattern(variant, all));
  if (typeof name !== 'string')
    return [tag, asArgument(selector), keys, inVariants(counted), fallback];
  const named = (use: Use): Expression =>
    isOptional ? [Tag.Optional, renamed(name, use)] : renamed(name, use);
  return isCount(expression)
    ? [tag, named('number'), keys, inVariants([...counted, name]), fallback]
    : [tag, named('word'), keys.map(String), inVariants(counted), fallback];
}

/** `import` may wrap the variable of a select on words in `NUMBER()`, but ICU still compares it as text. */
function selectorOf([, selector, keys, , fallback]: Select): Expression {
  const isWrapped = selector[0] === Tag.Call && selector[1] === 'NUMBER';
  return isWrapped && keys[fallback] === WORD_DEFAULT ? (selector[2][0] ?? selector) : selector;
}

function asArgument(expression: Expression): Expression {
  if (expression[0] !== Tag.Call || expression[1] !== 'NUMBER') return expression;
  const [tag, name, positional, named] = expression;
  const asNumbers = positional.map((each): Expression => {
    if (typeof each === 'string') return renamed(each, 'number');
    return each[0] === Tag.Optional ? [Tag.Optional, renamed(each[1], 'number')] : each;
  });
  return [tag, name, asNumbers, named];
}

const adapted = new WeakMap<object, Pattern>();

export function withIcuRules(message: unknown): unknown {
  if (!Array.isArray(message)) return message;
  if (!adapted.has(message)) adapted.set(message, inPattern(message, []));
  return adapted.get(message);
}

/** In ICU, a variable that is passed as `undefined` is not missing. */
const MISSING = Symbol('missing');

function valueOf(values: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(values, name)) return values[name];
  const [, base, operation, operand = ''] = DERIVED_VARIABLE.exec(name) ?? [];
  if (!base) {
    const key = keyOfId(name) ?? name;
    return Object.hasOwn(values, key) ? values[key] : MISSING;
  }
  const given = valueOf(values, base);
  if (given === MISSING) return MISSING;
  const [value, amount] = [Number(given ?? 0), Number(operand.replace('_', '.'))];
  return operation === 'minus' ? value - amount : value * amount;
}

/** The variables for a message that `withIcuRules` has seen. */
export const icuVariables = (values?: Record<string, unknown> | null): object =>
  new Proxy(
    {},
    {
      get(_, asked: string) {
        const [name, use] = (asked.split(HIDDEN)[1] ?? asked).split(' ') as [string, Use?];
        const given = valueOf(values ?? {}, name);
        if (given === MISSING) return undefined;
        if (use === 'word') return variantKeyOf(String(given));
        const value = given ?? '';
        if (!use) return value;
        if (use === 'number') return typeof value === 'string' && !isNaN(+value) ? +value : value;
        return value === false ? '' : typeof value === 'object' ? value : String(value);
      },
    },
  );
