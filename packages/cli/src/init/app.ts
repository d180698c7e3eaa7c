/** What `init` knows of an app. Every path is that of before the move. */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { LOCALE_SEGMENT, routerFolder } from '@ftlkit/next-plugin';
import { findConfigFile, listFiles, posixRelative, SOURCE_FILE } from '@ftlkit/project';
import { nameOf, Source } from '../edit/source.js';
import { Imports } from './resolve.js';

export interface App {
  root: string;
  /** The `app` folder. */
  folder: string;
  /** All files of the project, less dependencies and what is built. */
  files: string[];
  /** The locale's segment, such as `[locale]`, whether it is there or yet to come. */
  segment: string;
  hasSegment: boolean;
  /** The pages, layouts and the like that are in the segment, or would move there. */
  routeFiles: string[];
  rootLayouts: string[];
  /** The routes of those pages, without the segment: `/users/[id]`. */
  pages: string[];
  config: string | undefined;
  /** The config, and the files that it imports. */
  configFiles: string[];
  proxy: string | undefined;
  isTypeScript: boolean;
  imports: Imports;
}

const ROUTE_FILE =
  /^(page|layout|template|default|loading|error|not-found|forbidden|unauthorized)\.([jt]sx?|mdx?)$/;
const BUILT = /^(\.next|\.git|\.vercel|\.turbo|out|dist|build|coverage|public)$/;

export const isWithin = (folder: string, file: string): boolean => file.startsWith(folder + sep);
export const roleOf = (file: string): string => basename(file).replace(/\.\w+$/, '');

export function readApp(root: string): App {
  const folder = routerFolder(root, 'app');
  if (!folder)
    throw new Error(`${root} has no app folder. Run this in a Next app that uses the App Router.`);

  const files = filesIn(root, root);
  const allRouteFiles = files.filter(
    (file) =>
      isWithin(folder, file) &&
      ROUTE_FILE.test(basename(file)) &&
      !/(^|\/)_/.test(posixRelative(folder, file)),
  );
  const segment = listFiles(folder)
    .map((name) => segmentsOf(folder, join(folder, name))[0] ?? '')
    .find((name) => LOCALE_SEGMENT.test(name));
  const routeFiles = allRouteFiles.filter(
    (file) => !segment || segmentsOf(folder, file)[0] === segment,
  );
  const layouts = allRouteFiles.filter((file) => roleOf(file) === 'layout');
  const config = findConfigFile(root, 'next.config');
  const imports = new Imports(root);
  return {
    root,
    folder,
    files,
    segment: segment ?? '[locale]',
    hasSegment: !!segment,
    routeFiles,
    rootLayouts: layouts.filter(
      (file) =>
        routeFiles.some((other) => isWithin(dirname(file), other)) &&
        !layouts.some((other) => isWithin(dirname(other), dirname(file))),
    ),
    pages: routeFiles
      .filter((file) => roleOf(file) === 'page')
      .map(
        (file) =>
          `/${segmentsOf(folder, file)
            .slice(segment ? 1 : 0)
            .join('/')}`,
      ),
    config,
    configFiles: [...imports.reach(config ? [config] : [])],
    proxy:
      findConfigFile(dirname(folder), 'proxy') ?? findConfigFile(dirname(folder), 'middleware'),
    isTypeScript: existsSync(join(root, 'tsconfig.json')),
    imports,
  };
}

/** The URL segments of a file's folder. Route groups and slots have none. */
export const segmentsOf = (folder: string, file: string): string[] =>
  posixRelative(folder, dirname(file))
    .split('/')
    .filter((name) => !/^(\(.*\)|@.*|)$/.test(name));

export const sourceFilesOf = ({ files }: App): string[] =>
  files.filter((file) => SOURCE_FILE.test(file));

/** Whether Next's config has this key, with a value whose code fits. */
export const hasSetting = (
  { configFiles }: App,
  key: string,
  value = /^(?!false|undefined)/,
): boolean =>
  configFiles.some((file) => {
    const source = new Source(file, readFileSync(file, 'utf8'));
    return source
      .all('Property')
      .some((node) => nameOf(node.key) === key && value.test(source.textOf(node.value)));
  });

export const isExported = (app: App): boolean => hasSetting(app, 'output', /^.export.$/);

function filesIn(folder: string, root: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || (folder === root && BUILT.test(entry.name))) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path, root) : entry.isFile() ? path : [];
  });
}
