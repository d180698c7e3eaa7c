// What the generated types add to a run of tsc, with 500 call sites.
import { loadAssemblySync } from 'ftlkit/node';
import { ftlkit } from '../../test/support/command.js';
import { scratchFolder } from '../../test/support/files.js';
import { mustRun } from '../../test/support/next.js';
import { asTypeScriptProject, TSC } from '../../test/support/typescript.js';
import { interleave, mapValues, median, report, timed } from '../harness.js';
import { varsFor } from '../sources.js';

export async function types({ dir, defaultLocale }) {
  const messages = Object.entries(
    loadAssemblySync({ dir, defaultLocale }).serialize(defaultLocale).messages,
  );
  const real = messages.filter(([id]) => !id.startsWith('<'));
  const sites = Array.from({ length: 500 }, (_, index) => {
    const [id, pattern] = real[Math.floor((index * real.length) / 500)];
    const names = Object.keys(varsFor(pattern) ?? {});
    const vars = `{ ${names.map((name) => `'${name}': value`)} }`;
    return [
      `ftl('${id}', ${vars});`,
      `ftl.rich('${id}', ${vars});`,
      `<Ftl id="${id}" vars={${vars}} />;`,
    ][index % 3];
  });
  const code = `import { Ftl, useFtl } from 'ftlkit/react';
    declare const value: never;
    const { ftl } = useFtl();
    ${sites.join('\n')}`;
  const folders = {
    'without the types': scratchFolder({ 'use.tsx': code }),
    'with them': scratchFolder({ 'use.tsx': code }),
  };
  for (const [root] of Object.values(folders)) asTypeScriptProject(root);
  ftlkit(folders['with them'][0], ['types', '--dir', dir, '--default-locale', defaultLocale]);

  const samples = await interleave(folders, 5, ([root]) =>
    timed(() => mustRun(process.execPath, [TSC], root)),
  );
  report(`tsc, with ${real.length} ids`, 'ms', mapValues(samples, median));
  for (const [, remove] of Object.values(folders)) remove();
}
