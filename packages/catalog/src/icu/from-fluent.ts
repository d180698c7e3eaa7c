/** A compiled message as ICU. It throws for what ICU cannot say. */

import { type MessageFormatElement, parse } from '@formatjs/icu-messageformat-parser';
import {
  type Call,
  DERIVED_VARIABLE,
  type Expression,
  keyOfId,
  type NamedArguments,
  type Pattern,
  type Select,
  Tag,
} from '@ftlkit/core';
import { PLURAL_CATEGORIES } from '@ftlkit/project';
import { dateStyleOf } from './date-skeletons.js';
import { numberSkeletonOf } from './number-skeletons.js';
import { WORD_DEFAULT } from './to-fluent.js';

/** Stands for a `<` that is text and starts no tag. It is a noncharacter, so no text has it. */
export const QUOTED_ANGLE = '\ufdd1';

/** ICU repeats a default variant as `other`, so nested selects can double the text at each level. */
const MAX_LENGTH = 1 << 20;

interface Place {
  /** Whether the catalog came from ICU, and its names are to be read backwards. */
  isImported: boolean;
  /** Then `<` is text, since the message has markup that ICU does not take. */
  quotesTags: boolean;
  /** The variable that `#` stands for here. */
  pound?: string;
  counted: string[];
}

export function toIcu(pattern: Pattern, isImported: boolean): string {
  const message = write(pattern, { isImported, quotesTags: false, counted: [] });
  return isValid(message) ? message : write(pattern, { isImported, quotesTags: true, counted: [] });
}

function isValid(message: string): MessageFormatElement[] | boolean {
  try {
    return !message.includes('<') || parse(message);
  } catch {
    return false;
  }
}

function write(pattern: Pattern, place: Place): string {
  if (typeof pattern === 'string') return escape(pattern, place, false);
  return pattern
    .map((part, index) =>
      index % 2 ? expressionOf(part, place) : escape(part as string, place, true),
    )
    .join('');
}

/** An apostrophe is doubled only where ICU would read it as a quote. `goesOn`: a brace may follow. */
function escape(text: string, { pound, quotesTags }: Place, goesOn: boolean): string {
  const special = `{}${QUOTED_ANGLE}${pound ? '#' : ''}${quotesTags ? '<' : ''}`;
  const found = RegExp(`'*[${special}][${special}']*|'+(?=[<>#|]${goesOn ? '|$' : ''})|'{2,}`, 'g');
  return text.replace(found, (run) =>
    run
      .replaceAll("'", "''")
      .replace(RegExp(`[${special}].*`), "'$&'")
      .replaceAll(QUOTED_ANGLE, '<'),
  );
}

/** ICU has no hyphens in names. */
export const argumentOf = (name: string, isImported: boolean): string =>
  (isImported && keyOfId(name)?.replaceAll('.', '_')) || name.replaceAll('-', '_');

function partsOf(
  variable: string,
  { isImported }: Place,
): { name: string; offset?: string; scale?: string } {
  const [, base = variable, operation, operand = ''] =
    (isImported && DERIVED_VARIABLE.exec(variable)) || [];
  return {
    name: argumentOf(base, isImported),
    ...(operation && { [operation === 'minus' ? 'offset' : 'scale']: operand.replace('_', '.') }),
  };
}

function expressionOf(expression: Expression, place: Place): string {
  if (typeof expression === 'string')
    return place.counted.includes(expression) || partsOf(expression, place).offset
      ? numberOf(expression, {}, place)
      : `{${partsOf(expression, place).name}}`;
  switch (expression[0]) {
    case Tag.Select:
      return selectOf(expression, place);
    case Tag.Call:
      return callOf(expression, place);
    case Tag.Text:
      return write(Array.isArray(expression[1]) ? expression[1] : [expression[1]], place);
    case Tag.Number:
      return `${expression[1]}`;
    default:
      throw new Error(`It refers to ${expression[1]}, which does not exist`);
  }
}

function variableIn(expression: Expression | undefined): string | undefined {
  if (typeof expression === 'string') return expression;
  return expression?.[0] === Tag.Optional ? expression[1] : undefined;
}

function callOf([, name, [argument], named]: Call, place: Place): string {
  const variable = variableIn(argument);
  if (variable && name === 'NUMBER') return numberOf(variable, named, place);
  if (variable && name === 'DATETIME')
    return `{${partsOf(variable, place).name}, ${dateStyleOf(named)}}`;
  throw new Error(`ICU has nothing like this call of ${name}()`);
}

function numberOf(variable: string, named: NamedArguments, place: Place): string {
  const { name, offset, scale } = partsOf(variable, place);
  const skeleton = numberSkeletonOf(named, scale);
  if (!skeleton && variable === place.pound) return '#';
  if (offset && skeleton) throw new Error(`ICU has no format for $${variable}`);
  // Only a plural can subtract.
  if (offset) return `{${name}, plural, offset:${offset} other {#}}`;
  return `{${name}, number${skeleton && `, ${skeleton}`}}`;
}

function selectOf([, selector, keys, variants, fallback]: Select, outer: Place): string {
  const call =
    selector[0] === Tag.Call && selector[1] === 'NUMBER' ? (selector as Call) : undefined;
  const variable = variableIn(call ? call[2][0] : selector);
  const { type = 'cardinal', ...options } = call?.[3] ?? {};
  if (!variable || Object.keys(options).length)
    throw new Error('ICU selects only on a variable, with no options');
  const { name, offset } = partsOf(variable, outer);
  const isCount = keys.every((key) =>
    typeof key === 'number' ? Number.isInteger(key) : PLURAL_CATEGORIES.includes(key),
  );
  if (!isCount && keys.some((key) => key !== WORD_DEFAULT && /[.-]/.test(`${key}`)))
    throw new Error('ICU takes no variant key with a hyphen or a fraction');

  const place = {
    ...outer,
    pound: isCount ? variable : undefined,
    counted: isCount && !call ? [...outer.counted, variable] : outer.counted,
  };
  const texts = variants.map((variant) => write([variant].flat() as Pattern, place));
  if (texts.some(({ length }) => length > MAX_LENGTH))
    throw new Error(
      'ICU would need over a million characters for it. Make *[other] the default of its selects',
    );
  const textOf = (index: number): string => texts[index]!;
  const keyOf = (key: string | number): string =>
    typeof key === 'number'
      ? `${isCount ? '=' : ''}${key}`
      : key.includes('__')
        ? argumentOf(key, outer.isImported)
        : key === WORD_DEFAULT && key === keys[fallback]
          ? 'other'
          : key;
  const written = new Map(
    keys
      .toReversed()
      .map((key) => [keyOf(key), textOf(keys.indexOf(key))] as const)
      .toReversed(),
  );
  // In ICU the default is always "other".
  if (!written.has('other')) written.set('other', textOf(fallback));
  else if (!isCount && written.get('other') !== textOf(fallback))
    throw new Error('It has [other] beside another default, which ICU cannot tell apart');
  const kind = !isCount ? 'select,' : type === 'ordinal' ? 'selectordinal,' : 'plural,';
  return `{${name}, ${kind}${offset ? ` offset:${offset}` : ''} ${Array.from(written, ([key, text]) => `${key} {${text}}`).join(' ')}}`;
}
