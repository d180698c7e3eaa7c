import {
  checkProject,
  createRuleTest,
  createSinceTest,
  openLedgers,
  readSources,
  RULES,
} from '@ftlkit/catalog';
import { type Command, listFlag, textFlag } from '../command.js';
import { describeUnknown } from '../edit/ledger.js';
import { localesOf, openProject, PROJECT_FLAGS } from '../open-project.js';
import { columns, oneLine, paint, showProgress } from '../terminal.js';
import { inOrder } from './order.js';
import { printAnnotations, printFindings } from './print.js';

export const check: Command = {
  summary: 'Finds mistakes in the .ftl files, and in the code that uses them. Exits 1 on an error.',
  flags: {
    strict: { help: 'Exit 1 on a warning too' },
    off: { value: 'RULE,…', help: 'Turn rules off, besides those in the option check.off' },
    on: { value: 'RULE,…', help: 'Turn on rules that are off, as the option check.on does' },
    locale: {
      value: 'NAME,…',
      help: "Only these locales. The code's findings go with the source locale",
    },
    since: { value: 'REF', help: 'Only what may come from the changes since this branch left REF' },
    format: { value: 'text|json|github', help: 'Default: text' },
    all: { help: 'List every finding, however many there are' },
    ...PROJECT_FLAGS,
  },
  notes: `Rules:\n${columns(Object.entries(RULES))}`,
  async run(flags) {
    const format = textFlag(flags, 'format') ?? 'text';
    if (!/^(text|json|github)$/.test(format)) throw new Error('--format is text, json or github.');
    const opened = await openProject(flags);
    const { config, project, compiled } = opened;
    const runs = createRuleTest({
      off: [...(config.check?.off ?? []), ...listFlag(flags, 'off')],
      on: [...(config.check?.on ?? []), ...listFlag(flags, 'on')],
    });
    const [locales, since] = [localesOf(flags, compiled), textFlag(flags, 'since')];
    const isNew = since === undefined ? () => true : createSinceTest(since, project, compiled);

    const sources = readSources(project);
    const ledgers = openLedgers(project, compiled, { onProgress: showProgress });
    showProgress();
    const looksAtJsx =
      runs('hard-coded-text') && (!locales || locales.includes(compiled['default']!.defaultLocale));
    const found = [
      ...checkProject(project, compiled, sources, ledgers, locales),
      ...(looksAtJsx ? (await import('./hard-coded.js')).checkHardCoded(opened) : []),
    ].filter((finding) => runs(finding.code) && isNew(finding));
    const findings = inOrder(
      found,
      Object.values(compiled).map(({ defaultLocale }) => defaultLocale),
    );
    if (runs('stale-translation'))
      for (const line of describeUnknown(ledgers))
        console.warn(`${line} Run "ftlkit sync" where that is known, and commit the ledger.`);

    if (format === 'json') console.log(JSON.stringify(findings, null, 2));
    else if (format === 'github') printAnnotations(findings);
    else {
      const { main } = sources.openCalls;
      if (main && runs('unused-message'))
        console.log(
          paint(
            'dim',
            `No message is certainly unused, since ${oneLine(main)} may format any id.\n`,
          ),
        );
      printFindings(findings, { showsAll: !!flags['all'] });
    }
    return findings.some(({ severity }) => flags['strict'] || severity === 'error') ? 1 : 0;
  },
};
