/** Formats a lazy message by walking its tree. */

import { type Bundle, type Expression, type Pattern, type Select, Tag } from './bundle.js';
import type { ErrorHandler } from './error.js';
import type { Hold } from './untyped-ftl.js';
import type { Remember } from './language.js';
import {
  callFunction,
  type FluentFunctions,
  missing,
  print,
  type Scope,
  SLOT,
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

export interface MessageScope extends Scope {
  vars: object | undefined;
  /** Set for the arguments of a call in rich text, where a list may hold React nodes. */
  hold?: Hold;
}

export function write(pattern: Pattern, scope: MessageScope, hold?: Hold): string {
  if (typeof pattern === 'string') return pattern;
  // Texts and expressions take turns.
  return pattern
    .map((part, index) =>
      index % 2 ? print(resolve(part, scope, hold, scope.language.isolates), scope) : part,
    )
    .join('');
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
    // Each React node in a list takes the place of its slot in the list's text.
    const nodes = [(value as Wrapped).value].flat().filter((item) => wrap(item) === undefined);
    const shown = hold
      ? text.replace(/\ufffc|[^\ufffc]+/g, (part) => hold((part === SLOT && nodes.shift()) || part))
      : text;
    return isolates && isolates.test(text) ? `\u2068${shown}\u2069` : shown;
  };
  if (typeof expression === 'string') {
    const given = (scope.vars as Record<string, unknown> | undefined)?.[expression];
    const value = wrap(given, scope.hold);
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
          positional.map((argument) => resolve(argument, { ...scope, hold })),
          named,
          scope,
        ),
      );
    }
    case Tag.Number:
      return { value: Number(expression[1]), kind: 'NUMBER', options: expression[2] };
    case Tag.Text: {
      const [, pattern, locale] = expression;
      return write(
        pattern,
        locale ? { ...scope, language: scope.languageOf(locale) } : scope,
        hold,
      );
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
