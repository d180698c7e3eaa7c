// The packages import each other by the names in tsconfig.json, and ship as one.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { root } from './run.js';

const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;

/** From a name such as `@ftlkit/core` to its entry file. */
export const ENTRIES = new Map(
  Object.entries(paths).map(([name, [file]]) => [name, join(root, file)]),
);

/** These have a version for each place where code runs, which only a name in package.json can choose. */
const BY_CONDITION = {
  '@ftlkit/next-plugin/navigation': 'ftlkit/next/navigation',
  '@ftlkit/react/carry': 'ftlkit/internal/carry',
};

/** Turns those names into relative paths, which every bundler and every TypeScript setting resolves. */
export function linkEntries(output) {
  const names = readdirSync(output, { recursive: true });
  for (const name of names.filter((each) => /\.c?[jt]s$/.test(each))) {
    const [file, source] = [join(output, name), join(root, 'packages', name)];
    const linked = readFileSync(file, 'utf8').replace(
      /(?<=(?:from |require\(|import\()['"])@ftlkit\/[\w/-]+/g,
      (entry) =>
        BY_CONDITION[entry] ??
        relative(dirname(source), ENTRIES.get(entry))
          .replaceAll(sep, '/')
          .replace(/\.tsx?$/, '.js'),
    );
    writeFileSync(file, linked);
  }
}
