import { browserBundle, OUR_IMPORTS } from '../browser-size.js';
import { PRECOMPILED, report } from '../harness.js';

export function size() {
  const nextIntl = "export { NextIntlClientProvider, useTranslations } from 'next-intl';";
  const fluent =
    "export { Localized, LocalizationProvider, ReactLocalization, useLocalization } from '@fluent/react'; export { FluentBundle, FluentResource } from '@fluent/bundle';";
  report('Browser code, minified and gzipped', 'bytes', {
    ftlkit: browserBundle(OUR_IMPORTS).gzipped,
    '@fluent/react and its bundle': browserBundle(fluent).gzipped,
    'next-intl': browserBundle(nextIntl).gzipped,
    'next-intl precompiled': browserBundle(nextIntl, PRECOMPILED).gzipped,
  });
}
