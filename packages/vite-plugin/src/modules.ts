/** The code of `virtual:ftlkit`, and of the chunk that it imports for each locale. */

import type { Bundle } from '@ftlkit/core';
import type { CompiledAssembly } from '@ftlkit/core/node';

export interface ModuleName {
  assembly: string;
  /** Nothing, for the module that lists the locales. */
  locale?: string;
}

/** The one package entry that these modules import. */
export const RUNTIME = 'ftlkit/internal/vite';

const json = JSON.stringify;

/** The last part names the chunk. With the zero, other plugins leave the module alone. */
export const idOf = ({ assembly, locale }: ModuleName): string =>
  `\0${specifierOf(assembly, locale)}`;

const specifierOf = (assembly: string, locale?: string): string =>
  ['virtual:ftlkit', assembly, ...(locale ? [locale] : [])].join('/');

function parse(specifier: string): ModuleName | undefined {
  const [name, assembly = 'default', locale] = specifier.split('/');
  return name === 'virtual:ftlkit' ? { assembly, locale } : undefined;
}

export const parseId = (id: string): ModuleName | undefined =>
  id.startsWith('\0') ? parse(id.slice(1)) : undefined;

export function resolveId(specifier: string): string | undefined {
  const name = parse(specifier);
  return name && idOf(name);
}

/** A string is parsed faster than the object would be. */
export const bundleModule = (bundle: Bundle): string =>
  `export default JSON.parse(${json(json(bundle))});`;

export function indexModule(
  assembly: string,
  { locales, defaultLocale }: CompiledAssembly,
  isHot: boolean,
): string {
  const imports = locales.map(
    (locale) => `  ${json(locale)}: () => import(${json(specifierOf(assembly, locale))}),`,
  );
  const fixed = 'createSource(chunks, defaultLocale)';
  return `import { createSource, keepCurrent } from ${json(RUNTIME)};
const chunks = {
${imports.join('\n')}
};
export const defaultLocale = ${json(defaultLocale)};
export const { locales, load } = ${isHot ? `keepCurrent(${json(assembly)}, ${fixed}, import.meta.hot)` : fixed};
${isHot ? 'import.meta.hot.accept();' : ''}
`;
}
