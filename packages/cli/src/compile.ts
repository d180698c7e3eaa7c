import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { type AssemblyOptions, describeDiagnostics, portableBundle } from '@ftlkit/core/node';
import {
  compileProject,
  findSetup,
  loaderFor,
  type Project,
  watchLocales,
  writeIfChanged,
} from '@ftlkit/project';
import { type Command, textFlag } from './command.js';
import { findProject, PROJECT_FLAGS } from './open-project.js';
import { count } from './terminal.js';

export const compile: Command = {
  summary: 'Writes one JSON bundle per locale, for any bundler.',
  flags: {
    out: { value: 'DIR', help: 'Where to write them. Required' },
    watch: { help: 'Keep running, and write them again after each edit' },
    ...PROJECT_FLAGS,
  },
  notes: 'A named assembly goes into a folder of its name.',
  async run(flags) {
    const out = textFlag(flags, 'out');
    if (!out) throw new Error('Say where to write the bundles: ftlkit compile --out DIR');
    const { project } = await findProject(flags);
    if (flags['watch']) return keepWriting(project, out);
    writeBundles(project, out);
    return 0;
  },
};

/** Gives the paths of the bundles. */
function writeBundles(project: Project, out: string): string[] {
  return Object.entries(
    compileProject(project, { outline: false, transform: transformOf(project) }),
  ).flatMap(([name, assembly]) => {
    const { locales, diagnostics } = assembly;
    const folder = name === 'default' ? out : join(out, name);
    const files = locales.map((locale) => {
      const file = join(folder, `${locale}.json`);
      writeIfChanged(file, `${JSON.stringify({ ...portableBundle(assembly, locale), locales })}\n`);
      return file;
    });
    if (diagnostics.length) console.warn(describeDiagnostics(diagnostics, project.root));
    console.log(`Wrote ${count(locales.length, 'bundle')} to ${folder}.`);
    return files;
  });
}

function transformOf(project: Project): AssemblyOptions['transform'] {
  const setup = findSetup(project);
  if (!setup?.exports.has('transform')) return undefined;
  try {
    return loaderFor(setup.file)(setup.file).transform;
  } catch (cause) {
    throw new Error(
      `${setup.file} has a transform, but does not run outside the bundler: ${(cause as Error).message}`,
      { cause },
    );
  }
}

/** Runs until the process is stopped. It removes only bundles that this run wrote. */
function keepWriting(project: Project, out: string): Promise<never> {
  let written: string[] = [];
  const write = (): void => {
    try {
      const files = writeBundles(project, out);
      for (const file of written) if (!files.includes(file)) rmSync(file, { force: true });
      written = files;
    } catch (error) {
      console.error(`ftlkit: ${(error as Error).message}`);
    }
  };
  watchLocales(project, write);
  write();
  // The watcher by itself would let the process end.
  return new Promise(() => setInterval(() => {}, 2 ** 30));
}
