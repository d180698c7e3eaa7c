/** What `ftlkit/compat/next-intl` exports on both sides. */

export { IntlError, IntlErrorCode } from './errors.js';
export { createFormatter } from './formatter.js';
export { createTranslator } from './translator.js';
export type {
  _Translator,
  AbstractIntlMessages,
  AppConfig,
  DateTimeFormatOptions,
  Formats,
  IntlConfig,
  Locale,
  MarkupTagsFunction,
  MarkupTranslationValues,
  MessageKeys,
  Messages,
  NamespaceKeys,
  NestedKeyOf,
  NestedValueOf,
  NumberFormatOptions,
  RelativeTimeFormatOptions,
  RichTagsFunction,
  RichTranslationValues,
  Timezone,
  TranslationValues,
} from './types.js';

export const hasLocale = <Name extends string>(
  locales: readonly Name[],
  candidate: unknown,
): candidate is Name => locales.includes(candidate as Name);
