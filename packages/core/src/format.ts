/** Formats a lazy message by walking its tree. */

import { type Bundle, type Expression, type Pattern, type Select, Tag } from './bundle.js';
import { type ErrorHandler, FluentError, logOnce } from './error.js';
import { createLanguage, type Language, type Remember } from './intl.js';
import {
  callFunction,
  type FluentFunctions,
  missing,
  print,
  type Scope,
  type Value,
  wrap,
  wrapNumber,
  type Wrapped,
} from './values.js';

export interface Settings {
  functions?: FluentFunctions;
  onError?: ErrorHandler;
  timeZone?: string;
  remember?: Remember;
  find?: Find;
}

/** Where else to look for an id that the bundle lacks. It gives nothing while it cannot tell yet. */
export type Find = (
  id: string,
  bundle: Bundle,
  settings: Settings,
) => Bundle['messages'] | undefined;

/** Takes a variable's text, or a React node, out of the message and returns what stands for it. */
export type Hold = (value: unknown) => string;

interface MessageScope extends Scope {
  vars: Record<string, unknown> | undefined;
  languageOf(locale: string): Language;
}

/** Gives the id, and reports it, if `source` lacks it. With no source yet there is no text yet. */
export type FormatMessage = (
  source: Bundle['messages'] | undefined,
  id: string,
  vars?: object,
  hold?: Hold,
) => string;

export function createFormatter(
  bundle: Bundle,
  { functions, onError = logOnce, timeZone = bundle.timeZone, remember }: Settings,
): FormatMessage {
  const { locale, intl } = bundle;
  const languages: Record<string, Language> = {};
  const languageOf = (name: string): Language =>
    (languages[name] ??= createLanguage(name, timeZone, intl?.[name], remember));
  const language = languageOf(locale);

  return (source, id, vars, hold) => {
    const message = source ? source[id] : '';
    const scope: MessageScope = {
      locale,
      language,
      languageOf,
      functions,
      remember,
      vars: vars as MessageScope['vars'],
      report: (code, subject, cause) => onError(new FluentError(code, subject, id, locale, cause)),
    };
    if (Array.isArray(message) || typeof message === 'string') return write(message, scope, hold);
    scope.report('unknown-message', id);
    return id;
  };
}

function write(pattern: Pattern, scope: MessageScope, hold?: Hold): string {
  if (typeof pattern === 'string') return pattern;
  let text = pattern[0] as string;
  for (let index = 1; index < pattern.length; index += 2) {
    text += print(resolve(pattern[index]!, scope, hold), scope) + (pattern[index + 1] as string);
  }
  return text;
}

function resolve(expression: Expression, scope: MessageScope, hold?: Hold): Value {
  const held = (value: Value): Value => (hold ? hold(print(value, scope)) : value);
  if (typeof expression === 'string') {
    const given = scope.vars?.[expression];
    const value = wrap(given);
    if (value !== undefined) return held(value);
    // What `vars` inherits from Object, such as `valueOf`, is a function.
    const isObject = given && typeof given !== 'function';
    if (isObject && hold) return hold(given);
    return missing(scope, `$${expression}`, isObject ? 'invalid-value' : 'missing-variable');
  }
  switch (expression[0]) {
    case Tag.Select:
      return write(chooseVariant(expression, scope), scope, hold);
    case Tag.Call: {
      const [, name, positional, named] = expression;
      return held(
        callFunction(
          name,
          positional.map((argument) => resolve(argument, scope)),
          named,
          scope,
        ),
      );
    }
    case Tag.Number:
      return wrapNumber(Number(expression[1]), expression[2]);
    case Tag.Text: {
      const [, pattern, locale = scope.locale] = expression;
      return write(pattern, { ...scope, locale, language: scope.languageOf(locale) }, hold);
    }
    case Tag.Optional:
      return resolve(expression[1], { ...scope, report() {} });
    case Tag.Unresolved:
      return missing(scope, expression[1], expression[2]);
  }
}

function chooseVariant(
  [, selector, keys, variants, fallback]: Select,
  scope: MessageScope,
): Pattern {
  const selected = resolve(selector, scope);
  const { value, service } = selected as Partial<Wrapped>;
  const isNumber = service === 'NumberFormat';
  const word = print(selected, scope, isNumber ? 'PluralRules' : undefined);
  const index = keys.findIndex((key) => key === word || (isNumber && key === Number(value)));
  return variants[index] ?? variants[fallback]!;
}
