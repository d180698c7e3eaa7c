/** Formats a lazy message by walking its tree. */

import { type Bundle, type Expression, type Pattern, type Select, Tag } from './bundle.js';
import type { ErrorHandler } from './error.js';
import type { Language, Remember } from './intl.js';
import {
  callFunction,
  type FluentFunctions,
  missing,
  print,
  type Scope,
  type Value,
  wrap,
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

export interface MessageScope extends Scope {
  vars: object | undefined;
  languageOf(locale: string): Language;
}

export function write(pattern: Pattern, scope: MessageScope, hold?: Hold): string {
  if (typeof pattern === 'string') return pattern;
  let text = pattern[0] as string;
  for (let index = 1; index < pattern.length; index += 2) {
    text +=
      print(resolve(pattern[index]!, scope, hold, scope.language.isolates), scope) +
      (pattern[index + 1] as string);
  }
  return text;
}

function resolve(
  expression: Expression,
  scope: MessageScope,
  hold?: Hold,
  isolates?: RegExp | '',
): Value {
  const held = (value: Value): Value => {
    if (!hold && !isolates) return value;
    const text = print(value, scope);
    const shown = hold ? hold(text) : text;
    return isolates && isolates.test(text) ? `\u2068${shown}\u2069` : shown;
  };
  if (typeof expression === 'string') {
    const given = (scope.vars as Record<string, unknown> | undefined)?.[expression];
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
      return { value: Number(expression[1]), kind: 'NUMBER', options: expression[2] };
    case Tag.Text: {
      const [, pattern, locale = scope.language.locale] = expression;
      return write(pattern, { ...scope, language: scope.languageOf(locale) }, hold);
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
  const { value, kind } = selected as Wrapped;
  const isNumber = kind === 'NUMBER';
  const word = print(selected, scope, isNumber ? 'PluralRules' : undefined);
  const index = keys.findIndex((key) => key === word || (isNumber && key === Number(value)));
  return variants[index] ?? variants[fallback]!;
}
