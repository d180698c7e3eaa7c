import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { SOURCE_FILE } from './parse.js';

const OUTPUT_FOLDER = /^(dist|build|out|coverage|public|storybook-static)$/;
const NOT_THE_APP = /(^|[\\/])(\.|__tests__[\\/])|\.(test|spec|stories|d)\.[cm]?[jt]sx?$/;

function list(folder: string, isRoot: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (/^(\.(?!storybook$)|node_modules$)/.test(name) || (isRoot && OUTPUT_FOLDER.test(name)))
      return [];
    const path = join(folder, name);
    if (entry.isDirectory()) return list(path, false);
    return entry.isFile() && (SOURCE_FILE.test(name) || name.endsWith('.mdx')) ? path : [];
  });
}

/** All the code that people wrote in a package, without what tools have. */
export const listAllSources = (root: string): string[] =>
  list(root, true).filter((file) => SOURCE_FILE.test(file));

/** The app's own code, without its tests and stories. */
export const listSources = (root: string): string[] =>
  list(root, true).filter((file) => !NOT_THE_APP.test(relative(root, file)));
