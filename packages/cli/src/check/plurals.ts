import { type Select, Tag } from '../../../core/src/bundle.js';
import { createCache } from '../../../core/src/cache.js';
import { describeLocale } from '../../../core/src/locale-name.js';
import {
  PLURAL_CATEGORIES,
  selectorType,
  type Uses,
} from '../../../next-plugin/src/types/inspect.js';
import type { Remark } from './finding.js';

const cache = createCache<string[]>();

/** All of them, for a language that `Intl` cannot speak for. */
const categoriesOf = (locale: string, type: Intl.PluralRuleType): string[] =>
  cache(`${locale} ${type}`, () =>
    describeLocale(locale) && Intl.PluralRules.supportedLocalesOf(locale).length
      ? new Intl.PluralRules(locale, { type }).resolvedOptions().pluralCategories
      : PLURAL_CATEGORIES,
  );

export function checkPlurals({ selects }: Uses, locale: string, source: string): Remark[] {
  return selects
    .filter((select) => selectorType(select) === 'number')
    .flatMap((select) => {
      const [, , keys, , fallback] = select;
      const categories = categoriesOf(locale, ruleTypeOf(select));
      const listed = PLURAL_CATEGORIES.filter((name) => categories.includes(name)).join(', ');
      return (
        keys
          .filter(
            (key, index) =>
              index !== fallback && typeof key === 'string' && !categories.includes(key),
          )
          // One that comes from a reference is reported where it is written.
          .filter((key) => source.includes(`[${key}]`))
          .map((key): Remark => {
            const exact = ['zero', 'one', 'two'].indexOf(key as string);
            const cure =
              exact < 0 ? 'Remove it.' : `Remove it, or write [${exact}] for exactly ${exact}.`;
            const message = `[${key}] is never chosen: ${locale} has only ${listed}. ${cure}`;
            return { severity: 'warning', code: 'plural-category', message, at: `[${key}]` };
          })
      );
    });
}

function ruleTypeOf([, selector]: Select): Intl.PluralRuleType {
  const isCall = typeof selector !== 'string' && selector[0] === Tag.Call;
  return isCall && selector[3]['type'] === 'ordinal' ? 'ordinal' : 'cardinal';
}
