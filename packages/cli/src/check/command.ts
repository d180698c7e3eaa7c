import { foldersOfNoLanguage, unmatchedExclusions } from '@ftlkit/project';
import { checkCode, checkMessages, readSources, RULES } from '@ftlkit/catalog';
import { inOrder } from './order.js';
import { printAnnotations, printFindings } from './print.js';
import { type Command, textFlag } from '../command.js';
import { openProject, PROJECT_FLAGS } from '../open-project.js';
import { columns, paint, printable } from '../terminal.js';

export const check: Command = {
  summary: 'Finds mistakes in the .ftl files, and in the code that uses them. Exits 1 on an error.',
  flags: {
    strict: { help: 'Exit 1 on a warning too' },
    off: { value: 'RULE,…', help: 'Turn rules off, besides those in the option check.off' },
    on: { value: 'RULE,…', help: 'Turn on hard-coded-text, as the option check.on does' },
    format: { value: 'text|json|github', help: 'Default: text' },
    all: { help: 'List every finding, however many there are' },
    ...PROJECT_FLAGS,
  },
  notes: `Rules:\n${columns(Object.entries(RULES))}`,
  async run(flags) {
    const format = textFlag(flags, 'format') ?? 'text';
    if (!/^(text|json|github)$/.test(format)) throw new Error('--format is text, json or github.');
    const { config, project, compiled } = await openProject(flags);
    const off = [...(config.check?.off ?? []), ...(textFlag(flags, 'off')?.split(',') ?? [])];
    const on = [...(config.check?.on ?? []), ...(textFlag(flags, 'on')?.split(',') ?? [])];
    const unknown = [...off, ...on].find((rule) => !Object.hasOwn(RULES, rule));
    if (unknown !== undefined)
      throw new Error(`There is no rule "${unknown}". See "ftlkit check --help".`);

    const sources = readSources(project);
    const assemblies = Object.values(compiled);
    const found = [
      ...assemblies.flatMap(({ diagnostics }) => diagnostics),
      ...assemblies.flatMap((assembly) => checkMessages(assembly, sources)),
      ...unmatchedExclusions(project, compiled),
      ...foldersOfNoLanguage(project),
      ...checkCode(assemblies, sources, project),
      ...(on.includes('hard-coded-text')
        ? (await import('./hard-coded.js')).checkHardCoded(project.root)
        : []),
    ].filter(({ code }) => !off.includes(code));
    const findings = inOrder(
      found,
      assemblies.map(({ defaultLocale }) => defaultLocale),
    );

    if (format === 'json') console.log(JSON.stringify(findings, null, 2));
    else if (format === 'github') printAnnotations(findings);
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
