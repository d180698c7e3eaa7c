import type { Bundle } from '@ftlkit/core';
import {
  compileAssemblySync,
  type CompileOptions,
  describeDiagnostics,
  portableBundle,
} from '@ftlkit/core/node';

export interface CompiledLocale {
  /** Nothing, for a locale that was just removed. */
  bundle: Bundle | undefined;
  /** The report of its broken entries, if it has any. */
  errors: string | undefined;
  chain: string[] | undefined;
}

export function compileLocale(
  options: CompileOptions,
  locale: string,
  root: string,
): CompiledLocale {
  const compiled = compileAssemblySync({ ...options, only: [locale] });
  const errors = compiled.diagnostics.filter(({ severity }) => severity === 'error');
  return {
    bundle: compiled.bundles.has(locale) ? { ...portableBundle(compiled, locale) } : undefined,
    errors: errors.length ? describeDiagnostics(errors, root) : undefined,
    chain: compiled.chains.get(locale),
  };
}
