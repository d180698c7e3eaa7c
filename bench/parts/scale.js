// What ten times the input costs. Memory is the process's peak above what it had at the start.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { repository, writeFiles } from '../../test/support/files.js';
import { IMPORT_PEAK_MEMORY } from '../../test/support/peak-memory.js';
import { runModule } from '../../test/support/run-module.js';
import { generateCatalog } from '../catalog.js';
import { interleave, mapValues, median, report, scratch } from '../harness.js';

const built = (path) => JSON.stringify(pathToFileURL(join(repository, 'dist/esm', path)));

const measured = (imports, work) => `${imports}
  ${IMPORT_PEAK_MEMORY}
  const [memory, start, print] = [resetPeakMemory(), performance.now(), console.log];
  console.log = () => {};
  ${work};
  print(JSON.stringify({ time: performance.now() - start, memory: peakMemory() - memory }));`;

const WORK = {
  Loading: (root) =>
    measured(
      "import { loadAssembly } from 'ftlkit/node';",
      `await loadAssembly({ dir: ${JSON.stringify(join(root, 'locales'))} })`,
    ),
  check: (root) =>
    measured(
      `import { main } from ${built('cli/src/main.js')};`,
      `await main(['check', '--root', ${JSON.stringify(root)}])`,
    ),
  Slicing: (root) =>
    measured(
      `import { readdirSync } from 'node:fs';
      import { loadAssemblySync } from 'ftlkit/node';
      import { createNextProject } from ${built('next-plugin/src/build/next-project.js')};
      import { planRoute } from ${built('next-plugin/src/build/route-slice.js')};
      import { sliceMessages } from ${built('next-plugin/src/server/audience.js')};
      const root = ${JSON.stringify(root)};
      const app = loadAssemblySync({ dir: root + '/locales' });
      const bundles = app.locales.map((name) => app.serialize(name));`,
      `for (const name of readdirSync(root + '/app', { recursive: true }).filter((path) => path.endsWith('page.js'))) {
        const { slice } = planRoute(root + '/app/' + name, root + '/app', createNextProject(root, {}));
        for (const { messages } of bundles) sliceMessages(messages, messages, slice, { include: [], exclude: [] });
      }`,
    ),
};

function appWith(name, { routes, ...size }) {
  const root = scratch('scale', name);
  generateCatalog(join(root, 'locales'), size);
  const idOf = (index) => `section-${index % 12}-message-${index}`;
  for (let route = 0; route < routes; route++) {
    const calls = Array.from(
      { length: 20 },
      (_, index) => `ftl('${idOf((route * 20 + index) % size.messages)}')`,
    );
    writeFiles(join(root, `app/[locale]/route-${route}`), {
      'page.js': "export { default } from './client';",
      'client.js': `'use client'; import { useFtl } from 'ftlkit/react'; export default function C() { const { ftl } = useFtl(); return [${calls}]; }`,
    });
  }
  return writeFiles(root, {
    'app/[locale]/layout.js': 'export default ({ children }) => children;',
  });
}

export async function scale() {
  const base = { messages: 2000, locales: 12, routes: 50 };
  const apps = { base: appWith('base', base) };
  for (const [name, value] of Object.entries(base))
    apps[`10× ${name}`] = appWith(name, { ...base, [name]: value * 10 });
  for (const [title, codeFor] of Object.entries(WORK)) {
    const samples = await interleave(apps, 3, (root) => runModule(codeFor(root)));
    for (const [field, unit] of [
      ['time', 'ms'],
      ['memory', 'MB'],
    ]) {
      report(
        `${title}: ${field}`,
        unit,
        mapValues(samples, (runs) => median(runs.map((run) => run[field]))),
      );
    }
  }
}
