// The pages of the manual, and their samples.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository } from './files.js';

/** By their paths below `docs`. */
export const DOCS = readdirSync(join(repository, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => name.replaceAll('\\', '/'))
  .toSorted();

export const readPage = (name) => readFileSync(join(repository, name), 'utf8');

/** A sample whose first line is a comment with a path has that path as its `file`. */
export const samplesIn = (text) =>
  Array.from(text.matchAll(/^```(\w*)\n([^]*?)^```/gm), ([, language, code]) => ({
    language,
    code,
    file: /^(?:\/\/|#|\/\*) ([\w./[\]-]+\.\w+)(?: \*\/)?\n/.exec(code)?.[1],
  }));

/** The files that a reader has after following these pages. */
export const filesFrom = (...pages) =>
  Object.fromEntries(
    pages
      .flatMap((name) => samplesIn(readPage(`docs/${name}.md`)))
      .flatMap(({ file, code }) => (file ? [[file, code]] : [])),
  );
