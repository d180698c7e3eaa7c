import { type Bundle, negotiate } from '@ftlkit/core';
import { type AssemblySource, findAssemblies } from '../generated/ftlkit-assemblies.js';
import { NO_PLUGIN } from '../generated/no-plugin.js';

export function allAssemblies(): Record<string, AssemblySource> {
  const assemblies = findAssemblies();
  if (assemblies) return assemblies;
  throw new Error(NO_PLUGIN);
}

export function assemblyNamed(name: string): AssemblySource {
  const all = allAssemblies();
  if (Object.hasOwn(all, name)) return all[name]!;
  throw new Error(`There is no assembly "${name}". Add it to the "assemblies" option.`);
}

/** An assembly that lacks the locale gives its closest one, or else its default. */
export function loadBundle(assembly: string, locale: string): Bundle | Promise<Bundle> {
  const source = assemblyNamed(assembly);
  return source.load(negotiate([locale], source.locales, source.defaultLocale));
}
