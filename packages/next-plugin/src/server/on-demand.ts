/** In development a locale is compiled when a page first needs it, so an edit costs one locale, not all. */

import type { Bundle } from '@ftlkit/core';
import type { CompileOptions } from '@ftlkit/core/node';
import type * as Compiler from '../build/compile-locale.js';

interface Job {
  /** The file of `compile-locale`. It is loaded past the bundler, which then has less to do. */
  compiler: string;
  options: CompileOptions;
  locales: string[];
  root: string;
}

/** It notes each locale's broken entries in `errorsByLocale`. */
export function modulesOnDemand(
  { compiler, options, locales, root }: Job,
  errorsByLocale: Record<string, string | undefined>,
): Record<string, () => Promise<{ default: Bundle }>> {
  // A layout and its page ask at once, before the assembly has the result.
  const bundles: Record<string, Bundle | undefined> = {};
  function compile(locale: string): Bundle {
    const { createRequire } = globalThis.process.getBuiltinModule('node:module');
    const { compileLocale } = createRequire(compiler)(compiler) as typeof Compiler;
    const { bundle, errors } = compileLocale(options, locale, root);
    errorsByLocale[locale] ||= errors;
    // A locale that was just removed can be asked for once more.
    return bundle ?? compileLocale(options, options.defaultLocale, root).bundle!;
  }
  return Object.fromEntries(
    locales.map((locale) => [
      locale,
      async () => ({ default: (bundles[locale] ??= compile(locale)) }),
    ]),
  );
}
