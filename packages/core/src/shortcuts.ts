/** Speed for servers, which format the same things all day. Browsers get `shortcuts.browser.ts`. */

import type { Bundle, NamedArguments } from './bundle.js';
import { keepingRecent } from './cache.js';
import type { UntypedFtl } from './untyped-ftl.js';
import type { Format, FormatFor, IntlService, Language } from './language.js';
import { type QuickFormat, quickFormat } from './quick-format.js';

type FormatMessage = (...args: Parameters<UntypedFtl>) => string;

/** Keeps the quick form of each message that is used. */
export function quicken(
  format: FormatMessage,
  messages: Bundle['messages'],
  language: Language,
): FormatMessage {
  const known: Record<string, string | QuickFormat | null | undefined> = Object.create(null);
  function learn(id: string): string | QuickFormat | null | undefined {
    const message = messages[id];
    if (typeof message === 'string') return (known[id] = message);
    return Array.isArray(message)
      ? (known[id] = quickFormat(message, language) ?? null)
      : undefined;
  }
  return (id, vars, options) => {
    if (options) return format(id, vars, options);
    let quick = known[id];
    if (quick === undefined) quick = learn(id);
    if (typeof quick === 'string') return quick;
    return (vars ? quick?.(vars as Record<string, unknown>) : undefined) ?? format(id, vars);
  };
}

/** Most values have no options, and need no key to find their format. */
export function speedUp(formatFor: FormatFor): FormatFor {
  const plain: Partial<Record<IntlService, Format>> = {};
  const withOptions: Partial<Record<IntlService, (options: NamedArguments) => Format>> = {};
  return (service, options) =>
    options
      ? (withOptions[service] ??= keepingRecent((given) =>
          keepingCounts(formatFor(service, given)),
        ))(options)
      : (plain[service] ??= keepingCounts(formatFor(service), service === 'PluralRules'));
}

const keeping = new WeakMap<Format, Format>();

/** Counts are mostly small and come back often, and `Intl` is slow. */
function keepingCounts(format: Format, isCardinal = false): Format {
  if (!keeping.has(format)) {
    const results: string[] = [];
    keeping.set(format, (given) => {
      const value = isCardinal ? samePluralAs(Number(given)) : given;
      return isSmallCount(value) ? (results[value] ??= format(value)) : format(value);
    });
  }
  return keeping.get(format)!;
}

/**
 * Above 100, CLDR's cardinal rules look at an integer's last two digits only, unless both are zero.
 * A test holds this against every language that `Intl` knows.
 */
const samePluralAs = (value: number): number =>
  value > 100 && value < 1e15 && value % 1 === 0 && value % 100 ? (value % 100) + 100 : value;

/** Keeps the result for each name, and for each object as long as that object lives. */
export function memoized<Key extends string | object, Value>(
  make: (key: Key) => Value,
): (key: Key) => Value {
  const [byName, byObject] = [new Map<Key, Value>(), new WeakMap<object, Value>()];
  return (key) => {
    const known = (typeof key === 'string' ? byName : byObject) as Map<Key, Value>;
    if (!known.has(key)) known.set(key, make(key));
    return known.get(key)!;
  };
}

/** True for the whole numbers from 0 to 255. A negative zero is printed with its sign, so it is not one of them. */
const isSmallCount = (value: unknown): value is number =>
  typeof value === 'number' &&
  Number.isInteger(value) &&
  value >= 0 &&
  value <= 255 &&
  !Object.is(value, -0);
