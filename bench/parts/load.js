// Loading a whole catalog, cold, each time in a fresh process.
import { buildWasm, WASM } from '../../scripts/steps/wasm.js';
import { IMPORT_PEAK_MEMORY } from '../../test/support/peak-memory.js';
import { runModule } from '../../test/support/run-module.js';
import { interleave, mapValues, median, report } from '../harness.js';

const measured = (imports, work) => `${imports}
  ${IMPORT_PEAK_MEMORY}
  let [last, longest] = [performance.now(), 0];
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  const start = performance.now();
  globalThis.loaded = ${work};
  const time = performance.now() - start;
  tick();
  clearInterval(timer);
  console.log(JSON.stringify({ time, longest, memory: peakMemory() }));`;

const ourLoad = (options, prepare = '') =>
  measured(
    `import { loadAssembly } from 'ftlkit/node'; ${prepare}`,
    `await loadAssembly(${JSON.stringify(options)}).then((app) => app.locales.map((name) => app.forLocale(name)))`,
  );

const theirLoad = (dir) =>
  measured(
    `import { readdirSync, readFileSync } from 'node:fs';
    import { join } from 'node:path';
    import { FluentBundle, FluentResource } from '@fluent/bundle';
    const dir = ${JSON.stringify(dir)};`,
    `readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory()).map(({ name }) => {
      const bundle = new FluentBundle(name);
      for (const file of readdirSync(join(dir, name), { recursive: true })) {
        if (file.endsWith('.ftl')) bundle.addResource(new FluentResource(readFileSync(join(dir, name, file), 'utf8')));
      }
      return bundle;
    })`,
  );

export async function load({ dir, defaultLocale }) {
  const contenders = { ftlkit: ourLoad({ dir, defaultLocale }), '@fluent/bundle': theirLoad(dir) };
  if (buildWasm()) {
    contenders['ftlkit by WebAssembly'] = ourLoad(
      { dir, defaultLocale },
      `process.env.FTLKIT_ADDON = '${WASM}';`,
    );
  }
  const samples = await interleave(contenders, 15, (code) => runModule(code));
  const of = (field, pick = median) =>
    mapValues(samples, (runs) => pick(runs.map((run) => run[field])));
  const time = report('Load all locales', 'ms', of('time'));
  report('  Peak memory of the process', 'MB', of('memory'));
  report('  Longest hold of the event loop, median run', 'ms', of('longest'));
  report(
    '  Longest hold of the event loop, worst run',
    'ms',
    of('longest', (values) => Math.max(...values)),
  );
  return { 'Load all locales': time };
}
