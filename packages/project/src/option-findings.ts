/** Holds the options against the files: what they name has to exist, and what exists has to count. */

import { join } from 'node:path';
import { describeLocale, type Diagnostic, findLocale, selectIds } from '@ftlkit/core';
import { idsAt, isResource, planAssemblySync, rootsOf } from '@ftlkit/core/node';
import { findConfigFile } from './config-file.js';
import type { Compiled } from './prepare.js';
import type { Project } from './project.js';

/** An entry of `client.exclude` that matches nothing leaves public what was meant to be private. */
export function unmatchedExclusions(project: Project, compiled: Compiled): Diagnostic[] {
  const assemblies = Object.entries(compiled);
  const matches = (entry: string): boolean =>
    assemblies.some(([name, assembly]) =>
      isResource(entry)
        ? idsAt(entry, assembly, project.assemblies[name]!).length
        : [...assembly.bundles.values()].some(
            ({ messages }) => selectIds(messages, [entry]).length,
          ),
    );
  const config = ['fluent.config', 'next.config', 'vite.config']
    .map((name) => findConfigFile(project.root, name))
    .find(Boolean);
  return project.client.exclude
    .filter((entry) => !matches(entry))
    .map((entry) => ({
      severity: isResource(entry) ? 'error' : 'warning',
      code: 'unmatched-exclude',
      message: isResource(entry)
        ? `client.exclude names "${entry}", but no locale has messages there, so it keeps nothing private. Give the path inside a locale's folder, such as private.ftl or emails/.`
        : `client.exclude has the pattern "${entry}", which matches no message. Correct it, or end it with / if it names a folder.`,
      file: config ?? project.root,
      line: 1,
      column: 1,
      locale: project.assemblies['default']!.defaultLocale,
    }));
}

/** Throws for a path in `client.exclude` that matches nothing, and gives the warnings. */
export function checkExclusions(project: Project, compiled: Compiled): Diagnostic[] {
  const found = unmatchedExclusions(project, compiled);
  const errors = found.filter(({ severity }) => severity === 'error');
  if (errors.length) throw new Error(`ftlkit: ${errors.map(({ message }) => message).join('\n')}`);
  return found;
}

/** A folder whose name is no language gets no URL, and no reader is ever given its text. */
export function foldersOfNoLanguage(project: Project): Diagnostic[] {
  const options = project.assemblies['default']!;
  const { locales, defaultLocale } = planAssemblySync(options);
  const named = [defaultLocale, ...(options.locales ?? [])];
  return locales
    .filter((name) => !describeLocale(name) && !findLocale(name, named))
    .map((name) => ({
      severity: 'warning',
      code: 'stray-folder',
      message: `"${name}" is no language tag, so this folder gets no URL. Rename it to a tag such as pt-BR. If it is meant so, list your locales in the option "locales".`,
      file: join(rootsOf(options)[0]!, name),
      line: 1,
      column: 1,
      locale: name,
    }));
}
