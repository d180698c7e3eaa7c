import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileAssemblySync, type CompileOptions, placeOf } from '@ftlkit/core/node';
import { isFolder, listSources, positionIn } from '@ftlkit/project';
import type { Command } from '../command.js';
import { carryOut, DRY_RUN_FLAG } from '../edit/carry-out.js';
import { Plan } from '@ftlkit/catalog';
import { Source } from '../edit/source.js';
import { findProject, PROJECT_FLAGS } from '../open-project.js';
import { count, printable, showProgress } from '../terminal.js';
import { refreshTypes } from '../types.js';
import { NewMessages } from './messages.js';
import { rewrite } from './rewrite.js';
import { Surroundings } from './surroundings.js';

export const extract: Command = {
  summary: 'Moves the text of JSX into messages, and lists what it leaves.',
  edits: true,
  operands: '[FILE…]',
  flags: { ...DRY_RUN_FLAG, ...PROJECT_FLAGS },
  notes: "A FILE may be a folder. Default: the app's code, less its tests and stories.",
  async run(flags, paths) {
    const found = await findProject(flags);
    const { project } = found;
    const options = project.assemblies['default']!;
    const { messages, file: target } = openCatalog(options);
    const plan = new Plan(project.root);
    // From here on, the plan notices if the file is saved.
    if (plan.has(target)) plan.read(target);
    const left: string[] = [];
    const files = filesAt(paths.length ? paths : [project.root]);
    const surroundings = new Surroundings(project);
    files.forEach((file, index) => {
      showProgress(`Reading file ${index + 1} of ${files.length}`);
      left.push(...extractFrom(file, plan, messages, surroundings));
    });
    showProgress();
    append(plan, target, messages.entries);

    carryOut(plan, flags);
    if (left.length) console.log(`\nLeft as it is:\n${printable(left.join('\n'))}`);
    const hasMarks =
      options.useIsolating !== false &&
      options.useIsolating !== 'auto' &&
      messages.entries.some((entry) => entry.includes('{ $'));
    if (hasMarks)
      console.log(
        "\nVariables now get invisible isolation marks. With the option useIsolating: 'auto', only where they matter.",
      );
    console.log(`\n${count(messages.entries.length, 'new message')}.`);
    if (messages.entries.length && !flags['dry-run']) refreshTypes(found);
    return 0;
  },
};

function filesAt(paths: string[]): string[] {
  const files = paths
    .map((path) => resolve(path))
    .flatMap((path) => {
      if (!existsSync(path)) throw new Error(`${path} does not exist.`);
      return isFolder(path) ? listSources(path).toSorted() : path;
    });
  return [...new Set(files)].filter((file) => /\.([jt]sx|m?js)$/.test(file));
}

/** Gives a line for each thing that it leaves. */
function extractFrom(
  file: string,
  plan: Plan,
  messages: NewMessages,
  surroundings: Surroundings,
): string[] {
  const { text, encoding } = plan.original(file);
  const at = (offset: number, note: string): string =>
    `  ${placeOf({ file, ...positionIn(text, offset) }, plan.root)}  ${note}`;
  if (encoding !== 'utf-8') return [at(0, 'this file is not UTF-8, and is skipped')];
  if (!text.includes('<')) return [];
  const source = new Source(file, text);
  if (source.errorAt !== undefined)
    return [at(source.errorAt, `this file ${source.fault}, and is skipped`)];
  const left = rewrite(source, surroundings, messages);
  plan.edit(file, source.edits.toString(), 'messages');
  return left.map(({ offset, text: shown, reason }) =>
    at(offset, `"${shown.replace(/\s+/g, ' ').slice(0, 50)}": ${reason}`),
  );
}

/** The ids that exist, and the file for the new ones: the locale's only file, or else one of their own. */
function openCatalog(options: CompileOptions): { messages: NewMessages; file: string } {
  const fresh = join(options.dir!, options.defaultLocale, 'app.ftl');
  if (!existsSync(options.dir!)) return { messages: new NewMessages([], []), file: fresh };
  const { outlines, defaultLocale, diagnostics } = compileAssemblySync({
    ...options,
    outline: true,
  });
  const entries = outlines.get(defaultLocale)!;
  const files = [...new Set(entries.map(({ file }) => file))].filter((file) =>
    file.startsWith(options.dir!),
  );
  // An old translation of that id would show in place of the new text.
  const taken = [...[...outlines.values()].flat(), ...diagnostics].flatMap(({ id }) => id ?? []);
  const file =
    files.length === 1 || options.resources
      ? files[0]
      : files[0] && join(files[0], '..', 'extracted.ftl');
  return { messages: new NewMessages(entries, taken), file: file ?? fresh };
}

function append(plan: Plan, file: string, entries: string[]): void {
  if (!entries.length) return;
  const text = `${entries.join('\n\n')}\n`;
  if (plan.has(file)) plan.append(file, text, count(entries.length, 'message'));
  else plan.create(file, text);
}
