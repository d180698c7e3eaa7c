/** What the formatter asks of a language. `intl.ts` answers it with the host's `Intl`. */

import type { NamedArguments } from './bundle.js';

export type IntlService =
  'NumberFormat' | 'DateTimeFormat' | 'PluralRules' | 'ListFormat' | 'RelativeTimeFormat';
export type Format = (value: unknown) => string;
export type FormatFor = (service: IntlService, options?: NamedArguments) => Format;

/** Lets React record results on the server, and replay them in the browser. */
export type Remember = <Result>(key: string, compute: () => Result) => Result;

/** The rules of the locale that a text is written in. */
export interface Language {
  locale: string;
  format(service: IntlService, value: unknown, options?: NamedArguments): string;
  /** Finds what makes a value need isolation marks that its message does not give it. */
  isolates?: RegExp | '';
}
