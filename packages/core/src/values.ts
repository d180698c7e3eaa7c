/** What a value is, and how it is printed, selected on and passed to functions, in both engines. */

import type { NamedArguments } from './bundle.js';
import type { FluentErrorCode } from './error.js';
import type { IntlOptions, Language, Remember } from './intl.js';

/** A variable's value. `null` and `undefined` count as missing. */
export type FluentValue = string | number | bigint | boolean | Date;

/** A missing variable arrives as `undefined`. A number or `Date` that is returned gets localized. */
export type FluentFunction = (
  positional: Array<FluentValue | undefined>,
  named: Readonly<NamedArguments>,
  context: { locale: string },
) => FluentValue | null | undefined;

export type FluentFunctions = Record<string, FluentFunction>;

/** A number or timestamp, with the options that NUMBER or DATETIME gave it. */
export class Styled {
  constructor(
    readonly value: number | bigint,
    readonly options?: IntlOptions,
    readonly isDate?: boolean,
  ) {}
}

/** Stands in for what is missing, and shows as `{name}`. */
export class Missing {
  constructor(readonly name: string) {}
}

/** What values need from the message that is being formatted. */
export interface Scope {
  locale: string;
  language: Language;
  timeZone: string;
  functions: FluentFunctions;
  remember?: Remember;
  report(code: FluentErrorCode, subject: string, cause?: unknown): void;
}

export function fail(scope: Scope, code: FluentErrorCode, name: string, cause?: unknown): Missing {
  scope.report(code, name, cause);
  return new Missing(name);
}

/** Whether a value is one that can be printed as text. */
export const isValue = (value: unknown): value is FluentValue =>
  typeof value === 'string' || typeof value === 'boolean' || !!toStyled(value);

export function toStyled(value: unknown): Styled | undefined {
  if (value instanceof Styled) return value;
  if (value instanceof Date) return new Styled(+value, undefined, true);
  if (typeof value === 'number' || typeof value === 'bigint') return new Styled(value);
}

export const numberLiteral = (value: number, minimumFractionDigits: number): Styled =>
  new Styled(value, minimumFractionDigits ? { minimumFractionDigits } : undefined);

/** The value as a function or formatter of the user's gets it. */
export function unwrap(value: unknown): FluentValue | undefined {
  if (value instanceof Styled) return value.isDate ? new Date(Number(value.value)) : value.value;
  return value instanceof Missing ? undefined : (value as FluentValue);
}

export function print(value: unknown, scope: Scope): string {
  if (value instanceof Missing) return `{${value.name}}`;
  const styled = toStyled(value);
  if (!styled) return String(value);
  const { isDate, options } = styled;
  try {
    return isDate
      ? scope.language('DateTimeFormat', styled.value, { timeZone: scope.timeZone, ...options })
      : scope.language('NumberFormat', styled.value, options);
  } catch (cause) {
    const failure = fail(scope, 'invalid-value', isDate ? 'DATETIME()' : 'NUMBER()', cause);
    return print(options ? new Styled(styled.value, undefined, isDate) : failure, scope);
  }
}

export function pluralCategory({ value, options }: Styled, scope: Scope): string {
  try {
    return scope.language('PluralRules', value, options);
  } catch (cause) {
    fail(scope, 'invalid-value', 'NUMBER()', cause);
    return scope.language('PluralRules', value);
  }
}

const plainValue = (value: unknown): unknown => toStyled(value)?.value ?? value;

export function callFunction(
  name: string,
  positional: unknown[],
  named: NamedArguments,
  scope: Scope,
): unknown {
  const { functions, locale, remember } = scope;
  const custom = functions[name];
  const label = `${name}()`;
  if (custom) {
    try {
      const values = positional.map(unwrap);
      const call = (): unknown => custom(values, named, { locale });
      // A date goes into the key as its timestamp, because its text depends on the host.
      const key = (): string =>
        [name, locale, JSON.stringify(named), ...positional.map(plainValue)].join('\n');
      const result = remember ? remember(key(), call) : call();
      return isValue(result) ? result : fail(scope, 'function-failed', label);
    } catch (cause) {
      return fail(scope, 'function-failed', label, cause);
    }
  }

  const isDate = name === 'DATETIME';
  if (!isDate && name !== 'NUMBER') return fail(scope, 'unknown-function', label);
  const [argument] = positional;
  if (argument instanceof Missing) return argument;
  const styled = toStyled(argument);
  if (!styled) return fail(scope, 'invalid-value', label);
  return new Styled(styled.value, { ...styled.options, ...named }, isDate);
}
