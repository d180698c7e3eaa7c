// Loading a whole catalog and formatting one message in each locale, each time in a fresh process.
import assert from 'node:assert/strict';
import { loadAssemblySync } from 'ftlkit/node';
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
  const work = async () => ${work};
  const texts = await work();
  const time = performance.now() - start;
  tick();
  clearInterval(timer);
  const memory = peakMemory();
  const again = [];
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    await work();
    again.push(performance.now() - start);
  }
  console.log(JSON.stringify({ time, longest, memory, texts, warm: again.sort((a, b) => a - b)[2] }));`;

const ourLoad = (options, id, prepare = '') =>
  measured(
    `import { loadAssembly } from 'ftlkit/node'; ${prepare}`,
    `loadAssembly(${JSON.stringify(options)}).then((app) => app.locales.map((name) => app.forLocale(name)('${id}')))`,
  );

const theirLoad = (dir, id) =>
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
      const pattern = bundle.getMessage('${id}')?.value;
      return pattern && bundle.formatPattern(pattern);
    })`,
  );

export async function load({ dir, defaultLocale }) {
  const { messages } = loadAssemblySync({ dir, defaultLocale }).serialize(defaultLocale);
  const plain = Object.keys(messages).filter(
    (key) => /^[\w-]+$/.test(key) && typeof messages[key] === 'string',
  );
  const id = plain[plain.length >> 1];
  const contenders = {
    ftlkit: ourLoad({ dir, defaultLocale }, id),
    '@fluent/bundle': theirLoad(dir, id),
  };
  if (buildWasm()) {
    contenders['ftlkit by WebAssembly'] = ourLoad(
      { dir, defaultLocale },
      id,
      `process.env.FTLKIT_ADDON = '${WASM}';`,
    );
  }
  const samples = await interleave(contenders, 15, (code) => runModule(code));
  for (const [{ texts }] of Object.values(samples)) assert(texts.includes(messages[id]));
  const of = (field, pick = median) =>
    mapValues(samples, (runs) => pick(runs.map((run) => run[field])));
  const time = report('Load all locales', 'ms', of('time'));
  report('  In a process that has done it before', 'ms', of('warm'));
  report('  Peak memory of the process', 'MB', of('memory'));
  report('  Longest hold of the event loop, median run', 'ms', of('longest'));
  report(
    '  Longest hold of the event loop, worst run',
    'ms',
    of('longest', (values) => Math.max(...values)),
  );
  return { 'Load all locales': time };
}
