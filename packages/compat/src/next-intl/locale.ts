import { findLocale } from '@ftlkit/core';
import type { UntypedFluent } from '@ftlkit/react';

/** As the app spells it, which may be `pt-br`. */
export const localeOf = ({ locale, locales }: UntypedFluent): string =>
  findLocale(locale, locales) ?? locale;
