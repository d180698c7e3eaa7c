/** `ftlkit/compat/next-intl/server` */

import { getTools, noteSegment, type RequestSettings, urlLocale } from '@ftlkit/next-plugin/server';
import { type Formatter, formatterOf } from './formatter.js';
import { localeOf } from './locale.js';
import { rawTree } from './raw.js';
import { requestTime } from './request-time.js';
import { translatorOf } from './translator.js';
import type { IntlConfig, Locale, Messages, Translator } from './types.js';

interface InLocale {
  locale?: string;
}

export async function getTranslations<_Namespace = string>(
  given?: string | (InLocale & { namespace?: string }),
): Promise<Translator> {
  const { locale, namespace } =
    typeof given === 'object' ? given : { locale: undefined, namespace: given };
  const { bundle, settings } = await getTools({ locale });
  return translatorOf(bundle, settings, namespace);
}

export async function getFormatter({ locale }: InLocale = {}): Promise<Formatter> {
  const { bundle, settings } = await getTools({ locale });
  return formatterOf(bundle, settings);
}

export async function getTimeZone({ locale }: InLocale = {}): Promise<string> {
  const { bundle, settings } = await getTools({ locale });
  return settings.timeZone ?? bundle.timeZone ?? 'UTC';
}

export const getLocale = async (): Promise<Locale> => localeOf((await getTools()).fluent);

export const getNow = async (_options?: InLocale): Promise<Date> => requestTime();

export const getMessages = async ({ locale }: InLocale = {}): Promise<Messages> =>
  (rawTree((await getTools({ locale })).bundle.messages, '') ?? {}) as Messages;

/** It matters only under a layout above `[locale]`. */
export const setRequestLocale: (locale: string) => void = noteSegment;
export { setRequestLocale as unstable_setRequestLocale };

export interface GetRequestConfigParams {
  requestLocale: Promise<string | undefined>;
  locale?: Locale;
}

/** Only `locale` and `timeZone` are read. */
export interface RequestConfig extends RequestSettings, Omit<IntlConfig, 'locale' | 'timeZone'> {}

/** Makes the default export of the module that the option `request` names. */
export const getRequestConfig =
  (create: (params: GetRequestConfigParams) => RequestConfig | Promise<RequestConfig>) =>
  async (): Promise<RequestSettings> =>
    create({
      get requestLocale() {
        return urlLocale();
      },
    });
