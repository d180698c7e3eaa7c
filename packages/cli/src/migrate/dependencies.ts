/** What a migration does to package.json. */

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import type { Migration } from './migration.js';

type Manifest = Partial<Record<'dependencies' | 'devDependencies' | 'peerDependencies', object>>;

/** The libraries go, unless some import of them is left, in the app or in a package that it uses. */
export function settleDependencies(
  migration: Migration,
  libraries: string[],
  areImportsReplaced: boolean,
): void {
  const files = migration.folders.map((folder) => join(folder, 'package.json')).filter(existsSync);
  const dependents = files.flatMap((file) => leaveDependents(migration, file, libraries));
  if (areImportsReplaced && !dependents.length)
    for (const library of libraries) replaceDependency(migration, files, library);
}

/** Gives the installed packages that use one of the libraries. Those of the workspace are migrated with the app. */
function leaveDependents(migration: Migration, file: string, libraries: string[]): string[] {
  const text = migration.plan.read(file);
  const { dependencies, devDependencies }: Manifest = parse(text) ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) => {
    const folder = libraries.includes(name) ? undefined : installedFolder(name, file);
    if (!folder || migration.folders.includes(folder)) return false;
    const theirs: Manifest = parse(readFileSync(join(folder, 'package.json'), 'utf8')) ?? {};
    const wanted = { ...theirs.dependencies, ...theirs.peerDependencies };
    const library = libraries.find((each) => each in wanted);
    if (library)
      migration.leave(
        { file, text },
        { start: text.indexOf(`"${name}"`) },
        `${name} uses ${library} itself, and does not see ftlkit's messages: if the app shows its text, keep ${library}'s provider and set-up for it`,
      );
    return !!library;
  });
}

/** `require.resolve` refuses a package.json that the package does not export. */
function installedFolder(name: string, from: string): string | undefined {
  const found = (createRequire(from).resolve.paths(name) ?? [])
    .map((modules) => join(modules, name))
    .find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpathSync(found);
}

/** Puts ftlkit in the place of a library, in each package.json that names it. */
function replaceDependency(migration: Migration, files: string[], library: string): void {
  const { plan } = migration;
  const entry = RegExp(String.raw`"${library}"\s*:\s*"[^"]*"`);
  // A relative path would lead elsewhere from another package.
  const ours = /"ftlkit"\s*:\s*"(?!(file|link):[^/])[^"]*"/.exec(
    files.map((file) => plan.read(file)).join(),
  )?.[0];
  for (const file of files) {
    const text = plan.read(file);
    if (!entry.test(text)) continue;
    const without = RegExp(String.raw`${entry.source},\s*|,?\s*${entry.source}`, 'g');
    const next = ours && !text.includes('"ftlkit"') ? text.replace(entry, () => ours) : text;
    plan.edit(file, next.replace(without, ''), `removed ${library}`);
    const cure = next.includes('"ftlkit"')
      ? 'run your install, so that the lock file follows'
      : 'add ftlkit to this package, as you installed it';
    migration.leave({ file, text }, { start: text.indexOf('"dependencies"') }, cure);
  }
}
