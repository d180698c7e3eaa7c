/**
 * Bundle format 1: plain JSON, written by `native/src/compile/json.rs`. Users store bundles, so a
 * change here needs a new version and a migration.
 */

export const BUNDLE_VERSION = 1;

/** One locale's messages, with references inlined and fallbacks merged. */
export interface Bundle {
  version: number;
  locale: string;
  dir: Direction;
  /** All the locales of the assembly. */
  locales?: string[];
  /** UTC if absent. */
  timeZone?: string;
  /** By the locale that a text is written in, for those that need any. */
  intl?: Record<string, IntlHints>;
  /** In milliseconds. Only a bundle that calls RELATIVETIME has them, so no other pays for them. */
  units?: Record<string, number>;
  /** By `id` or `id.attribute`. */
  messages: Record<string, unknown>;
}

export type Direction = 'ltr' | 'rtl';

export interface IntlHints {
  /** What to ask `Intl` for, if not just the locale. English always comes last. */
  locales?: string[];
  /** How the server prints `NUMBER_SAMPLE`, and a locale that every browser prints it alike in. */
  numbers?: string[];
  /** With `useIsolating: 'auto'`: a regular expression for the values that get isolation marks. */
  isolates?: string;
}

export const NUMBER_SAMPLE = -1234567.5;

/**
 * A message can have a second form under this prefix, which rich text reads in its place. There,
 * named entities are numeric, so that browsers need no table of them, and variables that
 * `serialize` filled in are escaped, so that they are not taken for markup.
 */
export const RICH_PREFIX = '<';

/** Preformatted text, or texts and expressions in turn, with text at both ends. */
export type Pattern = string | LazyPattern;
export type LazyPattern = Array<string | Expression>;

export const enum Tag {
  Select = 0,
  Call = 1,
  Number = 2,
  Text = 3,
  Unresolved = 4,
  Optional = 5,
}

export type Expression =
  Variable | Select | Call | NumberLiteral | Text | UnresolvedReference | OptionalVariable;

export type Variable = string;
export type VariantKey = string | number;
/** For NUMBER and DATETIME, `"true"` and `"false"` have become booleans. */
export type NamedArguments = Record<string, string | number | boolean>;

export type Select = [
  tag: Tag.Select,
  selector: Expression,
  keys: VariantKey[],
  variants: Pattern[],
  defaultIndex: number,
];
export type Call = [tag: Tag.Call, name: string, positional: Expression[], named: NamedArguments];
/** `JSON.stringify` would drop the sign of a negative zero. */
export type NumberLiteral = [tag: Tag.Number, value: number | '-0', precision?: NamedArguments];
/**
 * A string or a message as an argument or selector; or, with a locale, text from a fallback, which
 * keeps the number and plural rules of that locale.
 */
export type Text = [tag: Tag.Text, pattern: Pattern, writtenIn?: string];
/** Shows as `{name}`. It has no code if it is a term's missing argument, which is no error. */
export type UnresolvedReference = [tag: Tag.Unresolved, name: string, code?: ReferenceErrorCode];
/** A selector that only a translation has, so callers need not pass it. */
export type OptionalVariable = [tag: Tag.Optional, name: string];

export type ReferenceErrorCode = 'unknown-reference' | 'cycle' | 'limit';
