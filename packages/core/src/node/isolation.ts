/** Where `useIsolating: 'auto'` puts marks. */

import { directionOf } from './fallbacks.js';
import type { AssemblyOptions } from './options.js';

/** Right-to-left scripts, also beyond the first plane, and the characters that set a direction. */
export const DIRECTIONAL = String.raw`[\u0590-\u08ff\u200e\u200f\u202a-\u202e\u2066-\u2069\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]`;

/** Whether every placeable gets marks in a text that is written in one locale and shown in another. */
export const isolatesAll = (
  { useIsolating = true }: AssemblyOptions,
  writtenIn: string,
  shownIn: string,
): boolean =>
  useIsolating === 'auto'
    ? [writtenIn, shownIn].some((locale) => directionOf(locale) === 'rtl')
    : useIsolating;
