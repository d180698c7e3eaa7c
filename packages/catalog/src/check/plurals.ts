import { createCache, describeLocale, type Select, Tag } from '@ftlkit/core';
import { PLURAL_CATEGORIES, selectorType, type Uses } from '@ftlkit/project';
import type { Remark } from './finding.js';

interface Plurals {
  categories: string[];
  /** The category of each count that is met every day. */
  ofCounts(): string[];
  /** A few numbers that fall into a category. */
  samples(category: string): number[];
}

const EVERYDAY_COUNTS = 120;
const cache = createCache<Plurals | undefined>();

/** Nothing, for a language that `Intl` cannot speak for. */
export const pluralsOf = (locale: string, type: Intl.PluralRuleType): Plurals | undefined =>
  cache(`${locale} ${type}`, () => {
    if (!describeLocale(locale) || !Intl.PluralRules.supportedLocalesOf(locale).length) return;
    const rules = new Intl.PluralRules(locale, { type });
    const known: string[] = rules.resolvedOptions().pluralCategories;
    let ofCounts: string[] | undefined;
    const plurals: Plurals = {
      categories: PLURAL_CATEGORIES.filter((name) => known.includes(name)),
      ofCounts: () =>
        (ofCounts ??= Array.from({ length: EVERYDAY_COUNTS }, (_, count) => rules.select(count))),
      samples(category) {
        const counts = plurals
          .ofCounts()
          .flatMap((each, count) => (each === category ? count : []));
        const rare = [1.5, 1_000_000].filter((count) => rules.select(count) === category);
        return (counts.length ? counts : rare).slice(0, 4);
      },
    };
    return plurals;
  });

/** `original` tells whether a select that could be on words is on a number. */
export function checkPlurals(
  { selects }: Uses,
  original: Uses,
  locale: string,
  source: string,
): Remark[] {
  return selects.flatMap((select, index) => {
    const [, selector, keys] = select;
    const isKnownCount =
      typeof selector === 'string'
        ? original.variables.get(selector)?.type === 'number'
        : selector[1] === 'NUMBER';
    const isPlural =
      selectorType(select) === 'number' ||
      (isKnownCount && keys.every((key) => PLURAL_CATEGORIES.includes(`${key}`)));
    const plurals = isPlural && pluralsOf(locale, ruleTypeOf(select));
    const remarks = plurals
      ? [...neverChosen(select, plurals, locale), ...leftOut(select, plurals, locale)]
      : [];
    return (
      remarks
        // One that comes from a reference is reported where it is written.
        .filter(({ at }) => source.includes(at!))
        .map((each) => ({
          ...each,
          skips: selects
            .slice(0, index)
            .filter((earlier) => earlier[2].some((key) => `[${key}]` === each.at)).length,
        }))
    );
  });
}

const remark = (message: string, key: string): Remark => ({
  severity: 'warning',
  code: 'plural-category',
  message,
  at: `[${key}]`,
});

const categoryKeys = ([, , keys, , fallback]: Select): string[] =>
  keys.filter((key, index): key is string => index !== fallback && typeof key === 'string');

function neverChosen(select: Select, { categories }: Plurals, locale: string): Remark[] {
  return categoryKeys(select)
    .filter((key) => !categories.includes(key))
    .map((key) => {
      const exact = ['zero', 'one', 'two'].indexOf(key);
      const cure =
        exact < 0 ? 'Remove it.' : `Remove it, or write [${exact}] for exactly ${exact}.`;
      return remark(
        `[${key}] is never chosen: ${locale} has only ${categories.join(', ')}. ${cure}`,
        key,
      );
    });
}

/** A select that tells some categories apart, and leaves several to share the default variant. */
function leftOut(select: Select, { categories, ofCounts }: Plurals, locale: string): Remark[] {
  const [, , keys, , fallback] = select;
  const named = categoryKeys(select);
  if (!named.length || categories.filter((name) => !named.includes(name)).length < 2) return [];
  const sharing = new Set(
    ofCounts().filter((name, count) => !named.includes(name) && !keys.includes(count)),
  );
  if (sharing.size < 2) return [];
  const message = `${locale} tells ${[...sharing].join(', ')} apart, but they share this variant. Add those whose text differs.`;
  return [remark(message, String(keys[fallback]))];
}

export function ruleTypeOf([, selector]: Select): Intl.PluralRuleType {
  const isCall = typeof selector !== 'string' && selector[0] === Tag.Call;
  return isCall && selector[3]['type'] === 'ordinal' ? 'ordinal' : 'cardinal';
}
