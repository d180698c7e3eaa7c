/** The names of next-intl's types. Keys are plain strings here: `ftlkit check` finds the wrong ones. */

import type { ReactNode } from 'react';
import type { IntlError } from './errors.js';

/** An app may add `Locale` and `Messages` to it. */
export interface AppConfig {}

export type Locale = AppConfig extends { Locale: infer Own } ? Own : string;
// oxlint-disable-next-line typescript/no-explicit-any -- apps read into these as they like
export type Raw = any;
export type Messages = AppConfig extends { Messages: infer Own } ? Own : Record<string, Raw>;
export interface AbstractIntlMessages {
  [key: string]: AbstractIntlMessages | string;
}

export type NestedKeyOf<_Messages> = string;
export type NestedValueOf<Tree, Path extends string> = Path extends `${infer First}.${infer Rest}`
  ? First extends keyof Tree
    ? NestedValueOf<Tree[First], Rest>
    : never
  : Path extends keyof Tree
    ? Tree[Path]
    : never;
export type MessageKeys<_Messages, _Keys> = string;
export type NamespaceKeys<_Messages, _Keys> = string;

type Value = string | number | bigint | boolean | Date | null | undefined;
export type RichTagsFunction = (chunks: ReactNode) => ReactNode;
export type MarkupTagsFunction = (chunks: string) => string;
export type TranslationValues = Record<string, string | number | Date>;
export type RichTranslationValues = Record<string, Value | ReactNode | RichTagsFunction>;
export type MarkupTranslationValues = Record<string, Value | MarkupTagsFunction>;

export type DateTimeFormatOptions = Intl.DateTimeFormatOptions;
export type NumberFormatOptions = Intl.NumberFormatOptions;
export type RelativeTimeFormatOptions = Intl.RelativeTimeFormatOptions & {
  now?: Date | number;
  unit?: Intl.RelativeTimeFormatUnit;
};
export type Timezone = string;

export interface Formats {
  number?: Record<string, NumberFormatOptions>;
  dateTime?: Record<string, DateTimeFormatOptions>;
  list?: Record<string, Intl.ListFormatOptions>;
  displayName?: Record<string, Intl.DisplayNamesOptions>;
}

export interface IntlConfig {
  locale: Locale;
  timeZone?: Timezone;
  /** A provider gives these named formats to `useFormatter`. The request module's are ignored. */
  formats?: Formats | null;
  /** A provider gives this time to `useNow` and `useFormatter`. The request module's is ignored. */
  now?: Date;
  /** These are ignored. */
  messages?: Raw;
  onError?: (error: IntlError) => void;
  getMessageFallback?: (info: { error: IntlError; key: string; namespace?: string }) => string;
}

export interface Translator<_Messages = unknown, _Namespace = unknown> {
  (key: string, values?: Readonly<MarkupTranslationValues>, formats?: Formats): string;
  rich(key: string, values?: RichTranslationValues, formats?: Formats): ReactNode;
  markup(key: string, values?: MarkupTranslationValues, formats?: Formats): string;
  has(key: string): boolean;
  /** A text, with `{name}` for each variable, or the object or array of those below the key. */
  raw(key: string): Raw;
}

export type { Translator as _Translator };
