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

const isCount = ([, , keys]: Select): boolean =>
  keys.every((key) => typeof key === 'number' || /^(zero|one|two|few|many|other)$/.test(key));

/** `counted` are the variables that a select around this place counts. Only they are localized unasked. */
function inPattern(pattern: Pattern, counted: string[]): Pattern {
  if (typeof pattern === 'string') return pattern;
  return pattern.map((part, index) => (index % 2 ? printed(part, counted) : part));
}

function printed(expression: Expression, counted: string[]): Expression {
  if (typeof expression === 'string')
    return `${expression} ${counted.includes(expression) ? 'number' : 'plain'}`;
  if (expression[0] === Tag.Text)
    return [Tag.Text, inPattern(expression[1], counted), expression[2]];
  if (expression[0] !== Tag.Select) return asArgument(expression);

  const [tag, selector, keys, variants, fallback] = expression;
  const isOptional = selector[0] === Tag.Optional;
  const name = isOptional ? selector[1] : selector;
  const inVariants = (all: string[]): Pattern[] =>
    variants.map((variant) => inPattern(variant, all));
  if (typeof name !== 'string')
    return [tag, asArgument(selector), keys, inVariants(counted), fallback];
  const named = (use: Use): Expression =>
    isOptional ? [Tag.Optional, `${name} ${use}`] : `${name} ${use}`;
  return isCount(expression)
    ? [tag, named('number'), keys, inVariants([...counted, name]), fallback]
    : [tag, named('word'), keys.map(String), inVariants(counted), fallback];
}

function asArgument(expression: Expression): Expression {
  if (expression[0] !== Tag.Call || expression[1] !== 'NUMBER') return expression;
  const [tag, name, positional, named] = expression;
  const renamed = positional.map((each): Expression => {
    if (typeof each === 'string') return `${each} number`;
    return each[0] === Tag.Optional ? [Tag.Optional, `${each[1]} number`] : each;
  });
  return [tag, name, renamed, named];
}

const adapted = new WeakMap<object, Pattern>();

export function withIcuRules(message: unknown): unknown {
  if (!Array.isArray(message)) return message;
  if (!adapted.has(message)) adapted.set(message, inPattern(message, []));
  return adapted.get(message);
}

function valueOf(values: Record<string, unknown>, name: string): unknown {
  if (Object.hasOwn(values, name)) return values[name] ?? '';
  const [, base, operation, operand = ''] = DERIVED_VARIABLE.exec(name) ?? [];
  if (!base) {
    const key = keyOfId(name) ?? name;
    return Object.hasOwn(values, key) ? (values[key] ?? '') : undefined;
  }
  const [value, amount] = [valueOf(values, base), Number(operand.replace('_', '.'))];
  if (value === undefined) return undefined;
  return operation === 'minus' ? Number(value) - amount : Number(value) * amount;
}

/** The variables for a message that `withIcuRules` has seen. */
export const icuVariables = (values: Record<string, unknown> = {}): object =>
  new Proxy(
    {},
    {
      get(_, renamed: string) {
        const [name, use] = renamed.split(' ') as [string, Use?];
        const value = valueOf(values, name);
        if (value === undefined || !use) return value;
        if (use === 'word') return variantKeyOf(String(value));
        if (use === 'number') return typeof value === 'string' && !isNaN(+value) ? +value : value;
        return value === false ? '' : typeof value === 'object' ? value : String(value);
      },
    },
  );
