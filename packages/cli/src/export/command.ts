import { join } from 'node:path';
import { placeOf } from '@ftlkit/core/node';
import { writeIfChanged } from '@ftlkit/project';
import { type Command, textFlag } from '../command.js';
import { findProject, PROJECT_FLAGS } from '../open-project.js';
import { count, paint, printable } from '../terminal.js';
import { ExportedCatalogs } from './catalog.js';

/** A map, since an object would move keys such as `404` to the front. */
type Tree = Map<string, Tree | string>;

export const exportCatalogs: Command = {
  summary: 'Writes ICU JSON, for a platform that takes no FTL, or for next-intl.',
  flags: {
    out: { value: 'FOLDER', help: 'Where to write a <locale>.json for each locale. Required' },
    ...PROJECT_FLAGS,
  },
  notes: 'What ICU cannot say is listed and left out. "ftlkit import" brings translations back.',
  async run(flags) {
    const out = textFlag(flags, 'out');
    if (!out) throw new Error('Say where to write the JSON: ftlkit export --out FOLDER');
    const { project } = await findProject(flags);
    let [total, files] = [0, 0];
    for (const [name, options] of Object.entries(project.assemblies)) {
      const catalogs = new ExportedCatalogs(options);
      for (const locale of catalogs.locales) {
        const tree: Tree = new Map();
        for (const {
          key,
          icu,
          problem = 'Its key is both a text and a group of others',
          id,
          entry,
          line,
          column,
        } of catalogs.messagesOf(locale)) {
          if (icu !== undefined && place(tree, key.split('.'), icu)) total++;
          else
            console.warn(
              `${placeOf({ file: entry.file, line, column }, process.cwd())}: ${paint('yellow', 'warning')}: ${printable(`"${id}" is left out. ${problem}.`)}`,
            );
        }
        writeIfChanged(
          join(out, name === 'default' ? '' : name, `${locale}.json`),
          `${jsonOf(tree, '')}\n`,
        );
        files++;
      }
    }
    console.log(`Wrote ${count(total, 'message')} to ${count(files, 'file')} in ${out}.`);
    return 0;
  },
};

function place(tree: Tree, [name = '', ...rest]: string[], text: string): boolean {
  if (!rest.length) return !tree.has(name) && !!tree.set(name, text);
  const inner = tree.get(name) ?? tree.set(name, new Map()).get(name)!;
  return typeof inner !== 'string' && place(inner, rest, text);
}

function jsonOf(node: Tree | string, indent: string): string {
  if (typeof node === 'string') return JSON.stringify(node);
  // What was an array has become the keys 0, 1 and so on.
  const isArray = !!indent && [...node.keys()].every((name, index) => name === `${index}`);
  const lines = Array.from(
    node,
    ([name, child]) =>
      `\n${indent}  ${isArray ? '' : `${JSON.stringify(name)}: `}${jsonOf(child, `${indent}  `)}`,
  );
  return `${isArray ? '[' : '{'}${lines.join(',')}\n${indent}${isArray ? ']' : '}'}`;
}
