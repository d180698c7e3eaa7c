/** Formats a lazy message by walking its tree. */

import { type Bundle, type Expression, type Pattern, type Select, Tag } from './bundle.js';
import { type ErrorHandler, FluentError, type FluentErrorCode } from './error.js';
import { createLanguage, type Language, type Remember } from './intl.js';
import {
  callFunction,
  fail,
  type FluentFunctions,
  isValue,
  Missing,
  numberLiteral,
  pluralCategory,
  print,
  type Scope,
  toStyled,
} from './values.js';

export interface Settings {
  functions?: FluentFunctions;
  onError: ErrorHandler;
  timeZone?: string;
  remember?: Remember;
}

/** Takes a variable's text, or a React node, out of the message and returns what stands for it. */
export type Hold = (value: unknown) => string;

interface MessageScope extends Scope {
  vars: Record<string, unknown> | undefined;
  hold: Hold | undefined;
  languageOf(locale: string): Language;
}

export type FormatPattern = (pattern: Pattern, id: string, vars?: object, hold?: Hold) => string;

export function createFormatter(
  { locale, intl, timeZone: bundleZone = 'UTC' }: Bundle,
  { functions = {}, onError, timeZone = bundleZone, remember }: Settings,
): FormatPattern {
  const languages: Record<string, Language> = Object.create(null);
  const languageOf = (name: string): Language =>
    (languages[name] ??= createLanguage(name, intl?.[name], remember));
  const language = languageOf(locale);

  return (pattern, id, vars, hold) =>
    write(pattern, {
      locale,
      language,
      languageOf,
      timeZone,
      functions,
      remember,
      hold,
      vars: vars as MessageScope['vars'],
      report(code: FluentErrorCode, subject: string, cause?: unknown) {
        onError(new FluentError(code, subject, id, locale, cause));
      },
    });
}

function write(pattern: Pattern, scope: MessageScope): string {
  if (typeof pattern === 'string') return pattern;
  let text = pattern[0] as string;
  for (let index = 1; index < pattern.length; index += 2) {
    text += writeExpression(pattern[index]!, scope) + (pattern[index + 1] as string);
  }
  return text;
}

function writeExpression(expression: Expression, scope: MessageScope): string {
  if (typeof expression !== 'string') {
    if (expression[0] === Tag.Select) return write(chooseVariant(expression, scope), scope);
    if (expression[0] === Tag.WrittenIn) {
      const [, locale, pattern] = expression;
      return write(pattern, { ...scope, locale, language: scope.languageOf(locale) });
    }
  }
  const value = resolve(expression, scope);
  if (scope.hold) {
    return scope.hold(isValue(value) || value instanceof Missing ? print(value, scope) : value);
  }
  return typeof value === 'string' ? value : print(value, scope);
}

function chooseVariant(
  [, selector, keys, variants, fallback]: Select,
  scope: MessageScope,
): Pattern {
  const value = resolve(selector, scope);
  const number = toStyled(value);
  let category: string | undefined;
  const index =
    number && !number.isDate
      ? keys.findIndex((key) =>
          typeof key === 'number'
            ? key === Number(number.value)
            : key === (category ??= pluralCategory(number, scope)),
        )
      : keys.indexOf(typeof value === 'boolean' ? `${value}` : (value as string));
  return variants[index < 0 ? fallback : index]!;
}

function resolve(expression: Expression, scope: MessageScope): unknown {
  if (typeof expression === 'string') return readVariable(expression, scope);
  switch (expression[0]) {
    case Tag.Call: {
      const [, name, positional, named] = expression;
      const values = positional.map((argument) => resolve(argument, scope));
      return callFunction(name, values, named, scope);
    }
    case Tag.Number:
      return numberLiteral(expression[1], expression[2]);
    case Tag.Text:
      return write(expression[1], { ...scope, hold: undefined });
    case Tag.Optional:
      return readVariable(expression[1], { ...scope, report() {} });
    case Tag.Unresolved: {
      const [, name, code] = expression;
      return code ? fail(scope, code, name) : new Missing(name);
    }
  }
}

function readVariable(name: string, scope: MessageScope): unknown {
  const value = scope.vars?.[name];
  if (isValue(value)) return value;
  // What `vars` inherits from Object, such as `valueOf`, is a function.
  if (value === undefined || value === null || typeof value === 'function') {
    return fail(scope, 'missing-variable', `$${name}`);
  }
  return scope.hold ? value : fail(scope, 'invalid-value', `$${name}`);
}
