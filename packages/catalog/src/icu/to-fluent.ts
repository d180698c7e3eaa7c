/** One ICU message as Fluent. `compat/next-intl/icu-rules.ts` is the other half of these rules. */

import {
  type DateElement,
  type MessageFormatElement,
  type NumberElement,
  parse,
  type PluralElement,
  type SelectElement,
  type TimeElement,
  TYPE,
} from '@formatjs/icu-messageformat-parser';
import { idOfKey, variantKeyOf } from '@ftlkit/core';
import { PLURAL_CATEGORIES } from '@ftlkit/project';
import { type Part, type Select, stringLiteral } from '../entries/write.js';
import type { Options, Styles } from './styles.js';

type Elements = MessageFormatElement[];

const TAG = /<\/?[a-zA-Z][\w.-]*>/g;
/** The compiler takes 64 levels, and a plural with an offset needs two. */
const MAX_NESTING = 30;
/** The default key of a select on words that look like plural categories. With it, Fluent does not count. */
export const WORD_DEFAULT = 'anything-else';

export interface Conversion {
  locale: Intl.Locale | undefined;
  styles: Styles;
  /** Of what was converted, but may not be what its author meant. */
  warn(message: string): void;
}

interface Place extends Conversion {
  /** The variables that a select around this place counts. Fluent localizes them unasked. */
  counted: string[];
  /** What `#` stands for. */
  pound?: string;
}

