/** One call into the addon: the values that go in, and the answers to what Rust asks. */

import type { Host } from '../addon/types.js';
import type { NamedArguments, ReferenceErrorCode } from '../bundle.js';
import { FluentError, type FluentErrorCode } from '../error.js';
import type { Language } from '../language.js';
import { withOtherNames } from '../relative-time.js';
import {
  callFunction,
  type FluentFunctions,
  type FluentValue,
  type FluentVariable,
  missing,
  print,
  type Scope,
  unwrap,
  type Value,
  wrap,
  type Wrapped,
} from '../values.js';

const UNITS = withOtherNames();

type MaybeValue = FluentVariable | null | undefined;

/** The variables of a message. Only those that it uses are read. */
export type FluentArgs =
  | Readonly<Record<string, MaybeValue>>
  | ReadonlyMap<string, MaybeValue>
  | ((name: string) => MaybeValue);

/** Gives the text for a value, or nothing to leave it to `Intl`. */
export type FluentFormatter = (value: FluentValue) => string | null | undefined;

/** A fault that a native bundle met while it formatted. */
export interface FormatError {
  code: FluentErrorCode;
  message: string;
  /** What a callback threw. */
  cause?: unknown;
}

export interface BundleState {
  locale: string;
  language: Language;
  languageOf(locale: string): Language;
  functions: FluentFunctions;
  formatter?: FluentFormatter;
}

/** A variable that cannot be used. That is an error only if the chosen variants come to use it. */
class Unusable {
  constructor(
    readonly name: string,
    readonly code: FluentErrorCode,
    readonly cause?: unknown,
  ) {}
}

export function readArgument(args: FluentArgs | null | undefined, name: string): unknown {
  try {
    const value: unknown =
      typeof args === 'function'
        ? args(name)
        : args instanceof Map
          ? args.get(name)
          : (args as Record<string, unknown> | undefined)?.[name];
    if (typeof value === 'number') return value;
    const wrapped = wrap(value);
    if (wrapped !== undefined) return wrapped;
    const isMissing = value === undefined || value === null || typeof value === 'function';
    return new Unusable(`$${name}`, isMissing ? 'missing-variable' : 'invalid-value');
  } catch (cause) {
    return new Unusable(`$${name}`, 'invalid-value', cause);
  }
}

export class CallHost implements Host, Scope {
  readonly locale: string;
  readonly language: Language;
  readonly languageOf: BundleState['languageOf'];
  readonly functions: FluentFunctions;
  readonly formatter: FluentFormatter | undefined;
  /** The ids of a batch, while Rust works through it. */
  batch: string[] | undefined;
  position = 0;
  readonly units = UNITS;

  constructor(
    bundle: BundleState,
    /** The message that errors are about. */
    public id: string,
    readonly errors: FormatError[] | undefined,
  ) {
    this.locale = bundle.locale;
    this.language = bundle.language;
    this.languageOf = bundle.languageOf;
    this.functions = bundle.functions;
    this.formatter = bundle.formatter;
  }

  report(code: FluentErrorCode, subject: string, cause?: unknown): void {
    if (!this.errors) return;
    const id = this.batch?.[this.position] ?? this.id;
    const { message } = new FluentError(code, subject, id, this.locale, cause);
    this.errors.push(cause === undefined ? { code, message } : { code, message, cause });
  }

  /** Whether Rust has to ask before it prints a string. */
  get seesStrings(): boolean {
    return !!(this.formatter || this.language.isolates);
  }

  print(given: unknown): string {
    const text = this.#textOf(given);
    const { isolates } = this.language;
    return isolates && isolates.test(text) ? `\u2068${text}\u2069` : text;
  }

  #textOf(given: unknown): string {
    const value = this.#use(given);
    const plain = unwrap(value);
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

  toNumber(given: unknown): number | undefined {
    return isNumber(given) ? Number(given.value) : undefined;
  }

  selectorWord(given: unknown): string {
    const value = this.#use(given);
    return print(value, this, isNumber(value) ? 'PluralRules' : undefined);
  }

  literal(value: number, fractionDigits: number): Wrapped {
    const finite = Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
    const minimumFractionDigits = Math.min(fractionDigits, MAX_FRACTION_DIGITS);
    return {
      value: finite,
      kind: 'NUMBER',
      options: fractionDigits ? { minimumFractionDigits } : undefined,
    };
  }

  call(name: string, positional: unknown[], named: NamedArguments): Value {
    if (name === 'NUMBER' || name === 'DATETIME') {
      for (const [key, option] of Object.entries(named)) {
        if (option === 'true' || option === 'false') named[key] = option === 'true';
      }
    }
    return callFunction(
      name,
      positional.map((value) => this.#use(value)),
      named,
      this,
    );
  }

  unresolved(name: string, code: ReferenceErrorCode | null): Wrapped {
    return missing(this, name, code ?? undefined);
  }

  #use(given: unknown): Value {
    if (given instanceof Unusable) return missing(this, given.name, given.code, given.cause);
    return typeof given === 'number' ? wrap(given)! : (given as Value);
  }
}

/** The most that `Intl.NumberFormat` takes in every engine. */
const MAX_FRACTION_DIGITS = 20;

const isNumber = (value: unknown): value is Wrapped =>
  (value as Wrapped | undefined)?.kind === 'NUMBER';
