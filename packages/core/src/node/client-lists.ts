/** `client.include` and `client.exclude`, which hold id patterns and resources. */

import { posix, relative, sep } from 'node:path';
import { createIdMatcher } from '../select-ids.js';
import type { CompiledAssembly } from './compile.js';
import { type CompileOptions, rootsOf } from './plan.js';

export interface ClientLists {
  include: string[];
  exclude: string[];
}

type Outlined = Pick<CompiledAssembly, 'outlines'>;

export const isResource = (entry: string): boolean => /\.ftl$|[\\/]/i.test(entry);

/** Only then does `withResourceIds` need an assembly with its outlines. */
export const namesResources = ({ include, exclude }: ClientLists): boolean =>
  [...include, ...exclude].some(isResource);

/** The lists, with the ids that any locale defines in the resources that they name. */
export function withResourceIds(
  lists: ClientLists,
  assembly: Outlined,
  options: CompileOptions,
): ClientLists {
  const expand = (list: string[]): string[] => [
    ...new Set([
      ...list,
      ...list.filter(isResource).flatMap((path) => idsAt(path, assembly, options)),
    ]),
  ];
  return { include: expand(lists.include), exclude: expand(lists.exclude) };
}

/**
 * The ids in a file or folder. Its path may start inside a locale's folder, as `private.ftl` does,
 * or anywhere above, as `locales/en/private.ftl` does. Either names that resource in every locale.
 */
export function idsAt(given: string, { outlines }: Outlined, options: CompileOptions): string[] {
  const path = posix.normalize(given.replaceAll('\\', '/')).replace(/^(\.\.\/|\/)+|\/$/g, '');
  const isNamed = createIdMatcher([/\.ftl$/i.test(path) ? path : `${path}/*`]);
  const entries = [...outlines.values()].flat();
  const roots = rootsOf(options);
  const resourceOf = new Map(
    Array.from(new Set(entries.map(({ file }) => file)), (file) => {
      const steps = roots
        .map((root) => relative(root, file).split(sep))
        .find(([first]) => first !== '..');
      // A locale that is one file has no resources inside it.
      return [file, steps!.slice(1).join('/') || steps![0]!];
    }),
  );
  const endingsOf = (file: string): string[] =>
    file.split(sep).map((_, at, steps) => steps.slice(at).join('/'));
  const inLocale = [...resourceOf.values()].filter(isNamed);
  const fromAbove = [...resourceOf].flatMap(([file, resource]) =>
    endingsOf(file).some((ending) => ending.length > resource.length && isNamed(ending))
      ? resource
      : [],
  );
  const named = new Set(inLocale.length ? inLocale : fromAbove);
  return entries.flatMap(({ file, id }) => (named.has(resourceOf.get(file)!) ? id : []));
}
