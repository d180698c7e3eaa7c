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

/** A string is parsed faster than the object would be. Only a server's module gets `privateMessages`. */
export function bundleModule(bundle: Bundle, privateMessages: Bundle['messages']): string {
  const parsed = (data: object): string => `JSON.parse(${json(json(data))})`;
  if (!Object.keys(privateMessages).length) return `export default ${parsed(bundle)};`;
  return `import { withPrivateMessages } from ${json(RUNTIME)};
export default withPrivateMessages(${parsed(bundle)}, ${parsed(privateMessages)});`;
}

/** Takes the place of `ftlkit/testing` in Vitest's browser mode, and hands that the app's bundles. */
export const TESTING = '\0ftlkit-testing';

export function testingModule(assemblies: Record<string, CompiledAssembly>): string {
  const names = Object.entries(assemblies).flatMap(([assembly, { locales }]) =>
    locales.map((locale) => ({ assembly, locale })),
  );
  const lines = names.map(
    ({ assembly, locale }, at) => `import bundle${at} from ${json(specifierOf(assembly, locale))};
offerToTests(${json(assembly)}, bundle${at});`,
  );
  return `import { offerToTests } from ${json(RUNTIME)};
${lines.join('\n')}
export * from 'ftlkit/testing';`;
}

export function indexModule(
  assembly: string,
  { locales, defaultLocale }: CompiledAssembly,
  isHot: boolean,
): string {
  const imports = locales.map(
    (locale) => `  ${json(locale)}: () => import(${json(specifierOf(assembly, locale))}),`,
  );
  const fixed = 'createSource(chunks, defaultLocale)';
  return `import { createSource${isHot ? ', keepCurrent' : ''} } from ${json(RUNTIME)};
const chunks = {
${imports.join('\n')}
};
export const defaultLocale = ${json(defaultLocale)};
export const { locales, load } = ${isHot ? `keepCurrent(${json(assembly)}, ${fixed}, import.meta.hot)` : fixed};
${isHot ? 'import.meta.hot.accept();' : ''}
`;
}
