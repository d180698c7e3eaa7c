import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

export const isFolder = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isDirectory();

export const posixRelative = (from: string, to: string): string =>
  relative(from, to).split(sep).join('/');

/** The files at any depth, as paths such as `/de/app.ftl`. */
export function listFiles(folder: string, prefix = '', depth = 0): string[] {
  // The depth ends a loop of links.
  if (depth > 32 || !isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const [path, url] = [join(folder, entry.name), `${prefix}/${entry.name}`];
    const isBranch = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path));
    return isBranch ? listFiles(path, url, depth + 1) : url;
  });
}

/** Whatever watches the file wakes only for a change, and never reads half of it. */
export function writeIfChanged(file: string, content: string | Buffer): void {
  if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}
