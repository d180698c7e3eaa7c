import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { Bench } from 'tinybench';
import { repository } from '../test/support/files.js';

export const scratch = (...path) => join(repository, '.scratch', 'bench', ...path);

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** In milliseconds. */
export async function timed(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Measures each contender in turn, several times over, so that a slow moment hits them all. */
export async function interleave(contenders, rounds, measure) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, contender] of Object.entries(contenders))
      samples[name].push(await measure(contender, round));
  }
  return samples;
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/**
 * Nanoseconds per item. A contender takes the items and an array, and fills the array with its
 * texts. All of them must give the same, but for isolation marks.
 */
export async function race(nextItems, contenders) {
  const items = nextItems();
  const out = items.map(() => '');
  const results = [];
  for (const run of Object.values(contenders)) {
    await run(items, out);
    results.push(out.map((text) => text.replace(/[\u2068\u2069]/g, '')));
  }
  for (const [index, name] of Object.keys(contenders).entries())
    assert.deepEqual(results[index], results[0], `${name} differs`);

  const samples = await interleave(contenders, 7, async (run) => {
    const bench = new Bench({
      time: 120,
      warmupTime: 40,
      iterations: 8,
      warmupIterations: 4,
      throws: true,
    });
    let batch;
    const [task] = await bench
      .add('', () => run(batch, out), { beforeEach: () => void (batch = nextItems()) })
      .run();
    return (task.result.latency.p50 * 1e6) / items.length;
  });
  return mapValues(samples, median);
}

let checksum = 0;

/** V8 joins the parts of a string only when it is read, so a text counts once that is done. */
export function read(text) {
  checksum ^= text.charCodeAt(text.length >> 1);
  return checksum < 0 ? '' : text;
}

/** The median of each round's ratio, and its quartiles. A slow moment cancels out within a round. */
export function reportRatio(title, figures, base) {
  const ratios = figures.map((figure, round) => figure / base[round]).toSorted((a, b) => a - b);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) =>
    ratios[Math.floor(share * ratios.length)].toFixed(2),
  );
  console.log(`  ${title}: ${middle} (quartiles ${low} to ${high}, ${ratios.length} rounds)`);
}

/** Prints one comparison. Each figure is followed by its ratio to the first. */
export function report(title, unit, figures) {
  const [first] = Object.values(figures);
  console.log(`\n${title}`);
  for (const [name, figure] of Object.entries(figures)) {
    const shown = figure.toLocaleString('en', { maximumFractionDigits: figure < 100 ? 1 : 0 });
    console.log(
      `  ${name.padEnd(34)}${shown.padStart(10)} ${unit.padEnd(9)}${first ? `${(figure / first).toFixed(2)}×` : ''}`,
    );
  }
  return figures;
}

export const PRECOMPILED = { 'use-intl/format-message': 'use-intl/format-message/format-only' };

/** Imports a peer as a bundler would give it to a production server. */
export async function importBundled(name, contents, alias) {
  const outfile = scratch(`${name}.cjs`);
  const stdin = { contents, resolveDir: repository };
  buildSync({
    stdin,
    outfile,
    alias,
    bundle: true,
    platform: 'node',
    external: ['react', 'next'],
    logLevel: 'error',
  });
  return (await import(pathToFileURL(outfile))).default;
}
