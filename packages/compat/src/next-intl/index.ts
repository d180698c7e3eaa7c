/** `ftlkit/compat/next-intl` for Client Components and plain React. */

export {
  NextIntlClientProvider,
  NextIntlClientProvider as IntlProvider,
  useFormatter,
  useLocale,
  useMessages,
  useNow,
  useTimeZone,
  useTranslations,
} from './hooks.js';
export * from './shared.js';
