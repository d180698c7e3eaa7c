/** The variants of a message, by the plural rules of its locale. */

import { type Expression, type Pattern, type Select, Tag } from '@ftlkit/core';
import { compileSource } from '@ftlkit/core/node';
import { inspect, PLURAL_CATEGORIES } from '@ftlkit/project';
import { pluralsOf, ruleTypeOf } from '../check/plurals.js';
import { entriesIn } from './resource.js';
import { type Sample, samplesFor } from './samples.js';

export interface Variant {
  /** The keys that are chosen on the way, such as `['female', 'one']`. */
  keys: string[];
  values: Sample;
}

const MAX_VARIANTS = 24;

/** A message without a select has one variant. A variant that no value reaches is left out. */
export const variantsOf = (pattern: Pattern, locale: string): Variant[] =>
  follow(pattern, { keys: [], values: {} }, locale).map(({ keys, values }) => ({
    keys,
    values: { ...samplesFor(pattern)[0], ...values },
  }));

function follow(pattern: Pattern, start: Variant, locale: string): Variant[] {
  const expressions = typeof pattern === 'string' ? [] : pattern.filter((_, at) => at % 2);
  return expressions.reduce(
    (ways, expression) =>
      ways.flatMap((way) => branch(expression, way, locale)).slice(0, MAX_VARIANTS),
    [start],
  );
}

function branch(expression: Expression, way: Variant, locale: string): Variant[] {
  if (typeof expression === 'string') return [way];
  if (expression[0] === Tag.Text) return follow(expression[1], way, locale);
  if (expression[0] !== Tag.Select) return [way];
  const [, selector, keys, variants] = expression;
  const [name] = inspect(['', selector, '']).variables.keys();
  // An earlier select on the same variable has settled this one too.
  if (name === undefined || name in way.values) return [way];
  return keys.flatMap((key, at) => {
    const value = valueFor(key, expression, locale);
    if (value === undefined) return [];
    const next = { keys: [...way.keys, `${key}`], values: { ...way.values, [name]: value } };
    return follow(variants[at]!, next, locale);
  });
}

function valueFor(key: string | number, select: Select, locale: string): unknown {
  const [, , keys] = select;
  const isPlural = keys.every(
    (each) => typeof each === 'number' || PLURAL_CATEGORIES.includes(each),
  );
  if (typeof key === 'number' || !isPlural) return key;
  const counts = pluralsOf(locale, ruleTypeOf(select))?.samples(key) ?? [];
  // A count of 0 makes a poor example, and one that has a key of its own goes there.
  const free = counts.filter((count) => !keys.includes(count));
  return free.find(Boolean) ?? free[0];
}

/**
 * Gives a plural the categories of its language that it lacks, as copies of its default variant.
 * `line` is that variant's, counted from 0. Returns `undefined` if there is nothing to add.
 */
export function withPluralVariants(
  source: string,
  line: number,
  locale: string,
): { source: string; added: string[] } | undefined {
  const lines = source.split('\n');
  if (!/^ *\*\[/.test(lines[line] ?? '')) return undefined;
  // The parser says which select this variant belongs to, once it has a key that no other has.
  const probe = lines.with(line, lines[line]!.replace(/\[[^\]]*\]/, '[ftlkit-probe]')).join('\n');
  const { bundles } = compileSource(probe.replace(/^-/, ''), { defaultLocale: 'en' });
  const select = Object.values(bundles.get('en')!.messages)
    .flatMap((pattern) => inspect(pattern as Pattern).selects)
    .find(([, , keys]) => keys.includes('ftlkit-probe'));
  const present = [...(select?.[2] ?? []), /\[ *(.*?) *\]/.exec(lines[line]!)![1]];
  const categories = (select && pluralsOf(locale, ruleTypeOf(select))?.categories) ?? [];
  const added = categories.filter((key) => key !== 'other' && !present.includes(key));

  // The variant reaches as far as a copy of it can while the entry still parses.
  const before = lines.slice(0, line).join('\n');
  const rest = lines.slice(line).join('\n');
  for (const { index } of added.length ? rest.matchAll(/\n *(\[|\})/g) : []) {
    const copies = added.map((key) => rest.slice(0, index).replace(/\*\[[^\]]*\]/, ` [${key}]`));
    const filled = [before, ...copies, rest].join('\n');
    if (entriesIn(filled).length) return { source: filled, added };
  }
  return undefined;
}
