import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { portableBundle } from '../../../core/src/node/portable.js';
import { describeDiagnostics } from '../../../next-plugin/src/project/report.js';
import { type Command, textFlag } from '../command.js';
import { openProject, PROJECT_FLAGS } from '../open-project.js';
import { count } from '../terminal.js';

export const compile: Command = {
  summary: 'Writes one JSON bundle per locale, for any bundler.',
  flags: { out: { value: 'DIR', help: 'Where to write them. Required' }, ...PROJECT_FLAGS },
  notes: 'A named assembly goes into a folder of its name.',
  async run(flags) {
    const out = textFlag(flags, 'out');
    if (!out) throw new Error('Say where to write the bundles: ftlkit compile --out DIR');
    const { compiled, project } = await openProject(flags);
    for (const [name, assembly] of Object.entries(compiled)) {
      const { locales, diagnostics } = assembly;
      const folder = name === 'default' ? out : join(out, name);
      mkdirSync(folder, { recursive: true });
      for (const locale of locales) {
        const bundle = { ...portableBundle(assembly, locale), locales };
        writeFileSync(join(folder, `${locale}.json`), `${JSON.stringify(bundle)}\n`);
      }
      if (diagnostics.length) console.warn(describeDiagnostics(diagnostics, project.root));
      console.log(`Wrote ${count(locales.length, 'bundle')} to ${folder}.`);
    }
    return 0;
  },
};
