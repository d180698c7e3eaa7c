import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describeLocale } from '@ftlkit/core';
import { isFolder } from '@ftlkit/project';

/** The folder and those below it, less what tools have made. */
export function foldersIn(folder: string, depth: number): string[] {
  const inside = depth
    ? readdirSync(folder).filter((name) => !/^(\.|(node_modules|dist|out|build)$)/.test(name))
    : [];
  return [
    folder,
    ...inside
      .map((name) => join(folder, name))
      .filter(isFolder)
      .flatMap((path) => foldersIn(path, depth - 1)),
  ];
}

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** `api` and `src` have the shape of a locale too. */
export function namesLanguage(name: string): boolean {
  const language = describeLocale(name)?.language;
  return !!language && !!LANGUAGES.of(language);
}
