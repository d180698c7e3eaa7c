/** `client.include` and `client.exclude`, which hold id patterns and resources. */

import { relative, sep } from 'node:path';
import { createIdMatcher } from '../select-ids.js';
import type { CompiledAssembly } from './compile.js';
import { type CompileOptions, rootsOf } from './plan.js';

export interface ClientLists {
  include: string[];
  exclude: string[];
}

const isResource = (entry: string): boolean => /\.ftl$|\//.test(entry);

/** Only then does `withResourceIds` need an assembly with its outlines. */
export const namesResources = ({ include, exclude }: ClientLists): boolean =>
  [...include, ...exclude].some(isResource);

/** The lists, with the ids that any locale defines in the resources that they name. */
export function withResourceIds(
  lists: ClientLists,
  { outlines }: Pick<CompiledAssembly, 'outlines'>,
  options: CompileOptions,
): ClientLists {
  const roots = rootsOf(options);
  const entries = [...outlines.values()].flat();
  const resourcesOf = (file: string): string[] =>
    roots
      .map((root) => relative(root, file).split(sep))
      .flatMap(([locale, ...path]) => (locale === '..' ? [] : path.join('/')));
  const expand = (list: string[]): string[] => {
    const isNamed = createIdMatcher(
      list
        .filter(isResource)
        .map((path) => (path.endsWith('.ftl') ? path : path.replace(/\/?$/, '/*'))),
    );
    const files = new Set(
      [...new Set(entries.map(({ file }) => file))].filter((file) =>
        resourcesOf(file).some(isNamed),
      ),
    );
    return [
      ...new Set([...list, ...entries.flatMap(({ file, id }) => (files.has(file) ? id : []))]),
    ];
  };
  return { include: expand(lists.include), exclude: expand(lists.exclude) };
}
