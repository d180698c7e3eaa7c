/** Which files hold the text of the app. */

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createIdMatcher } from '@ftlkit/core';
import {
  findConfigFile,
  isFolder,
  listSources,
  MDX_FILE,
  posixRelative,
  reachOf,
  SOURCE_FILE,
} from '@ftlkit/project';
import type { Source } from '../edit/source.js';
import type { App } from './app.js';

const NEXT_ENTRY =
  /^(src\/)?(pages\/.*|mdx-components|app\/(.*\/)?(page|layout|template|default|loading|(global-)?(error|not-found)|forbidden|unauthorized|route|(opengraph|twitter)-image))\.\w+$/;
const OTHER_FRAMEWORK = /^(solid-js|preact|@builder\.io\/qwik|hono\/jsx|vue)(\/|$)/;
const NO_APP_CODE = /^(scripts|e2e|tests?|cypress|prisma|migrations)\/|^[^/]*\.config\.\w+$/;

interface Scope {
  files: string[];
  /** How many files with JSX are left out, because the app does not reach them. */
  unreached: number;
  /** The MDX files, whose text is a document and not messages. */
  documents: string[];
}

/** `paths` are what the user has named. With none, it is what the app's routes or its `index.html` reach. */
export function filesInScope(app: App, paths: string[]): Scope {
  const { root } = app.project;
  const patterns = (app.options.ignore ?? []).map((path) => path.replace(/^\.\/|\/$/g, ''));
  const isIgnored = createIdMatcher(patterns.flatMap((path) => [path, `${path}/*`]));
  const named = paths
    .map((path) => resolve(path))
    .flatMap((path) => {
      if (!existsSync(path)) throw new Error(`${path} does not exist.`);
      return isFolder(path) ? listSources(path) : path;
    });
  const own = listSources(root);
  const candidates = [...new Set(paths.length ? named : own)]
    .filter((file) => !isIgnored(posixRelative(root, file)))
    .toSorted();
  const all = candidates.filter((file) => SOURCE_FILE.test(file));
  const documents = candidates.filter((file) => MDX_FILE.test(file));
  if (paths.length) return { files: all, unreached: 0, documents };

  const entries = findConfigFile(root, 'next.config')
    ? own.filter((file) => NEXT_ENTRY.test(posixRelative(root, file)))
    : scriptsOfPage(root);
  const hasPages = entries.some(
    (file) => !/route\.\w+$/.test(file) && !posixRelative(root, file).includes('pages/'),
  );
  const reach = reachOf(entries, app.resolver);
  // Where one of the app's own imports does not resolve, any file may be reached.
  const isKnown =
    hasPages &&
    !reach.gaps.some(
      ({ kind, file, offset }) =>
        kind === 'import' && /^([.~#]|@\/)/.test(readFileSync(file, 'utf8').slice(offset)),
    );
  const files = all.filter(
    (file) => reach.files.has(file) || (!isKnown && !NO_APP_CODE.test(posixRelative(root, file))),
  );
  return {
    files,
    documents,
    unreached: all.filter((file) => !files.includes(file) && file.endsWith('x')).length,
  };
}

function scriptsOfPage(root: string): string[] {
  const page = join(root, 'index.html');
  const found = existsSync(page)
    ? readFileSync(page, 'utf8').matchAll(/<script[^>]*\ssrc=["']([^"']+)/g)
    : [];
  return Array.from(found, ([, path]) => join(root, path!)).filter((file) => existsSync(file));
}

/** Solid, Preact and others have JSX too, and none of React's hooks. */
export const isForOtherFramework = (source: Source): boolean =>
  source.all('ImportDeclaration').some((each) => OTHER_FRAMEWORK.test(each.source.value)) ||
  source.comments.some(({ value }) =>
    OTHER_FRAMEWORK.test(/@jsxImportSource\s+(\S+)/.exec(value)?.[1] ?? ''),
  );
