/** What a value is, and how it is printed, selected on and passed to functions, in both engines. */

import type { NamedArguments } from './bundle.js';
import type { FluentErrorCode } from './error.js';
import { keyOf } from './intl.js';
import type { IntlService, Language, Remember } from './language.js';
import type { Hold } from './untyped-ftl.js';
import { measureSpan, type TimeUnits } from './relative-time.js';

/** A variable's value. `null` and `undefined` count as missing. */
export type FluentValue = string | number | bigint | boolean | Date;

/** Any of Temporal's dates and times. Not every TypeScript has their types. */
export interface TemporalValue {
  readonly [Symbol.toStringTag]: `Temporal.${string}`;
  readonly epochMilliseconds?: number;
}

/** A `FluentNumber` or `FluentDateTime`, ours or @fluent/bundle's. */
interface WithOptions {
  readonly value: unknown;
  readonly opts: object;
  toNumber?(): number;
}

/** All that a message can be given, and a function can return. An array is a list. */
export type FluentVariable = FluentValue | TemporalValue | WithOptions | readonly FluentVariable[];

/** A missing variable arrives as `undefined`. A number or `Date` that is returned gets localized. */
export type FluentFunction = (
  positional: Array<FluentValue | undefined>,
  named: Readonly<Record<string, string | number>>,
  context: { locale: string },
) => FluentVariable | null | undefined;

export type FluentFunctions = Record<string, FluentFunction>;

const SERVICES = {
  NUMBER: 'NumberFormat',
  DATETIME: 'DateTimeFormat',
  LIST: 'ListFormat',
  RELATIVETIME: 'RelativeTimeFormat',
} as const;

type BuiltIn = keyof typeof SERVICES;

/** Any value but a string, on its way through a message. */
export interface Wrapped {
  /** What the user's functions get. Nothing, for what is missing. */
  value?: unknown;
  /** The function that formats it. */
  kind?: BuiltIn;
  options?: NamedArguments;
  /** What it shows as, if it is missing. */
  text?: string;
}

export type Value = string | Wrapped;

/** What values need from the message that is being formatted. */
export interface Scope {
  language: Language;
  languageOf(locale: string): Language;
  functions?: FluentFunctions;
  remember?: Remember;
  units?: TimeUnits;
  report(code: FluentErrorCode, subject: string, cause?: unknown): void;
}

/** Stands in a list's text for an item that is a React node. */
export const SLOT = '\ufffc';

/** Returns `undefined` for what is no `FluentVariable`. With `hold`, a list may have React nodes. */
export function wrap(value: unknown, hold?: Hold): Value | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return { value, kind: 'NUMBER' };
  if (typeof value === 'boolean') return { value };
  if (Array.isArray(value) && value.every((item) => (hold && item) || wrap(item) !== undefined))
    return { value, kind: 'LIST' };
  const given = value as (WithOptions & TemporalValue) | undefined;
  if (given?.opts)
    return {
      value: given.value,
      kind: given.toNumber ? 'DATETIME' : 'NUMBER',
      options: given.opts as NamedArguments,
    };
  if (value instanceof Date || /Temporal/.test(given?.[Symbol.toStringTag] as string))
    return { value, kind: 'DATETIME' };
}

export const unwrap = (value: Value): FluentValue | undefined =>
  typeof value === 'string' ? value : (value.value as FluentValue);

/** What shows in place of `name`. With no code, its absence is no error. */
export function missing(
  scope: Scope,
  name: string,
  code?: FluentErrorCode,
  cause?: unknown,
): Wrapped {
  if (code) scope.report(code, name, cause);
  return { text: `{${name}}` };
}

/** The text of a value, or with `PluralRules` its category. Options that `Intl` refuses are dropped. */
export function print(wrapped: Value, scope: Scope, as?: IntlService): string {
  if (typeof wrapped === 'string') return wrapped;
  const { value, kind, options, text } = wrapped;
  if (!kind) return text ?? `${value}`;
  try {
    const printed =
      kind === 'LIST'
        ? (value as unknown[]).map((item) => print(wrap(item) ?? SLOT, scope))
        : value;
    return scope.language.format(as ?? SERVICES[kind], printed, options);
  } catch (cause) {
    const failed = missing(scope, `${kind}()`, 'invalid-value', cause);
    return print(options ? { value, kind } : failed, scope, as);
  }
}

export function callFunction(
  name: string,
  positional: Value[],
  named: NamedArguments,
  scope: Scope,
): Value {
  const { functions, remember } = scope;
  const { locale } = scope.language;
  const fail = (code: FluentErrorCode, cause?: unknown): Value =>
    missing(scope, `${name}()`, code, cause);
  const custom = functions?.[name];
  const values = positional.map(unwrap);
  const call = (): unknown => custom!(values, named as Parameters<FluentFunction>[1], { locale });
  try {
    if (custom)
      return (
        wrap(remember ? remember(keyOf(name, locale, named, values), call) : call()) ??
        fail('function-failed')
      );
    if (!(name in SERVICES)) return fail('unknown-function');
    const [argument = ''] = positional;
    // oxlint-disable-next-line prefer-const
    let { value, kind, options } = argument as Wrapped;
    if (!kind || (kind === 'LIST') !== (name === 'LIST'))
      return unwrap(argument) === undefined ? argument : fail('invalid-value');
    options = { ...options, ...named };
    if (name === 'RELATIVETIME')
      value = measureSpan(
        timeOf(value),
        timeOf(values[1]),
        options,
        scope.units!,
        scope.languageOf('en'),
      );
    else if (name !== kind) value = kind === 'NUMBER' ? new Date(timeOf(value)) : timeOf(value);
    return { value, kind: name as BuiltIn, options };
  } catch (cause) {
    return fail(custom ? 'function-failed' : 'invalid-value', cause);
  }
}

export const timeOf = (date: unknown): number =>
  (date as TemporalValue).epochMilliseconds ?? Number(date);
