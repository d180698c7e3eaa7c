import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SOURCE_FILE } from './parse.js';

const OUTPUT_FOLDER = /^(dist|build|out|coverage|public|storybook-static)$/;
const NOT_THE_APP = /^(\..*|node_modules|__tests__|.*\.(test|spec|stories|d)\.[cm]?[jt]sx?)$/;

/** The app's own code, without its tests and what tools have written. */
export function listSources(folder: string, isRoot = true): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (NOT_THE_APP.test(entry.name) || (isRoot && OUTPUT_FOLDER.test(entry.name))) return [];
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return listSources(path, false);
    return entry.isFile() && (SOURCE_FILE.test(path) || path.endsWith('.mdx')) ? path : [];
  });
}
