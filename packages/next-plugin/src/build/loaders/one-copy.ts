/**
 * Points the entry files of every installed ftlkit at the app's own ES modules. A package with
 * another copy, or one that uses `require`, would have a React context that no provider fills.
 */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { posixRelative } from '@ftlkit/project';
import { type LoaderContext, withoutStack } from './context.js';

/** The entry points that hold a context, or what the plugin generates. */
const SHARED = [
  './react',
  './testing',
  './next',
  './next/navigation',
  './next/proxy',
  './compat/next-intl',
  './compat/next-intl/server',
  './compat/fluent-react',
];

interface Copy {
  folder: string;
  version: string;
  /** By entry point, then by condition. */
  exports: Record<string, Record<string, string | undefined> | undefined>;
}

export default function oneCopyLoader(this: LoaderContext, source: string, map?: unknown): void {
  const file = this.resourcePath;
  const copy = copyIn(file.slice(0, file.lastIndexOf(`${sep}dist${sep}`)));
  const entry = entriesOf(copy).find(({ path }) => path === file);
  if (!entry) return this.callback(null, source, map);

  const load = createRequire(join(this.getOptions().project.root, 'package.json'));
  const own = copyIn(dirname(load.resolve('ftlkit/package.json')));
  const isRequired = entry.condition === 'require';
  const target = own.exports[entry.name]?.[isRequired ? 'import' : entry.condition];
  if (!target) {
    const message = `There are two copies of ftlkit, too different to be used as one: ${own.version} in ${own.folder}, and ${copy.version} in ${copy.folder}. Give the app and its packages the same version.`;
    throw withoutStack(new Error(message));
  }
  const path = join(own.folder, target);
  if (path === file) return this.callback(null, source, map);
  const request = JSON.stringify(posixRelative(dirname(file), path));
  this.callback(
    null,
    isRequired ? `module.exports = require(${request});` : `export * from ${request};`,
  );
}

function copyIn(folder: string): Copy {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  return { ...(JSON.parse(manifest) as Omit<Copy, 'folder'>), folder };
}

const entriesOf = (copy: Copy): Array<{ name: string; condition: string; path: string }> =>
  SHARED.flatMap((name) =>
    Object.entries(copy.exports[name] ?? {}).map(([condition, target]) => ({
      name,
      condition,
      path: join(copy.folder, target!),
    })),
  );
