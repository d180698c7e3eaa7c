import type { Locale } from '@ftlkit/core';
import { routing } from '../generated/ftlkit-routing.js';

/** Whether a value is one of the app's locales, spelt as the app spells it. */
export const isLocale = (value: unknown): value is Locale =>
  routing.locales.includes(value as string);
