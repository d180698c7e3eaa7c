import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import {
  compileProject,
  DECLARATIONS_FILE,
  declarationsPath,
  writeDeclarations,
} from '@ftlkit/project';
import { type Command, textFlag } from './command.js';
import { type FoundProject, openProject, PROJECT_FLAGS } from './open-project.js';

export const types: Command = {
  summary: 'Writes the types of ids and variables. The Next and Vite plugins do it by themselves.',
  flags: { out: { value: 'FILE', help: `Default: ${DECLARATIONS_FILE}` }, ...PROJECT_FLAGS },
  async run(flags) {
    const out = textFlag(flags, 'out');
    if (out && !out.endsWith('.d.ts')) throw new Error('--out must name a .d.ts file.');
    const { compiled, project, isVite } = await openProject(flags);
    const file = writeDeclarations(compiled, out ? process.cwd() : project.root, {
      name: out,
      isVite,
    });
    console.log(`Wrote ${relative('.', file)}.`);
    return 0;
  },
};

/** After a command has added messages, the types of before would call each new id an error. */
export function refreshTypes({ project, isVite }: FoundProject): void {
  if (existsSync(declarationsPath(project.root, isVite)))
    writeDeclarations(compileProject(project), project.root, { isVite });
}
