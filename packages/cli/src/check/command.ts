import { checkCode, readSources } from './code.js';
import { RULES } from './finding.js';
import { checkMessages } from './messages.js';
import { printFindings } from './print.js';
import { type Command, textFlag } from '../command.js';
import { openProject, PROJECT_FLAGS } from '../open-project.js';
import { columns, paint, printable } from '../terminal.js';

export const check: Command = {
  summary: 'Finds mistakes in the .ftl files, and in the code that uses them. Exits 1 on an error.',
  flags: {
    strict: { help: 'Exit 1 on a warning too' },
    off: { value: 'RULE,…', help: 'Turn rules off, besides those in the option check.off' },
    format: { value: 'text|json', help: 'Default: text' },
    all: { help: 'List every finding, however many there are' },
    ...PROJECT_FLAGS,
  },
  notes: `Rules:\n${columns(Object.entries(RULES))}`,
  async run(flags) {
    const format = textFlag(flags, 'format') ?? 'text';
    if (format !== 'text' && format !== 'json') throw new Error('--format is text or json.');
    const { config, project, compiled } = await openProject(flags);
    const off = [...(config.check?.off ?? []), ...(textFlag(flags, 'off')?.split(',') ?? [])];
    const unknown = off.find((rule) => !Object.hasOwn(RULES, rule));
    if (unknown !== undefined)
      throw new Error(`There is no rule "${unknown}". See "ftlkit check --help".`);

    const sources = readSources(project);
    const assemblies = Object.values(compiled);
    const findings = [
      ...assemblies.flatMap(({ diagnostics }) => diagnostics),
      ...assemblies.flatMap((assembly) => checkMessages(assembly, sources)),
      ...checkCode(assemblies, sources, project),
    ].filter(({ code }) => !off.includes(code));

    if (format === 'json') console.log(JSON.stringify(findings, null, 2));
    else {
      const { main } = sources.openCalls;
      if (main && !off.includes('unused-message'))
        console.log(
          paint(
            'dim',
            `No message counts as unused, since ${printable(main)} may format any id.\n`,
          ),
        );
      printFindings(findings, { showsAll: !!flags['all'] });
    }
    return findings.some(({ severity }) => flags['strict'] || severity === 'error') ? 1 : 0;
  },
};