/** Throws for invalid ICU, and for what Fluent cannot say. */
export function toFluent(message: string, conversion: Conversion): Part[] {
  if (/\p{Cs}/u.test(message))
    throw new Error('It holds half of a surrogate pair, which is no character');
  if (!/[{}<']/.test(message)) return [message];
  if (nestingOf(message) > MAX_NESTING)
    throw new Error(`It is nested more than ${MAX_NESTING} deep`);
  const elements = parseIcu(message, conversion);
  const all = descendantsOf(elements);
  const tags = new Set(all.flatMap((each) => (each.type === TYPE.tag ? each.value : [])));
  const quoted = all.flatMap((each) => (each.type === TYPE.literal && each.value.match(TAG)) || []);
  const both = quoted.map((tag) => tag.replace(/[</>]/g, '')).find((name) => tags.has(name));
  if (both)
    throw new Error(
      `It has <${both}> both as a tag and as quoted text, which Fluent cannot tell apart`,
    );
  return convert(elements, { ...conversion, counted: [] });
}

function nestingOf(message: string): number {
  let [depth, deepest] = [0, 0];
  for (const sign of message.match(/[{}]|<\/|<(?=[a-z][^<>]*[^/]>|[a-z]>)/gi) ?? []) {
    depth = Math.max(0, depth + (sign === '{' ? 1 : sign === '}' ? -1 : sign === '<' ? 2 : -2));
    deepest = Math.max(deepest, depth);
  }
  return Math.floor(deepest / 2);
}

/** A quoted tag keeps its `<` as a string literal, by which `export` knows to quote it again. */
const literalOf = (text: string): Part[] =>
  text
    .split(RegExp(`(?=${TAG.source})<`))
    .flatMap((part, index) => (index ? [{ expression: '"<"' }, part] : part));

function parseIcu(message: string, { locale }: Conversion): Elements {
  try {
    return parse(message, { locale });
  } catch (cause) {
    const { message: problem, location } = cause as Error & {
      location?: { start: { offset: number } };
    };
    const at = location ? ` at character ${location.start.offset + 1}` : '';
    throw new Error(
      `It is not valid ICU: ${problem.replace(/^[A-Z_]+$/, (code) => code.replaceAll('_', ' ').toLowerCase())}${at}`,
      { cause },
    );
  }
}

export const descendantsOf = (elements: Elements): Elements =>
  elements.flatMap((each) => [
    each,
    ...descendantsOf(
      'children' in each
        ? each.children
        : 'options' in each
          ? Object.values(each.options).flatMap(({ value }) => value)
          : [],
    ),
  ]);

const variable = (name: string): string => `$${idOfKey(name)}`;

function convert(elements: Elements, place: Place): Part[] {
  return elements.flatMap((element): Part | Part[] => {
    switch (element.type) {
      case TYPE.literal:
        return literalOf(element.value);
      case TYPE.argument:
        return { expression: variable(element.value) };
      case TYPE.pound:
        return {
          expression: place.counted.includes(place.pound!)
            ? place.pound!
            : call('NUMBER', place.pound!),
        };
      case TYPE.tag:
        return [`<${element.value}>`, ...convert(element.children, place), `</${element.value}>`];
      case TYPE.number:
        return { expression: numberCall(element, place) };
      case TYPE.date:
      case TYPE.time:
        return { expression: dateCall(element, place) };
      case TYPE.select:
        return wordSelect(element, place);
      case TYPE.plural:
        return pluralSelect(element, place);
    }
  });
}

function call(name: string, argument: string, options: Options = {}): string {
  const named = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `, ${key}: ${typeof value === 'number' ? value : stringLiteral(String(value))}`,
    );
  return `${name}(${argument}${named.join('')})`;
}

function optionsOf(
  { type, style }: NumberElement | DateElement | TimeElement,
  { styles, warn }: Place,
): Options {
  const kind = type === TYPE.number ? 'number' : type === TYPE.date ? 'date' : 'time';
  if (!style) return kind === 'time' ? styles.time['medium']! : {};
  if (typeof style !== 'string') return { ...style.parsedOptions };
  if (Object.hasOwn(styles[kind], style)) return styles[kind][style]!;
  warn(
    `The ${kind} format "${style}" is not known here, so it has the default one. Write its options into the call.`,
  );
  return {};
}

function requireValid(make: () => unknown): void {
  try {
    make();
  } catch (cause) {
    throw new Error(`Intl refuses its format: ${(cause as Error).message.replace(/\.$/, '')}`, {
      cause,
    });
  }
}

function numberCall(element: NumberElement, place: Place): string {
  const { scale, ...options } = optionsOf(element, place);
  requireValid(() => new Intl.NumberFormat('en', options));
  if (scale && !/^\d+(\.\d+)?$/.test(`${scale}`))
    throw new Error(`Fluent cannot scale a number by ${scale}`);
  const scaled = scale && scale !== 1 ? `-times-${`${scale}`.replace('.', '_')}` : '';
  return call('NUMBER', variable(element.value) + scaled, options);
}

function dateCall(element: DateElement | TimeElement, place: Place): string {
  const options = optionsOf(element, place);
  requireValid(() => new Intl.DateTimeFormat('en', options));
  return call('DATETIME', variable(element.value), options);
}

/** Then a select on the variable itself would have it localized, which ICU does not do. */
const printsPlainly = (element: SelectElement | PluralElement): boolean =>
  descendantsOf([element]).some(
    (each) => each.type === TYPE.argument && each.value === element.value,
  );

function wordSelect(element: SelectElement, place: Place): Part | Part[] {
  const { other, ...options } = element.options;
  const keys = Object.keys(options).map(variantKeyOf);
  if (!keys.length) return convert(other!.value, place);
  if (new Set(keys).size < keys.length)
    throw new Error('Two of its select keys would be one in Fluent');
  const name = variable(element.value);
  const isNumeric = keys.every((key) => /^\d/.test(key));
  const looksPlural = keys.every((key) => /^\d/.test(key) || PLURAL_CATEGORIES.includes(key));
  return {
    selector: isNumeric && printsPlainly(element) ? call('NUMBER', name) : name,
    variants: [...Object.values(options), other!].map(({ value }, index) => [
      keys[index] ?? (looksPlural ? WORD_DEFAULT : 'other'),
      convert(value, place),
    ]),
  };
}

function pluralSelect(element: PluralElement, outer: Place): Part | Part[] {
  const { options, offset, pluralType } = element;
  if (offset < 0) throw new Error('Fluent cannot have a negative offset');
  const name = variable(element.value);
  const pound = offset ? `${name}-minus-${offset}` : name;
  const keys = Object.keys(options);
  const exact = keys.filter((key) => key === `=${Number(key.slice(1))}`);
  const categories = PLURAL_CATEGORIES.filter((key) => keys.includes(key));
  for (const key of keys.filter((each) => !exact.includes(each) && !categories.includes(each)))
    outer.warn(
      `The variant "${key}" is left out: it is no plural category, so it was never shown.`,
    );

  const selectOn = (subject: string, isDirect: boolean, place: Place): [string, Place] =>
    isDirect
      ? [subject, { ...place, pound, counted: [...place.counted, subject] }]
      : [
          call('NUMBER', subject, pluralType === 'ordinal' ? { type: 'ordinal' } : {}),
          { ...place, pound },
        ];
  const variantsOf = (names: string[], place: Place): Select['variants'] =>
    names.map((key) => [key.replace('=', ''), convert(options[key]!.value, place)]);

  const isCardinal = pluralType !== 'ordinal';
  const [selector, place] = selectOn(name, isCardinal && !printsPlainly(element), outer);
  // In ICU an exact key wins wherever it stands. In Fluent the first that fits does.
  if (!offset) return { selector, variants: variantsOf([...exact, ...categories], place) };

  // An exact key is compared with the number, and a category with what the offset leaves of it.
  const [innerSelector, innerPlace] = selectOn(pound, isCardinal, exact.length ? place : outer);
  const inner = { selector: innerSelector, variants: variantsOf(categories, innerPlace) };
  return exact.length
    ? { selector, variants: [...variantsOf(exact, place), ['other', [inner]]] }
    : inner;
}
