/** One call into the addon: the values that go in, and the answers to what Rust asks. */

import type { Host } from '../addon/types.js';
import type { NamedArguments, ReferenceErrorCode } from '../bundle.js';
import { FluentError, type FluentErrorCode } from '../error.js';
import type { Language } from '../intl.js';
import {
  callFunction,
  fail,
  type FluentFunctions,
  type FluentValue,
  isValue,
  Missing,
  numberLiteral,
  pluralCategory,
  print,
  type Scope,
  toStyled,
  unwrap,
} from '../values.js';

type MaybeValue = FluentValue | null | undefined;

/** The variables of a message. Only those that it uses are read. */
export type FluentArgs =
  | Readonly<Record<string, MaybeValue>>
  | ReadonlyMap<string, MaybeValue>
  | ((name: string) => MaybeValue);

/** Gives the text for a value, or nothing to leave it to `Intl`. */
export type FluentFormatter = (value: FluentValue) => string | null | undefined;

export interface FormatError {
  code: FluentErrorCode;
  message: string;
  /** What a callback threw. */
  cause?: unknown;
}

export interface BundleState {
  locale: string;
  language: Language;
  timeZone: string;
  functions: FluentFunctions;
  formatter?: FluentFormatter;
}

/** A variable that cannot be used. That is an error only if the chosen variants come to use it. */
class Unusable extends Missing {
  constructor(
    name: string,
    readonly code: FluentErrorCode,
    readonly cause?: unknown,
  ) {
    super(name);
  }
}

export function readArgument(args: FluentArgs | null | undefined, name: string): unknown {
  try {
    const value: unknown =
      typeof args === 'function'
        ? args(name)
        : args instanceof Map
          ? args.get(name)
          : (args as Record<string, unknown> | undefined)?.[name];
    if (isValue(value)) return toRust(value);
    const isMissing = value === undefined || value === null || typeof value === 'function';
    return new Unusable(`$${name}`, isMissing ? 'missing-variable' : 'invalid-value');
  } catch (cause) {
    return new Unusable(`$${name}`, 'invalid-value', cause);
  }
}

const toRust = (value: unknown): unknown => (typeof value === 'boolean' ? String(value) : value);

export class CallHost implements Host, Scope {
  readonly locale: string;
  readonly language: Language;
  readonly timeZone: string;
  readonly functions: FluentFunctions;
  readonly formatter: FluentFormatter | undefined;
  /** The ids of a batch, while Rust works through it. */
  batch: string[] | undefined;
  position = 0;

  constructor(
    bundle: BundleState,
    /** The message that errors are about. */
    public id: string,
    readonly errors: FormatError[] | undefined,
  ) {
    this.locale = bundle.locale;
    this.language = bundle.language;
    this.timeZone = bundle.timeZone;
    this.functions = bundle.functions;
    this.formatter = bundle.formatter;
  }

  report(code: FluentErrorCode, subject: string, cause?: unknown): void {
    if (!this.errors) return;
    const id = this.batch?.[this.position] ?? this.id;
    const { message } = new FluentError(code, subject, id, this.locale, cause);
    this.errors.push(cause === undefined ? { code, message } : { code, message, cause });
  }

  print(value: unknown): string {
    const plain = unwrap(this.#use(value));
    if (this.formatter && plain !== undefined) {
      try {
        const text = this.formatter(plain);
        if (typeof text === 'string') return text;
      } catch (cause) {
        this.report('function-failed', 'formatter', cause);
      }
    }
    return print(value, this);
  }

  toNumber(value: unknown): number | undefined {
    const styled = toStyled(this.#use(value));
    return styled && !styled.isDate ? Number(styled.value) : undefined;
  }

  pluralCategory(value: unknown): string {
    return pluralCategory(toStyled(value)!, this);
  }

  literal(value: number, fractionDigits: number): unknown {
    const finite = Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
    return numberLiteral(finite, Math.min(fractionDigits, 20));
  }

  call(name: string, positional: unknown[], named: NamedArguments): unknown {
    const values = positional.map((value) => this.#use(value));
    return toRust(callFunction(name, values, named, this));
  }

  unresolved(name: string, code: ReferenceErrorCode | null): Missing {
    return code ? fail(this, code, name) : new Missing(name);
  }

  #use(value: unknown): unknown {
    return value instanceof Unusable ? fail(this, value.code, value.name, value.cause) : value;
  }
}
