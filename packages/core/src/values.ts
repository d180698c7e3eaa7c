/** What a value is, and how it is printed, selected on and passed to functions, in both engines. */

import type { NamedArguments } from './bundle.js';
import type { FluentErrorCode } from './error.js';
import type { IntlService, Language, Remember } from './intl.js';

/** A variable's value. `null` and `undefined` count as missing. */
export type FluentValue = string | number | bigint | boolean | Date;

/** A missing variable arrives as `undefined`. A number or `Date` that is returned gets localized. */
export type FluentFunction = (
  positional: Array<FluentValue | undefined>,
  named: Readonly<Record<string, string | number>>,
  context: { locale: string },
) => FluentValue | null | undefined;

export type FluentFunctions = Record<string, FluentFunction>;

/** Any value but a string, on its way through a message. */
export class Wrapped {
  constructor(
    /** What the user's functions get. Nothing, for what is missing. */
    readonly value: FluentValue | undefined,
    /** What it shows as, unless `Intl` formats it. */
    readonly text: string,
    readonly service?: IntlService,
    readonly options?: NamedArguments,
  ) {}
}

export type Value = string | Wrapped;

/** What values need from the message that is being formatted. */
export interface Scope {
  locale: string;
  language: Language;
  functions?: FluentFunctions;
  remember?: Remember;
  report(code: FluentErrorCode, subject: string, cause?: unknown): void;
}

export const wrapNumber = (value: number | bigint, options?: NamedArguments): Wrapped =>
  new Wrapped(value, '{NUMBER()}', 'NumberFormat', options);

const wrapDate = (value: Date, options?: NamedArguments): Wrapped =>
  new Wrapped(value, '{DATETIME()}', 'DateTimeFormat', options);

/** Nothing, for what is no `FluentValue`. */
export function wrap(value: unknown): Value | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return wrapNumber(value);
  if (typeof value === 'boolean') return new Wrapped(value, `${value}`);
  if (value instanceof Date) return wrapDate(value);
}

export const unwrap = (value: Value): FluentValue | undefined =>
  typeof value === 'string' ? value : value.value;

/** What shows in place of `name`. With no code, its absence is no error. */
export function missing(
  scope: Scope,
  name: string,
  code?: FluentErrorCode,
  cause?: unknown,
): Wrapped {
  if (code) scope.report(code, name, cause);
  return new Wrapped(undefined, `{${name}}`);
}

/** The text of a value, or with `PluralRules` its category. Options that `Intl` refuses are dropped. */
export function print(wrapped: Value, scope: Scope, as?: IntlService): string {
  if (typeof wrapped === 'string') return wrapped;
  const { value, text, service, options } = wrapped;
  try {
    return service ? scope.language(as ?? service, value!.valueOf() as number, options) : text;
  } catch (cause) {
    scope.report('invalid-value', text, cause);
    return options ? print(wrap(value)!, scope, as) : text;
  }
}

export function callFunction(
  name: string,
  positional: Value[],
  named: NamedArguments,
  scope: Scope,
): Value {
  const { functions, locale, remember } = scope;
  const fail = (code: FluentErrorCode, cause?: unknown): Value =>
    missing(scope, `${name}()`, code, cause);
  const custom = functions?.[name];
  if (custom) {
    const values = positional.map(unwrap);
    const call = (): unknown => custom(values, named as Parameters<FluentFunction>[1], { locale });
    // A date goes into the key as its timestamp, because its text depends on the host.
    const key = (): string =>
      JSON.stringify([name, locale, named]) + values.map((v) => v?.valueOf());
    try {
      return wrap(remember ? remember(key(), call) : call()) ?? fail('function-failed');
    } catch (cause) {
      return fail('function-failed', cause);
    }
  }

  if (name !== 'NUMBER' && name !== 'DATETIME') return fail('unknown-function');
  const [argument = ''] = positional;
  const { value, service, options } = argument as Partial<Wrapped>;
  if (!service) return unwrap(argument) === undefined ? argument : fail('invalid-value');
  const merged = { ...options, ...named };
  return name === 'NUMBER'
    ? wrapNumber(value!.valueOf() as number, merged)
    : wrapDate(new Date(Number(value)), merged);
}
